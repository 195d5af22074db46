import assert from 'node:assert/strict';
import { clockPasses, present, timed } from '../case';
import { asLeased, asStored, FUTURE, HOUR, ids, limit, newClaim, newLease, newRun, PAST, times } from '../samples';
import { addFinished, addRun, addRuns, finish, outcome, readRun, start, takeExactly } from '../steps';
import type { ExtendedCases } from './case';
import { fieldOf, outdated, park, revise, revised } from './steps';

const at = (version: string) => ({ versions: new Map([['job', version]]) });

export const versionCases: ExtendedCases = {
  async "a record has the extension's fields only where they have a value"(store) {
    const limits = [
      { ...limit('a', 9), family: limit('f', 1).id },
      { ...limit('b', 9), whole: true as const },
      { ...limit('c', 9, HOUR), family: limit('g', 1).id, whole: true as const },
      limit('d', 9, HOUR),
    ];
    for (const run of [newRun({ version: 'aZ09-_aZ09-', limits }), newRun()]) {
      const [, during] = await timed(store, () => addRuns(store, [run]));
      const stored = await readRun(store, run);
      assert.deepEqual(stored, asStored(run, during(stored.createdAt)));
      assert.deepEqual(await store.listRuns({ limit: 1 }), [stored]);
      const lease = newLease();
      const taken = await takeExactly(store, [run], { lease });
      assert.deepEqual(taken, [asLeased(stored, lease, present(taken[0]?.startedAt))]);
    }
  },

  async 'a claim that names a version takes only that, and drafts, and other jobs'(store) {
    const old = times(150, (i) => newRun(i % 2 ? { version: 'v1' } : {}));
    const [upper, current, draft] = [newRun({ version: 'V2' }), newRun({ version: 'v2' }), newRun({ draft: true })];
    const other = newRun({ job: 'other', version: 'v1' });
    await addRuns(store, [...old, upper, current, other]);
    await takeExactly(store, [current, other], { ...at('v2'), jobs: new Set(['job', 'other']), otherSlots: 2 });
    await addRuns(store, [draft]);
    await takeExactly(store, [draft], at('v2'));
    await takeExactly(store, [...old, upper]);
  },

  async 'a claim tells of outdated runs that are due, and of none when there are none'(store) {
    const told = async (version: string, slots = new Map([['', 0]])) => {
      const claimed = await store.claim(newClaim({ ...at(version), slots }));
      assert.deepEqual(claimed.runs, []);
      return 'outdated' in claimed && claimed.outdated;
    };
    await addRun(store, { job: 'other', version: 'v1' });
    await addRun(store, { version: 'v2', runAt: FUTURE });
    assert.equal(await told('v2'), false);
    for (const fields of [{ version: 'v1' }, {}, { draft: true }]) {
      const run = await addRun(store, fields);
      assert.equal(await told('v2'), true);
      assert.equal(await told('v2'), true);
      await store.amend('discard', [run.id]);
      assert.equal(await told('v2'), false);
    }
  },

  async 'takeOutdated leases drafts and other versions as they came, claimable or not'(store) {
    const limits = [limit('a', 1)];
    await addFinished(store, { state: 'failed' }, { version: 'v1' });
    await start(store, { version: 'v1', limits });
    await store.pauseQueue('paused', true);
    const runs = [
      newRun({ version: 'v1', limits }),
      newRun({ version: 'v0', queue: 'paused', priority: -5 }),
      newRun({ draft: true }),
      newRun(),
      newRun({ version: 'v1', runAt: FUTURE, priority: 5 }),
    ].reverse();
    await addRuns(store, runs.slice(0, 3));
    await addRuns(store, [newRun({ version: 'v2' }), newRun({ job: 'other' }), newRun({ job: null, key: 'job' })]);
    await addRuns(store, runs.slice(3));
    await takeExactly(store, [], { jobs: new Set() });

    assert.deepEqual(await store.takeOutdated(new Map(), newLease(), 10), []);
    assert.deepEqual(ids(await outdated(store, 'v2', 2)), ids(runs.slice(0, 2)));
    assert.deepEqual(ids(await outdated(store, 'v2')), ids(runs.slice(2)));
    assert.deepEqual(await outdated(store, 'v2'), []);
  },

  async 'takeOutdated keeps to its limit over several jobs, each with its own version'(store) {
    const jobs = new Map([
      ['job', { version: 'v1', inOrder: false }],
      ['other', { version: 'v2', inOrder: true }],
    ]);
    const runs = times(4, (i) => newRun(i % 2 ? { version: 'v2' } : { job: 'other', version: 'v1' }));
    await addRuns(store, [newRun({ version: 'v1' }), newRun({ job: 'other', version: 'v2' }), ...runs]);
    const first = await store.takeOutdated(jobs, newLease(), 3);
    assert.equal(first.length, 3);
    await store.settle(first.map((run) => revised(run, { version: present(jobs.get(present(run.job))).version })));
    assert.deepEqual(ids([...first, ...(await store.takeOutdated(jobs, newLease(), 3))]).sort(), ids(runs));
  },

  async 'a retried run is revised after those that came before its retry'(store) {
    const [retried, requeued] = [await addFinished(store, { state: 'failed' }), await start(store)];
    const before = await addRun(store);
    await finish(store, [requeued], { state: 'waiting' });
    await store.amend('retry', [retried.id]);
    await revise(store, [requeued, before, retried, await addRun(store)], { version: 'v2' });
  },

  async 'a revising lease is like any other, but keeps startedAt'(store) {
    await finish(store, [await start(store)], { state: 'waiting' });
    await addRun(store);
    const before = (await store.listRuns({ limit: 2 })).reverse();
    await clockPasses(store);
    const lease = newLease({ node: 'node-2', ttl: 1 });
    const jobs = new Map([['job', { version: 'v2', inOrder: false }]]);
    const [taken, during] = await timed(store, () => store.takeOutdated(jobs, lease, 10));
    const expected = before.map((run, i) => ({
      ...asLeased(run, lease, during(present(taken[i]?.leaseUntil) - 1)),
      startedAt: run.startedAt,
      revising: true,
    }));
    assert.deepEqual(taken, expected);
    await takeExactly(store, []);
    await clockPasses(store, (await store.now()) + 1);
    assert.deepEqual(new Set(await store.lapsedRuns(10)), new Set(taken));
    await finish(store, taken, { state: 'waiting', refund: true, ifLapsed: true });
    assert.deepEqual(
      (await store.listRuns({ limit: 2 })).reverse(),
      before.map((run) => ({ ...run, node: 'node-2' })),
    );
    await revise(store, before, { version: 'v2' });
  },

  async 'a revising run counts towards no limit, and its end frees none'(store) {
    const limits = [limit('a', 1), limit('rate', 2, HOUR)];
    await addRun(store, { version: 'v1', limits });
    const old = present((await outdated(store, 'v2'))[0]);
    const running = await start(store, { version: 'v2', limits });
    await store.settle([revised(old, { version: 'v2' }, { limits })]);
    await takeExactly(store, []);
    await finish(store, [running]);
    await takeExactly(store, [old]);
  },

  async 'with inOrder, nothing of a job is taken while one of its runs is revising'(store) {
    const runs = times(4, () => newRun({ draft: true }));
    await addRuns(store, [newRun({ job: 'other' }), ...runs]);
    await store.takeOutdated(new Map([['other', { version: 'v1', inOrder: true }]]), newLease(), 1);
    const first = await outdated(store, 'v1', 2, true);
    assert.deepEqual(ids(first), ids(runs.slice(0, 2)));
    for (const run of first) {
      assert.deepEqual(await outdated(store, 'v1', 2, true), []);
      await store.settle([revised(run, { version: 'v1' })]);
    }
    assert.deepEqual(ids(await outdated(store, 'v1', 2, true)), ids(runs.slice(2)));
  },

  async 'a revision moves a run that a limit held back to its new terms and version'(store) {
    const limits = [limit('a', 1)];
    await start(store, { version: 'v1', limits });
    const run = await addRun(store, { version: 'v1', limits, details: '"old"' });
    await takeExactly(store, []);
    const before = await readRun(store, run);
    const terms = { queue: 'mail', priority: 7, maxAttempts: 9, limits: [limit('b', 1)] };
    const taken = present((await outdated(store, 'v2'))[0]);
    await store.settle([{ ...revised(taken, { version: 'v2' }, terms), details: '"new"' }]);
    const expected = { ...before, ...terms, version: 'v2', details: '"new"', node: 'node-1' };
    assert.deepEqual(await readRun(store, run), expected);
    assert.deepEqual(await outdated(store, 'v2'), []);
    await takeExactly(store, [], at('v1'));
    await takeExactly(store, [run], { ...at('v2'), otherSlots: 0, slots: new Map([['mail', 1]]) });
  },

  async 'a revising lease keeps what a run waits for, and passes a poke on'(store) {
    const runs = [await start(store), await start(store)];
    for (const run of runs) await park(store, run, 'signal');
    const plain = await addRun(store);
    const taken = await outdated(store, 'v2');
    await store.signal(present(runs[1]).id, 'go', '');
    await store.settle(taken.map((run) => ({ ...revised(run, { version: 'v2' }), waits: 'children' })));
    assert.deepEqual(await fieldOf(store, 'waits', [...runs, plain]), ['signal', undefined, undefined]);
    await takeExactly(store, [plain, ...runs.slice(1)]);
  },

  async 'a run that is cancelled while it is revised ends'(store) {
    const { id } = await addRun(store, { draft: true });
    const taken = present((await outdated(store, 'v1'))[0]);
    await store.amend('cancel', [id]);
    assert.deepEqual(await store.settle([revised(taken, { version: 'v1' })]), new Map([[id, 'cancelled']]));
    assert.equal('revising' in (await readRun(store, taken)), false);
    const next = await addRun(store, { draft: true });
    assert.deepEqual(ids(await outdated(store, 'v1', 1, true)), [next.id]);
  },

  async 'waitingJobs names each job that has a waiting run, whatever it waits for'(store) {
    const waiting = async () => (await store.waitingJobs()).sort();
    const running = await start(store);
    assert.deepEqual(await waiting(), []);
    await store.pauseQueue('paused', true);
    const runs = [
      newRun({ job: 'A', runAt: FUTURE }),
      newRun({ job: 'a', draft: true }),
      newRun({ job: 'a ', queue: 'paused', version: 'v1' }),
      newRun({ job: 'a ', version: 'v2', runAt: PAST }),
      newRun({ job: '😀:{x}' }),
      newRun({ job: null, key: 'callback' }),
      newRun({ job: 'missed', key: 'key', state: 'missed' }),
    ];
    await addRuns(store, runs);
    await takeExactly(store, []);
    assert.deepEqual(await waiting(), ['A', 'a', 'a ', '😀:{x}']);
    await store.amend('cancel', ids(runs.slice(0, 1)));
    await store.amend('discard', ids(runs.slice(1, 3)));
    await takeExactly(store, runs.slice(4, 5), { jobs: new Set(['😀:{x}']) });
    await store.settle([outcome(running, { state: 'waiting' })]);
    assert.deepEqual(await waiting(), ['a ', 'job']);
  },
};
