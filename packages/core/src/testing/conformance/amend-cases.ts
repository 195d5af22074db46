import assert from 'node:assert/strict';
import type { RunRecord, RunState } from '../../model/runs/run-record';
import type { Store } from '../../storage/contract';
import { type Cases, clockPasses, present, timed } from './case';
import { FUTURE, HOUR, hold, ids, newId, newRun, PAST } from './samples';
import {
  addFinished,
  addRun,
  addSchedule,
  finish,
  outcome,
  readRun,
  readSchedule,
  start,
  statesOf,
  takeExactly,
} from './steps';

async function oneInEachState(store: Store): Promise<RunRecord[]> {
  for (const state of ['succeeded', 'failed', 'lost', 'cancelled'] as const) await addFinished(store, { state });
  await start(store);
  for (const state of ['waiting', 'skipped', 'missed'] as const) await addRun(store, { state, key: 'a' });
  return store.listRuns({ limit: 10 });
}

const APPLIES_TO: readonly (readonly ['cancel' | 'retry' | 'discard', readonly RunState[]])[] = [
  ['cancel', ['waiting', 'running']],
  ['retry', ['failed', 'lost', 'cancelled']],
  ['discard', ['waiting', 'succeeded', 'failed', 'lost', 'cancelled', 'skipped', 'missed']],
];

export const amendCases: Cases = {
  ...Object.fromEntries(
    APPLIES_TO.map(([change, states]) => [
      `${change} applies only to runs that are ${states.join(', ')}`,
      async (store: Store) => {
        const runs = await oneInEachState(store);
        const changed = runs.filter((run) => states.includes(run.state));
        const others = runs.filter((run) => !changed.includes(run));
        assert.deepEqual(await store.amend(change, [newId(), ...ids(runs)]), new Set(ids(changed)));
        assert.deepEqual(new Set(await store.getRuns(ids(change === 'discard' ? runs : others))), new Set(others));
      },
    ]),
  ),

  async 'a waiting run that is cancelled or discarded is never claimed'(store) {
    const run = await readRun(store, await addRun(store));
    const [, during] = await timed(store, () => store.amend('cancel', [run.id]));
    const after = await readRun(store, run);
    assert.deepEqual(after, { ...run, state: 'cancelled', finishedAt: during(after.finishedAt) });
    await store.amend('discard', [(await addRun(store)).id]);
    await takeExactly(store, []);
    assert.deepEqual(await store.listQueues(), []);
  },

  async 'a running run learns of a request to cancel when it renews, and may still succeed'(store) {
    const [run, other] = [await start(store), await start(store)];
    await store.amend('cancel', [run.id]);
    assert.deepEqual(await store.amend('cancel', [run.id]), new Set([run.id]));
    assert.deepEqual(await readRun(store, run), { ...run, cancelRequested: true });
    assert.deepEqual(
      await store.renew([outcome(run), outcome(other)], HOUR),
      new Map([
        [run.id, true],
        [other.id, false],
      ]),
    );
    await finish(store, [run]);
    assert.equal((await readRun(store, run)).cancelRequested, false);
  },

  async 'a run that was asked to cancel does not wait again'(store) {
    await addSchedule(store, 'a');
    const run = await start(store, { key: 'a', hold: hold('a') });
    await store.amend('cancel', [run.id]);
    const [states, during] = await timed(store, () =>
      store.settle([outcome(run, { state: 'waiting', errors: '[1]' })]),
    );
    assert.deepEqual(states, new Map([[run.id, 'cancelled']]));
    const after = await readRun(store, run);
    assert.deepEqual(after, {
      ...run,
      state: 'cancelled',
      errors: '[1]',
      token: null,
      leaseUntil: null,
      finishedAt: during(after.finishedAt),
    });
    assert.equal((await readSchedule(store, 'a')).last?.state, 'cancelled');
    await start(store, { hold: hold('a') });

    await store.amend('retry', [run.id]);
    await finish(store, await takeExactly(store, [run]), { state: 'waiting' });
  },

  async 'a retried run waits from now, with one more attempt if it had none left'(store) {
    const end = { state: 'failed', reason: 'Why.', errors: '["e"]' } as const;
    const runs = [await addFinished(store, end, { maxAttempts: 1 }), await addFinished(store, end, { maxAttempts: 5 })];
    const [, during] = await timed(store, () => store.amend('retry', ids(runs)));
    for (const run of runs) {
      const after = await readRun(store, run);
      const maxAttempts = run.maxAttempts === 1 ? 2 : 5;
      assert.deepEqual(after, {
        ...run,
        state: 'waiting',
        reason: null,
        finishedAt: null,
        runAt: during(after.runAt),
        maxAttempts,
      });
    }
    assert.equal(await store.prune(FUTURE, 1000), 0);
    await takeExactly(store, runs);
  },

  async 'a retried run neither takes nor frees its old hold'(store) {
    const run = await addFinished(store, { state: 'failed' }, { hold: hold('a') });
    await store.amend('retry', [run.id]);
    const holder = await addRun(store, { hold: hold('a'), runAt: FUTURE });
    await finish(store, await takeExactly(store, [run]));
    assert.deepEqual([...(await store.enqueue([newRun({ hold: hold('a') })])).values()], [holder.id]);
  },

  async 'pruning deletes only finished runs, up to its limit'(store) {
    const runs = await oneInEachState(store);
    assert.equal(await store.prune(PAST + HOUR, 1000), 0);
    assert.deepEqual(
      [await store.prune(FUTURE, 4), await store.prune(FUTURE, 4), await store.prune(FUTURE, 4)],
      [4, 2, 0],
    );
    assert.deepEqual(
      await store.listRuns({ limit: 10 }),
      runs.filter((run) => run.finishedAt === null),
    );
    assert.deepEqual(
      (await store.listRuns({ key: 'a', limit: 10 })).map((run) => run.state),
      ['waiting'],
    );
  },

  async 'pruning goes by when a run finished'(store) {
    const slow = await start(store);
    const quick = await addFinished(store, { state: 'failed' });
    await clockPasses(store);
    await finish(store, [slow]);
    assert.equal(await store.prune(present(quick.finishedAt), 1000), 0);
    assert.equal(await store.prune(present(quick.finishedAt) + 1, 1000), 1);
    assert.deepEqual(await statesOf(store, [slow, quick]), ['succeeded', undefined]);
  },
};
