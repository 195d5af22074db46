import assert from 'node:assert/strict';
import { type Cases, clockPasses, present, timed } from './case';
import { firing, HOUR, hold, ids, limit, newId, newLease, newRun } from './samples';
import { addRun, addSchedule, finish, outcome, readRun, readSchedule, start, takeExactly } from './steps';

export const leaseCases: Cases = {
  async 'renewing sets the lease from now, and only under its own token'(store) {
    const [mine, theirs, done] = [await start(store), await start(store), await start(store)];
    await finish(store, [done]);
    const { token } = outcome(mine);
    const leases = [
      { id: mine.id, token },
      { id: theirs.id, token },
      { id: newId(), token },
      { id: done.id, token: present(done.token) },
    ];
    const [renewed, during] = await timed(store, () => store.renew(leases, HOUR / 2));
    assert.deepEqual(renewed, new Map([[mine.id, false]]));
    const after = await readRun(store, mine);
    assert.deepEqual(after, { ...mine, leaseUntil: during(present(after.leaseUntil) - HOUR / 2) + HOUR / 2 });
    assert.deepEqual(await readRun(store, theirs), theirs);
    assert.equal((await readRun(store, done)).leaseUntil, null);
  },

  async 'a lapsed run is listed, not claimed, and its node may still renew or settle it'(store) {
    await start(store);
    const [renewed, settled] = [await start(store, {}, { ttl: 1 }), await start(store, {}, { ttl: 1 })];
    await clockPasses(store, present(settled.leaseUntil));
    assert.deepEqual(new Set(await store.lapsedRuns(10)), new Set([renewed, settled]));
    assert.equal((await store.lapsedRuns(1)).length, 1);
    await takeExactly(store, []);
    assert.deepEqual(await store.renew([outcome(renewed)], HOUR), new Map([[renewed.id, false]]));
    await finish(store, [settled]);
    assert.deepEqual(await store.lapsedRuns(10), []);
  },

  async 'a lease given by a firing lapses too'(store) {
    const once = firing(await addSchedule(store, 'a'), { leases: 1 });
    const { at } = await store.fire([once], newLease({ ttl: 1 }));
    await clockPasses(store, at + 1);
    assert.deepEqual(ids(await store.lapsedRuns(10)), ids(once.runs));
  },

  async 'a lease that was renewed meanwhile is not taken away'(store) {
    const run = await start(store, {}, { ttl: 1 });
    await clockPasses(store, present(run.leaseUntil));
    await store.renew([outcome(run)], HOUR);
    assert.deepEqual(await store.settle([outcome(run, { state: 'lost', ifLapsed: true })]), new Map());
    assert.equal((await readRun(store, run)).state, 'running');
  },

  async 'a node that lost its lease can neither finish nor renew the run'(store) {
    await addSchedule(store, 'a');
    const limits = [limit('a', 1)];
    const stale = await start(store, { key: 'a', limits, hold: hold('a') }, { ttl: 1 });
    await clockPasses(store, present(stale.leaseUntil));
    await finish(store, [stale], { state: 'waiting', ifLapsed: true });
    assert.deepEqual(await store.settle([outcome(stale)]), new Map());

    const current = await takeExactly(store, [stale]);
    assert.equal(current[0]?.attempt, 2);
    assert.deepEqual(await store.settle([outcome(stale, { forget: true })]), new Map());
    assert.deepEqual(await store.renew([outcome(stale)], 1), new Map());
    assert.deepEqual(await store.getRuns([stale.id]), current);
    assert.equal((await readSchedule(store, 'a')).last, null);
    assert.equal((await store.enqueue([newRun({ hold: hold('a') })])).size, 1);
    await addRun(store, { limits });
    await takeExactly(store, []);
  },

  async 'a lease ends once, and frees its limit once'(store) {
    const limits = [limit('a', 2)];
    const run = await start(store, { limits });
    await start(store, { limits });
    await finish(store, [run], { state: 'failed' });
    const failed = await readRun(store, run);
    assert.deepEqual(await store.settle([outcome(run), { ...outcome(run), id: newId() }]), new Map());
    await store.settle([outcome(run, { state: 'failed' })]);
    assert.deepEqual(await readRun(store, run), failed);
    const [next] = [await addRun(store, { limits }), await addRun(store, { limits })];
    await takeExactly(store, [next]);
  },
};
