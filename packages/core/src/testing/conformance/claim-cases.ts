import assert from 'node:assert/strict';
import type { NewRun } from '../../model/runs/run-record';
import { type Cases, eventually, present, timed } from './case';
import { asLeased, FUTURE, ids, limit, newClaim, newLease, newRun, PAST, times } from './samples';
import { addRun, addRuns, finish, readRun, take, takeExactly } from './steps';

export const claimCases: Cases = {
  async 'a claim leases a run, once'(store) {
    assert.deepEqual(await store.claim(newClaim()), { runs: [], nextAt: null });
    const waiting = await readRun(
      store,
      await addRun(store, { payload: '{"a":1}', details: '[]', limits: [limit('a', 5)] }),
    );
    await addRuns(store, [newRun({ key: 'a', state: 'missed' }), newRun({ key: 'a', state: 'skipped' })]);
    const lease = newLease();
    const [runs, during] = await timed(store, () => take(store, { lease }));
    assert.deepEqual(runs, [asLeased(waiting, lease, during(runs[0]?.startedAt))]);
    assert.deepEqual(await store.getRuns([waiting.id]), runs);
    await takeExactly(store, []);
  },

  async 'runs come by priority, then due time, then id, whatever their handler or limits'(store) {
    const [early, late] = [newRun().id, newRun().id];
    const runs = [
      newRun({ priority: -1_000_000, runAt: PAST + 9 }),
      newRun({ priority: -2, job: 'other' }),
      newRun({ priority: -1, limits: [limit('a', 9)] }),
      newRun({ runAt: 999, key: 'callback', job: null }),
      newRun({ id: early, key: 'a' }),
      newRun({ id: late, job: 'other' }),
      newRun({ priority: 2, runAt: 0 }),
      newRun({ priority: 10, runAt: 0 }),
      newRun({ priority: 1_000_000, runAt: 0 }),
    ];
    await addRuns(store, [...runs.toReversed(), newRun({ priority: -1_000_000, runAt: FUTURE })]);
    const node = { jobs: new Set(['job', 'other']), callbacks: new Set(['callback']) };
    await takeExactly(store, runs.slice(0, 2), { ...node, otherSlots: 2 });
    await takeExactly(store, runs.slice(2, 5), { ...node, otherSlots: 3 });
    await takeExactly(store, runs.slice(5), node);
  },

  async 'a run is not claimed early, and the claim says when to come back'(store) {
    await addRun(store, { runAt: FUTURE });
    const runAt = (await store.now()) + 150;
    await addRun(store, { runAt, priority: 5 });
    await eventually('the run was claimed', async () => {
      const before = await store.now();
      const { runs, nextAt } = await store.claim(newClaim());
      const [run] = runs;
      assert.ok(run || before < runAt, 'A due run was not claimed.');
      assert.ok(!run || present(run.startedAt) >= runAt, 'A run was claimed early.');
      assert.ok(nextAt !== null && nextAt > before && nextAt <= (run ? FUTURE : runAt), `nextAt was ${nextAt}.`);
      return run !== undefined;
    });
  },

  async 'each queue has its own slots'(store) {
    await addRuns(
      store,
      ['a', 'b', 'c', 'd'].flatMap((queue) => times(4, () => newRun({ queue }))),
    );
    const queuesOf = async (slots: Record<string, number>, otherSlots: number): Promise<string> =>
      (await take(store, { slots: new Map(Object.entries(slots)), otherSlots }))
        .map((run) => run.queue)
        .sort()
        .join('');
    assert.equal(await queuesOf({ a: 1, absent: 5 }, 0), 'a');
    assert.equal(await queuesOf({ a: 0, b: 3 }, 2), 'bbbccdd');
    assert.equal(await queuesOf({}, 0), '');
    assert.equal(await queuesOf({}, 9), 'aaabccdd');
  },

  async 'a node takes only runs whose handler it has'(store) {
    const job = await addRun(store, { job: 'x' });
    const scheduledJob = await addRun(store, { job: 'y', key: 'x' });
    const callback = await addRun(store, { job: null, key: 'y' });
    await takeExactly(store, [], { jobs: new Set() });
    await takeExactly(store, [], { jobs: new Set(['X']), callbacks: new Set(['x', 'Y']) });
    await takeExactly(store, [scheduledJob], { jobs: new Set(['y']) });
    await takeExactly(store, [callback], { jobs: new Set(), callbacks: new Set(['y']) });
    await takeExactly(store, [job], { jobs: new Set(['x']) });
  },

  async 'a node may have 100,000 callbacks, and gain and lose some'(store) {
    const callbacks = new Set(times(100_000, (i) => `key:${i}`));
    await takeExactly(store, [], { callbacks });
    const unknown = await addRun(store, { job: null, key: 'unknown' });
    await takeExactly(store, [await addRun(store, { job: null, key: 'key:99999' })], { callbacks });
    await addRun(store, { job: null, key: 'key:5' });
    callbacks.delete('key:5');
    callbacks.add('unknown');
    await takeExactly(store, [unknown], { callbacks });
  },

  async 'a backlog for other nodes does not hide the runs behind it'(store) {
    await addRuns(
      store,
      times(2400, (i) => newRun(i % 2 ? { job: 'other' } : { job: null, key: `key:${i}` })),
    );
    const mine = [await addRun(store, { priority: 1 }), await addRun(store, { priority: 1, job: null, key: 'mine' })];
    await takeExactly(store, mine, { otherSlots: 2, callbacks: new Set(['mine']) });
  },

  async 'a paused queue keeps its runs until it resumes'(store) {
    await store.pauseQueue('a', true);
    await store.pauseQueue('a', true);
    await store.pauseQueue('b', false);
    const [a, b] = [await addRun(store, { queue: 'a' }), await addRun(store, { queue: 'b' })];
    await takeExactly(store, [b]);
    await takeExactly(store, [], { slots: new Map([['a', 5]]) });
    await store.pauseQueue('a', false);
    await takeExactly(store, [a]);
  },

  async 'a schedule holds no more than its share of a queue'(store) {
    const of = (key: string | null, queue: string): NewRun[] => times(4, () => newRun({ key, queue }));
    const [a, b, jobs, elsewhere] = [of('a', 'one'), of('b', 'one'), of(null, 'one'), of('a', 'two')];
    await addRuns(store, [...a, ...b, ...jobs, ...elsewhere]);
    const shares = new Map([['one', { max: 3, held: new Map([['a', 2]]) }]]);
    const taken = await take(store, { shares, otherShare: 2 });
    assert.deepEqual(ids(taken).sort(), ids([...a.slice(0, 1), ...b.slice(0, 3), ...jobs, ...elsewhere.slice(0, 2)]));
    // Only what the claim says is held counts, not what is running elsewhere.
    await takeExactly(store, [...a.slice(1, 3), ...b.slice(3)], { slots: new Map([['two', 0]]), otherShare: 2 });
  },

  async 'a schedule that has its share does not hide the runs behind its backlog'(store) {
    const backlog = times(2000, () => newRun({ key: 'busy' }));
    await addRuns(store, backlog);
    const quiet = await addRun(store, { key: 'quiet' });
    await takeExactly(store, [...backlog.slice(0, 2), quiet], { otherSlots: 4, otherShare: 2 });
    const shares = new Map([['default', { max: 2, held: new Map([['busy', 2]]) }]]);
    await takeExactly(store, [await addRun(store)], { otherSlots: 1, shares });
  },

  async "drafts are claimed from the queue '', past pauses and shares"(store) {
    await store.pauseQueue('default', true);
    const drafts = times(4, (i) => newRun({ draft: true, key: 'a', queue: i % 2 ? 'default' : 'other' }));
    await addRuns(store, [...drafts, newRun({ draft: true, job: 'unknown' }), newRun({ draft: true, runAt: FUTURE })]);
    await takeExactly(store, [], { slots: new Map([['', 0]]) });
    await takeExactly(store, [], { slots: new Map([['other', 5]]), otherSlots: 0 });
    const [first] = await takeExactly(store, drafts.slice(0, 1), { slots: new Map([['', 1]]), otherSlots: 0 });
    assert.deepEqual([first?.draft, first?.queue, first?.attempt], [true, 'other', 1]);
    await takeExactly(store, drafts.slice(1), { otherShare: 1 });
  },

  async 'a draft that is given its terms waits under them'(store) {
    const drafts = times(2, () => newRun({ draft: true }));
    await addRuns(store, drafts);
    await finish(store, await take(store), { state: 'waiting', refund: true });
    const terms = { queue: 'mail', priority: 7, maxAttempts: 9, limits: [limit('a', 1)] };
    const running = await takeExactly(store, drafts, { slots: new Map([['', 2]]), otherSlots: 0 });
    await finish(store, running, { state: 'waiting', refund: true, terms });
    const run = await readRun(store, present(drafts[0]));
    assert.deepEqual(run, { ...run, ...terms, draft: false, attempt: 0, state: 'waiting' });
    assert.deepEqual(ids(await store.listRuns({ queue: 'mail', limit: 10 })), ids(drafts).reverse());
    assert.deepEqual(await store.listRuns({ queue: 'default', limit: 10 }), []);

    const urgent = await addRun(store, { queue: 'mail', priority: 6 });
    await takeExactly(store, [], { slots: new Map([['mail', 0]]) });
    await takeExactly(store, [urgent, run], { slots: new Map([['mail', 5]]), otherSlots: 0 });
  },
};
