import assert from 'node:assert/strict';
import { OVERLAP } from '../../model/runs/run-record';
import type { Store } from '../../storage/contract';
import { type Cases, clockPasses, timed } from './case';
import { asStored, FUTURE, hold, ids, limit, newRun, PAST, times } from './samples';
import { addRun, finish, readRun, start, statesOf, takeExactly } from './steps';

/** Tries to take a hold with a run that is never due, and gives the id of the run that has it instead. */
async function holderOf(store: Store, name: string): Promise<string | undefined> {
  const run = newRun({ hold: hold(name), runAt: FUTURE });
  return (await store.enqueue([run])).get(run.id);
}

export const enqueueCases: Cases = {
  async 'every field of a run is kept'(store) {
    const runs = [
      newRun(),
      newRun({
        key: 'key',
        job: null,
        queue: 'mail',
        priority: -1_000_000,
        maxAttempts: 25,
        draft: true,
        fireTime: PAST + 1,
        limits: [limit('c', 2), limit('a', 1_000_000, 40 * 86_400_000), limit('b', 1)],
        payload: '{"b": 1,  "a":[1.0, {}, [], 12345678901234567890]}',
        details: '{"x":null}',
        runAt: FUTURE + 1,
      }),
      newRun({ priority: 1_000_000, payload: 'null', details: '""', fireTime: 0, runAt: 0 }),
      newRun({ key: 'key', state: 'skipped', reason: 'Paused.' }),
      newRun({ key: 'key', state: 'missed', reason: '' }),
    ];
    const [duplicates, during] = await timed(store, () => store.enqueue(runs));
    assert.deepEqual(duplicates, new Map());
    for (const run of runs) {
      const stored = await readRun(store, run);
      assert.deepEqual(stored, asStored(run, during(stored.createdAt)));
    }
    assert.deepEqual(ids(await store.getRuns([newRun().id, ...ids(runs)])).sort(), ids(runs));
  },

  async 'a duplicate names its holder, and is stored only if it has a key'(store) {
    const earlier = await addRun(store, { hold: hold('a') });
    const job = newRun({ hold: hold('a') });
    const occurrence = newRun({ hold: hold('a'), key: 'key' });
    const first = newRun({ hold: hold('A') });
    const second = newRun({ hold: hold('A') });
    assert.deepEqual(
      await store.enqueue([job, occurrence, first, second]),
      new Map([
        [job.id, earlier.id],
        [occurrence.id, earlier.id],
        [second.id, first.id],
      ]),
    );
    assert.deepEqual(await statesOf(store, [job, first, second]), [undefined, 'waiting', undefined]);
    const skipped = await readRun(store, occurrence);
    assert.deepEqual(skipped, asStored({ ...occurrence, state: 'skipped', reason: OVERLAP }, skipped.createdAt));
    await store.amend('discard', [occurrence.id]);
    assert.equal(await holderOf(store, 'a'), earlier.id);
  },

  async 'a hold lasts through running, a lapsed lease, a request to cancel and a retry'(store) {
    const run = await start(store, { hold: hold('a') }, { ttl: 1 });
    await clockPasses(store, Number(run.leaseUntil));
    await store.prune(FUTURE, 1000);
    assert.equal(await holderOf(store, 'a'), run.id);
    await finish(store, [run], { state: 'waiting' });
    assert.equal(await holderOf(store, 'a'), run.id);
    await takeExactly(store, [run]);
    await store.amend('cancel', [run.id]);
    assert.equal(await holderOf(store, 'a'), run.id);
  },

  async 'a hold ends with its run'(store) {
    for (const state of ['succeeded', 'failed', 'lost', 'cancelled'] as const) {
      await finish(store, [await start(store, { hold: hold(state) })], { state });
      assert.equal(await holderOf(store, state), undefined, state);
    }
    await finish(store, [await start(store, { hold: hold('forget') })], { forget: true });
    assert.equal(await holderOf(store, 'forget'), undefined);
    for (const change of ['cancel', 'discard'] as const) {
      await store.amend(change, [(await addRun(store, { hold: hold(change) })).id]);
      assert.equal(await holderOf(store, change), undefined, change);
    }
  },

  async 'a hold ends at `until`, and its old run cannot then free the next holder'(store) {
    const lasting = await addRun(store, { hold: hold('lasting', FUTURE), runAt: FUTURE });
    const until = (await store.now()) + 30;
    const old = await start(store, { hold: hold('brief', until) });
    await clockPasses(store, until);
    const next = await addRun(store, { hold: hold('brief') });
    await finish(store, [old]);
    await store.amend('discard', [old.id]);
    await store.prune(FUTURE, 1000);
    assert.equal(await holderOf(store, 'brief'), next.id);
    assert.equal(await holderOf(store, 'lasting'), lasting.id);
  },

  async 'a repeated call has the same result and stores nothing, even once its runs are gone'(store, cluster) {
    const holder = await addRun(store, { hold: hold('a'), runAt: FUTURE });
    const [duplicate, fresh] = [newRun({ hold: hold('a') }), newRun()];
    const result = new Map([[duplicate.id, holder.id]]);
    assert.deepEqual(await store.enqueue([duplicate, fresh]), result);
    const running = await takeExactly(store, [fresh]);
    assert.deepEqual(await store.enqueue([duplicate, fresh]), result);
    assert.deepEqual(await store.getRuns([fresh.id]), running);

    await finish(store, running, { forget: true });
    await store.amend('discard', [holder.id]);
    await store.prune(FUTURE, 1000);
    const other = await cluster.open();
    assert.deepEqual(await other.enqueue([duplicate, fresh]), result);
    assert.deepEqual(await other.enqueue([holder]), new Map());
    assert.deepEqual(await store.listRuns({ limit: 10 }), []);
  },

  async 'what is not a transaction is refused as one, and nothing is stored'(store) {
    await assert.rejects(async () => store.enqueue([newRun()], {}), { name: 'KaalError' });
    assert.deepEqual(await store.listRuns({ limit: 10 }), []);
  },

  async '1,000 runs with holds are stored, cancelled, retried and discarded in one call each'(store) {
    const runs = times(1000, (i) => newRun({ hold: hold(`h${i}`) }));
    assert.deepEqual(await store.enqueue(runs), new Map());
    const again = runs.map((run) => newRun({ hold: run.hold }));
    assert.deepEqual(await store.enqueue(again), new Map(again.map((run, i) => [run.id, runs[i]?.id])));
    for (const change of ['cancel', 'retry', 'discard'] as const) {
      assert.deepEqual(await store.amend(change, ids(runs)), new Set(ids(runs)));
    }
    assert.deepEqual(await store.listQueues(), []);
  },
};
