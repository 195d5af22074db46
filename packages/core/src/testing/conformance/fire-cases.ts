import assert from 'node:assert/strict';
import { OVERLAP } from '../../model/runs/run-record';
import { type Cases, eventually, present, timed } from './case';
import {
  asLeased,
  asStored,
  creation,
  FUTURE,
  firing,
  hold,
  ids,
  keys,
  newBody,
  newLease,
  newRun,
  PAST,
  rewrite,
  times,
} from './samples';
import { addSchedule, finish, readRun, readSchedule, statesOf, takeExactly } from './steps';

export const fireCases: Cases = {
  async 'a firing moves the cursor and creates its runs'(store) {
    const schedule = await addSchedule(store, 'a', { expect: { since: PAST, within: 5 } });
    const missed = newRun({ key: 'a', state: 'missed', reason: 'Too late.', details: '{"count":3}', fireTime: PAST });
    const waiting = newRun({ key: 'a', job: null, fireTime: PAST + 1000, payload: '[1]' });
    const first = firing(schedule, { runs: [missed, waiting] });
    const [fired, during] = await timed(store, () => store.fire([first], newLease()));
    assert.deepEqual(fired, { at: during(fired.at), keys: new Set(['a']), leased: new Set(), skipped: new Set() });
    const { revision, cursor, nextAt } = first;
    assert.deepEqual(await readSchedule(store, 'a'), { ...schedule, revision, cursor, nextAt });
    assert.deepEqual(await store.listRuns({ limit: 10 }), [asStored(waiting, fired.at), asStored(missed, fired.at)]);
    assert.deepEqual(await store.dueSchedules({ until: cursor, limit: 10 }), { schedules: [], laterAt: nextAt });

    const last = firing(first, { cursor: PAST + 2000, nextAt: null, runs: [] });
    assert.deepEqual((await store.fire([last], newLease())).keys, new Set(['a']));
    assert.deepEqual(await store.dueSchedules({ until: FUTURE, limit: 10 }), { schedules: [], laterAt: null });
  },

  async 'an occurrence fires once, and a refused firing does not spoil its batch'(store) {
    const [a, b] = [await addSchedule(store, 'a'), await addSchedule(store, 'b')];
    const winner = firing(a);
    await store.fire([winner], newLease());
    const after = await readSchedule(store, 'a');
    const other = firing(b);
    const fired = await store.fire([firing(a, { leases: 1 }), other, firing({ ...a, key: 'absent' })], newLease());
    assert.deepEqual([fired.keys, fired.leased], [new Set(['b']), new Set()]);
    assert.deepEqual(await store.getSchedules(['a', 'absent']), [after]);
    assert.deepEqual(ids(await store.listRuns({ limit: 10 })), ids([...other.runs, ...winner.runs]));
  },

  async 'a firing that is sent again does not bring back its run'(store) {
    const once = firing(await addSchedule(store, 'a'), { leases: 1 });
    const lease = newLease();
    await store.fire([once], lease);
    await finish(store, await store.getRuns(ids(once.runs)), { state: 'failed' });
    await store.amend('discard', ids(once.runs));
    await store.fire([once], lease);
    assert.deepEqual(await store.listRuns({ limit: 10 }), []);
  },

  async 'a schedule that changed and changed back is not as it was read'(store) {
    const resumed = await addSchedule(store, 'resumed');
    const pause = rewrite(resumed, newBody({ paused: true }));
    await store.writeSchedules([pause]);
    await store.writeSchedules([rewrite(pause, newBody())]);
    const recreated = await addSchedule(store, 'recreated');
    await store.writeSchedules([rewrite(recreated, null)]);
    await addSchedule(store, 'recreated');

    assert.deepEqual((await store.fire([firing(resumed), firing(recreated)], newLease())).keys, new Set());
    assert.deepEqual(await store.writeSchedules([rewrite(resumed, null), rewrite(recreated, null)]), new Set());
    assert.deepEqual(await store.listRuns({ limit: 10 }), []);
  },

  async 'a write that was prepared before a firing cannot move the cursor back'(store) {
    const schedule = await addSchedule(store, 'a');
    await store.fire([firing(schedule)], newLease());
    assert.deepEqual(await store.writeSchedules([rewrite(schedule, newBody())]), new Set());
  },

  async "nothing fires before its time by the backend's clock"(store) {
    const schedule = await addSchedule(store, 'a');
    assert.deepEqual((await store.fire([firing(schedule, { cursor: FUTURE })], newLease())).keys, new Set());
    assert.deepEqual(await readSchedule(store, 'a'), schedule);

    const cursor = (await store.now()) + 100;
    await eventually('the schedule fired', async () => {
      const fired = await store.fire([firing(schedule, { cursor })], newLease());
      assert.equal(fired.keys.has('a'), fired.at >= cursor, `At ${fired.at}, for a cursor of ${cursor}.`);
      return fired.keys.has('a');
    });
    assert.equal((await store.listRuns({ limit: 10 })).length, 1);
  },

  async 'the first waiting runs are leased to the firing node'(store) {
    const missed = newRun({ key: 'a', state: 'missed' });
    const waiting = times(3, () => newRun({ key: 'a' }));
    const lease = newLease();
    const fired = await store.fire(
      [firing(await addSchedule(store, 'a'), { runs: [missed, ...waiting], leases: 2 })],
      lease,
    );
    assert.deepEqual(fired.leased, new Set(ids(waiting.slice(0, 2))));
    const run = present(waiting[0]);
    assert.deepEqual(await readRun(store, run), asLeased(asStored(run, fired.at), lease, fired.at));
    assert.deepEqual(await store.listQueues(), [
      { queue: 'default', paused: false, due: 1, oldestDueAt: PAST, delayed: 0, running: 2 },
    ]);
    await takeExactly(store, waiting.slice(2));
    await finish(store, await store.getRuns([...fired.leased]));
  },

  async 'a run in a paused queue is created waiting, not leased'(store) {
    await store.pauseQueue('paused', true);
    const runs = [newRun({ key: 'a', queue: 'paused' })];
    const other = firing(await addSchedule(store, 'b'), { leases: 1 });
    const fired = await store.fire([firing(await addSchedule(store, 'a'), { runs, leases: 1 }), other], newLease());
    assert.deepEqual([fired.keys, fired.leased], [new Set(['a', 'b']), new Set(ids(other.runs))]);
    assert.deepEqual(await readRun(store, present(runs[0])), asStored(present(runs[0]), fired.at));
  },

  async 'a run whose hold is taken is skipped, and a refused firing takes no hold'(store) {
    const schedule = await addSchedule(store, 'a');
    const held = () => newRun({ key: 'a', hold: hold('a') });
    await store.fire([firing(schedule, { cursor: FUTURE, runs: [held()] })], newLease());
    const [first, second, third, fourth] = [held(), held(), held(), held()];
    const one = firing(schedule, { runs: [first, second] });
    assert.deepEqual((await store.fire([one], newLease())).skipped, new Set([second.id]));

    const running = await takeExactly(store, [first]);
    const two = firing(one, { cursor: PAST + 2000, runs: [third] });
    const fired = await store.fire([two], newLease());
    assert.deepEqual([fired.keys, fired.skipped], [new Set(['a']), new Set([third.id])]);
    assert.deepEqual(await readRun(store, third), asStored({ ...third, state: 'skipped', reason: OVERLAP }, fired.at));

    await finish(store, running);
    await store.fire([firing(two, { cursor: PAST + 3000, runs: [fourth] })], newLease());
    assert.deepEqual(await statesOf(store, [first, second, fourth]), ['succeeded', 'skipped', 'waiting']);
  },

  async '1,000 schedules fire, renew and settle in one call each'(store) {
    const writes = times(1000, (i) => creation(`key:${i}`));
    await store.writeSchedules(writes);
    const firings = writes.map((write) => firing(write, { leases: 1 }));
    const runIds = ids(firings.flatMap(({ runs }) => runs));
    const lease = newLease();
    const fired = await store.fire(firings, lease);
    assert.deepEqual([fired.keys, fired.leased], [new Set(keys(writes)), new Set(runIds)]);
    assert.equal(
      (
        await store.renew(
          runIds.map((id) => ({ id, token: lease.token })),
          lease.ttl,
        )
      ).size,
      1000,
    );
    await finish(store, await store.getRuns(runIds), { forget: true });
    const lasts = (await store.getSchedules(keys(writes))).map((schedule) => schedule.last?.id);
    assert.deepEqual(lasts.sort(), runIds);
  },

  async 'one firing creates 1,002 runs'(store) {
    const runs = times(1002, (i) => newRun({ key: 'a', fireTime: PAST + i }));
    await store.fire([firing(await addSchedule(store, 'a'), { runs })], newLease());
    assert.deepEqual(ids(await store.listRuns({ key: 'a', limit: 1001 })), ids(runs.slice(1)).reverse());
    assert.equal((await store.listQueues())[0]?.due, 1002);
  },
};
