import assert from 'node:assert/strict';
import { clockPasses, present } from '../case';
import { FUTURE, HOUR, hold, limit, newRun, PAST, times } from '../samples';
import { addRun, addRuns, finish, readRun, start, statesOf, takeExactly } from '../steps';
import type { ExtendedCases } from './case';
import { childrenOf, fieldOf, inLine, line, merging, outdated, rekey, revise, revised, spawning } from './steps';

const A = merging('a');

export const mergeCases: ExtendedCases = {
  async 'the last run takes the payload, details, terms and time of one that joins'(store) {
    const first = inLine(A, { payload: '1', details: '1', runAt: FUTURE });
    await addRuns(store, [first, inLine(merging('b'), { runAt: FUTURE })]);
    const before = await readRun(store, first);
    await clockPasses(store);
    const terms = { queue: 'mail', priority: 4, maxAttempts: 8, limits: [limit('a', 1)] };
    const change = { ...terms, payload: '2', details: null, runAt: PAST };
    const second = inLine(A, change);
    assert.deepEqual(await store.enqueue([second]), new Map([[second.id, first.id]]));
    assert.deepEqual(await store.getRuns([first.id, second.id]), [{ ...before, ...change }]);
    assert.deepEqual(await store.listRuns({ queue: 'mail', limit: 9 }), [{ ...before, ...change }]);
    await takeExactly(store, [first], { otherSlots: 0, slots: new Map([['mail', 9]]) });
  },

  async 'a merge puts a due run off, but no further than within'(store) {
    const first = await addRun(store, { version: 'v1', line: A });
    const { createdAt } = await readRun(store, first);
    await takeExactly(store, [], { jobs: new Set() });
    await clockPasses(store);
    for (const [within, runAt, expected] of [
      [null, FUTURE, FUTURE],
      [HOUR, FUTURE, createdAt + HOUR],
      [2 * HOUR, createdAt + HOUR + 5, createdAt + HOUR + 5],
    ] as const) {
      await store.enqueue([inLine(merging('a', within), { runAt })]);
      assert.deepEqual(await fieldOf(store, 'runAt', [first]), [expected]);
      await takeExactly(store, []);
    }
    await store.enqueue([inLine(merging('a', 1), { runAt: FUTURE })]);
    await takeExactly(store, [first]);
  },

  async 'runs of one call merge in order, and a repeat of it changes nothing'(store) {
    const runs = times(3, (i) => inLine(A, { payload: String(i) }));
    const merged = new Map(runs.slice(1).map(({ id }) => [id, runs[0]?.id]));
    assert.deepEqual(await store.enqueue(runs), merged);
    assert.deepEqual(await fieldOf(store, 'payload', runs), ['2', undefined, undefined]);
    const again = [inLine(A, { payload: '3' })];
    const result = await store.enqueue(again);
    await store.enqueue([inLine(A, { payload: '4' })]);
    assert.deepEqual([await store.enqueue(runs), await store.enqueue(again)], [merged, result]);
    assert.deepEqual(await fieldOf(store, 'payload', runs), ['4', undefined, undefined]);
  },

  async 'a run that has started takes no merge, so one more waits behind it'(store) {
    const first = await start(store, { version: 'v1', line: A, payload: '1' });
    const dropped = await addRun(store, { version: 'v1', line: A });
    await store.amend('discard', [dropped.id]);
    await finish(store, [first], { state: 'waiting', refund: true });
    const [second, third] = [inLine(A, { payload: '2' }), inLine(A, { payload: '3' })];
    await addRuns(store, [second]);
    assert.deepEqual(await store.enqueue([third]), new Map([[third.id, second.id]]));
    assert.deepEqual(await fieldOf(store, 'payload', [first, second]), ['1', '3']);
    for (const run of [first, second]) await finish(store, await takeExactly(store, [run]));
  },

  async "a schedule's run and a child never merge, either way, nor does a run that does not ask to"(store) {
    const parent = await start(store, { job: 'job', version: 'v1' });
    const [child] = childrenOf(parent, 1).map((run) => ({ ...run, job: 'job', version: 'v1', line: A }));
    const before = [inLine(A), inLine(A, { key: 'key' }), inLine(A)];
    const after = [inLine(A), inLine(line('a'))];
    await addRuns(store, before);
    await store.record([spawning(parent, [present(child)])]);
    await addRuns(store, after);
    for (const run of [...before, present(child), ...after]) await finish(store, await takeExactly(store, [run]));
  },

  async 'drafts merge as they are revised, and are deleted'(store) {
    const runs = times(3, (i) => newRun({ draft: true, payload: String(i), runAt: FUTURE }));
    await addRuns(store, runs);
    const taken = await outdated(store, 'v1');
    const states = await store.settle(
      taken.map((run, i) => ({ ...revised(run, { version: 'v1', line: A }, { priority: i }), runAt: PAST + i })),
    );
    assert.equal(states.size, 3);
    assert.deepEqual(await statesOf(store, runs), ['waiting', undefined, undefined]);
    const [run] = await takeExactly(store, runs.slice(0, 1));
    assert.deepEqual([run?.payload, run?.priority, run?.runAt, run?.attempt], ['2', 2, PAST + 2, 1]);
  },

  async 'when keys change, no run is merged into one of another key, and the latest payload wins'(store) {
    const moves = ['ab', 'bc', 'de', 'ee'];
    for (const batch of [1, 3, 4]) {
      const runs = moves.map((move) => inLine(merging(move.charAt(0)), { payload: move }));
      await addRuns(store, runs);
      await rekey(store, runs.length, batch, (run) => merging(`${run.payload?.[1]}`));
      assert.deepEqual(await fieldOf(store, 'payload', runs), ['ab', 'bc', 'ee', undefined]);
      await finish(store, await takeExactly(store, runs.slice(0, 3)));
    }
  },

  async 'a retried run that has started is not merged away'(store) {
    const failed = await start(store, { version: 'v1', line: A, payload: '1' });
    const next = await addRun(store, { version: 'v1', line: A, payload: '2' });
    await finish(store, [failed], { state: 'failed' });
    await store.amend('retry', [failed.id]);
    await revise(store, [failed], { version: 'v1', line: A });
    assert.deepEqual(await fieldOf(store, 'payload', [next, failed]), ['2', '1']);
  },

  async 'a run that is merged away keeps no hold'(store) {
    await addRun(store, { version: 'v1', line: A });
    assert.equal((await store.enqueue([inLine(A, { hold: hold('new') })])).size, 1);
    const draft = await addRun(store, { draft: true, hold: hold('draft') });
    await revise(store, [draft], { version: 'v1', line: A });
    await addRuns(store, [newRun({ hold: hold('new') }), newRun({ hold: hold('draft') })]);
  },
};
