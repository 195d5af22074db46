import assert from 'node:assert/strict';
import type { RunRecord } from '../../model/runs/run-record';
import type { Store } from '../../storage/contract';
import { type Cases, type Cluster, clockPasses, eventually, present, together } from './case';
import {
  creation,
  firing,
  HOUR,
  hold,
  ids,
  keys,
  limit,
  newBody,
  newLease,
  newRun,
  PAST,
  rewrite,
  times,
} from './samples';
import { addRuns, finish, outcome, readSchedule, statesOf, take } from './steps';

export const RACERS = 4;

function race<T>({ stores }: Cluster, call: (store: Store, index: number) => Promise<T>): Promise<T[]> {
  return together(stores.map(call));
}

/** Half of the nodes go through a batch backwards, which deadlocks a backend that locks in the order given. */
const ordered = <T>(items: T[], index: number): T[] => (index % 2 ? items.toReversed() : items);

export const raceCases: Cases = {
  async 'many nodes prepare at once'(store, cluster) {
    for (const warnings of await race(cluster, (node) => node.prepare(true))) {
      assert.ok(warnings.every((warning) => typeof warning === 'string'));
    }
    await race(cluster, (node, i) => node.writeSchedules([creation(`key:${i}`)]));
    assert.equal((await store.listSchedules({ limit: 10 })).length, RACERS);
  },

  async 'each occurrence is fired by one node'(store, cluster) {
    await store.writeSchedules(times(30, (i) => creation(`key:${i}`)));
    const won: string[] = [];
    for (const until of times(5, (round) => PAST + 1000 * (round + 1))) {
      await eventually('every schedule fired', async () => {
        const { schedules } = await store.dueSchedules({ until, limit: 100 });
        await race(cluster, async (node, i) => {
          const firings = ordered(schedules, i).map((due) => firing(due, { cursor: due.nextAt, leases: 1 }));
          won.push(...(await node.fire(firings, newLease())).leased);
        });
        return schedules.length === 0;
      });
    }
    const runs = await store.listRuns({ limit: 1001 });
    assert.equal(runs.length, 150);
    assert.equal(new Set(runs.map((run) => `${run.key} ${run.fireTime}`)).size, 150);
    assert.deepEqual(won.sort(), ids(runs).sort());
  },

  async 'one node wins each creation, replacement and removal of a schedule'(store, cluster) {
    const names = times(20, (i) => `key:${i}`).sort();
    for (const body of [newBody(), newBody({ paused: true }), null]) {
      const read = new Map((await store.getSchedules(names)).map(({ key, revision }) => [key, revision]));
      const won = await race(cluster, async (node, i) => {
        const writes = ordered(names, i).map((key) => ({
          ...creation(key),
          expected: read.get(key) ?? null,
          body,
          runs: [newRun({ key })],
        }));
        const applied = await node.writeSchedules(writes);
        return writes.filter(({ key }) => applied.has(key));
      });
      assert.deepEqual(keys(won.flat()).sort(), names);
      const revisions = (await store.getSchedules(names)).map(({ revision }) => revision);
      assert.deepEqual(new Set(revisions), new Set(body ? won.flat().map(({ revision }) => revision) : []));
    }
    assert.equal((await store.listRuns({ limit: 1001 })).length, 60);
  },

  async 'a schedule is either fired or paused, not both'(store, cluster) {
    const writes = times(40, (i) => creation(`key:${i}`));
    await store.writeSchedules(writes);
    for (let from = 0; from < writes.length; from += 8) {
      const batch = writes.slice(from, from + 8);
      const won = await race(cluster, async (node, i) =>
        i < 2
          ? [
              ...(
                await node.fire(
                  ordered(batch, i).map((write) => firing(write)),
                  newLease(),
                )
              ).keys,
            ]
          : [
              ...(await node.writeSchedules(
                ordered(batch, i).map((write) => rewrite(write, newBody({ paused: true }))),
              )),
            ],
      );
      assert.deepEqual(won.flat().sort(), keys(batch).sort());
    }
    const unpaused = (await store.listSchedules({ limit: 100 })).filter(({ paused }) => !paused);
    assert.deepEqual((await store.listRuns({ limit: 100 })).map(({ key }) => key).sort(), keys(unpaused));
  },

  async 'each run is claimed by one node'(store, cluster) {
    const runs = times(300, (i) => newRun({ queue: `queue:${i % 2}` }));
    await addRuns(store, runs);
    const claimed: RunRecord[] = [];
    await race(cluster, (node) =>
      eventually(
        'every run was claimed',
        async () => claimed.push(...(await take(node, { otherSlots: 10 }))) >= runs.length,
      ),
    );
    assert.deepEqual(ids(claimed).sort(), ids(runs));
    await finish(store, claimed);
  },

  async 'one run takes each hold, whether it is new, expired or freed'(store, cluster) {
    await addRuns(
      store,
      times(10, (i) => newRun({ hold: hold(`h${i}`, PAST), job: 'other' })),
    );
    for (const _ of ['new or expired', 'freed']) {
      const batches = times(RACERS, () => times(20, (i) => newRun({ hold: hold(`h${i}`) })));
      const results = await race(cluster, (node, i) => node.enqueue(ordered(present(batches[i]), i)));
      const duplicates = new Map(results.flatMap((result) => [...result]));
      const holders = batches.flat().filter((run) => !duplicates.has(run.id));
      assert.equal(holders.length, 20);
      for (const run of batches.flat()) {
        assert.equal(duplicates.get(run.id) ?? run.id, holders.find((holder) => holder.hold?.id === run.hold?.id)?.id);
      }
      const stored = await take(store);
      assert.deepEqual(ids(stored), ids(holders));
      await finish(store, stored);
    }
  },

  async 'a call and its repeat store the runs once, and agree'(store, cluster) {
    for (const name of ['a', 'b', 'c']) {
      const [holder, duplicate] = [newRun({ hold: hold(name) }), newRun({ hold: hold(name) })];
      const results = await race(cluster, (node) => node.enqueue([holder, duplicate]));
      assert.deepEqual(
        results,
        times(RACERS, () => new Map([[duplicate.id, holder.id]])),
      );
    }
    assert.equal((await take(store)).length, 3);
  },

  async 'concurrency limits are never exceeded, and no slot leaks'(store, cluster) {
    const [all, a, b] = [limit('all', 5), limit('a', 3), limit('b', 3)];
    const runs = times(80, (i) => newRun({ queue: `queue:${i % RACERS}`, limits: i % 3 ? [all, a] : [b, all] }));
    await addRuns(store, runs);
    // A run is in this set only while it is certainly running: from its claim's reply until its outcome is sent.
    const running = new Set<RunRecord>();
    let done = 0;
    await race(cluster, async (node, i) => {
      let mine: RunRecord[] = [];
      await eventually('every run finished', async () => {
        const fresh = await take(node, { slots: new Map([[`queue:${i}`, 3]]), otherSlots: 0 });
        for (const run of fresh) running.add(run);
        for (const { id, max } of [all, a, b]) {
          const count = [...running].filter((run) => run.limits.some((one) => one.id === id)).length;
          if (count > max) done = Number.POSITIVE_INFINITY;
          assert.ok(count <= max, `${count} runs were running under a limit of ${max}.`);
        }
        for (const run of mine) running.delete(run);
        if (mine.length > 0) await finish(node, mine);
        done += mine.length;
        mine = fresh;
        return done >= runs.length;
      });
    });
    await addRuns(
      store,
      times(6, () => newRun({ limits: [all] })),
    );
    assert.equal((await take(store)).length, 5);
  },

  async 'nodes that reach a new limit at once do not overshoot it'(store, cluster) {
    for (const [round, window] of [null, HOUR, null, HOUR, null, HOUR].entries()) {
      const limits = [limit(`round${round}`, 3, window)];
      await addRuns(
        store,
        times(3 * RACERS, (i) => newRun({ queue: `${round}:${i % RACERS}`, limits })),
      );
      const taken = await race(cluster, (node, i) =>
        take(node, { slots: new Map([[`${round}:${i}`, 2]]), otherSlots: 0 }),
      );
      assert.equal(taken.flat().length + (await take(store)).length, 3);
    }
  },

  async 'a rate limit holds over every span of its window'(store, cluster) {
    const [max, window] = [5, 100];
    await addRuns(
      store,
      times(20, (i) => newRun({ queue: `queue:${i % 2}`, limits: [limit('rate', max, window)] })),
    );
    const claims: { from: number; to: number }[] = [];
    await race(cluster, (node) =>
      eventually('every run was claimed', async () => {
        const runs = await take(node, { otherSlots: 1 });
        const to = await node.now();
        return claims.push(...runs.map((run) => ({ from: present(run.startedAt), to }))) >= 20;
      }),
    );
    for (const { from } of claims) {
      const count = claims.filter((other) => other.from >= from && other.to < from + window).length;
      assert.ok(count <= max, `${count} runs were claimed within ${window} ms of ${from}.`);
    }
  },

  async 'a lapsed lease is renewed, finished or taken away, but only one of these'(store, cluster) {
    await store.writeSchedules([creation('a'), creation('b')]);
    await addRuns(
      store,
      times(40, (i) => newRun({ key: i % 2 ? 'a' : 'b', limits: [limit(`l${i % 2}`, 20)] })),
    );
    const runs = await take(store, { lease: newLease({ ttl: 1 }) });
    await clockPasses(store, present(runs[0]?.leaseUntil));
    const [renewing, finishing] = [runs.slice(0, 20), runs.slice(20)];
    const won = await race<ReadonlyMap<string, unknown>>(cluster, (node, i) => {
      if (i === 0)
        return node.renew(
          renewing.map((run) => outcome(run)),
          HOUR,
        );
      if (i === 1) return node.settle(finishing.map((run) => outcome(run)));
      return node.settle(ordered(runs, i).map((run) => outcome(run, { state: 'lost', ifLapsed: true })));
    });
    assert.deepEqual(won.flatMap((result) => [...result.keys()]).sort(), ids(runs));
    const expected = runs.map(({ id }) => (won[0]?.has(id) ? 'running' : won[1]?.has(id) ? 'succeeded' : 'lost'));
    assert.deepEqual(await statesOf(store, runs), expected);
  },

  async 'a run is either claimed or discarded, not both'(store, cluster) {
    for (let round = 0; round < 4; round++) {
      const runs = times(20, () => newRun());
      await addRuns(store, runs);
      const won = await race(cluster, async (node, i) =>
        i < 2 ? ids(await take(node, { otherSlots: 5 })) : [...(await node.amend('discard', ordered(ids(runs), i)))],
      );
      assert.deepEqual(won.flat().sort(), ids(runs));
      assert.deepEqual(ids(await store.getRuns(ids(runs))).sort(), won.slice(0, 2).flat().sort());
    }
  },

  async 'nodes that forget successes of one schedule at once leave only the last'(store, cluster) {
    await store.writeSchedules([creation('a')]);
    await addRuns(
      store,
      times(3 * RACERS, () => newRun({ key: 'a' })),
    );
    const runs = await take(store);
    await race(cluster, async (node, i) => {
      for (const run of runs.slice(3 * i, 3 * i + 3)) await finish(node, [run], { forget: true });
    });
    assert.deepEqual(ids(await store.listRuns({ limit: 100 })), [(await readSchedule(store, 'a')).last?.id]);
  },

  async 'one node is first to post a notice, whether it is new or expired'(store, cluster) {
    for (const id of ['expired:1', 'expired:2', 'expired:3']) await store.post('alert', id, '', 1);
    await clockPasses(store, (await store.now()) + 1);
    for (const id of ['new:1', 'new:2', 'new:3', 'expired:1', 'expired:2', 'expired:3']) {
      const existed = await race(cluster, (node) => node.post('alert', id, '', HOUR));
      assert.equal(existed.filter((was) => !was).length, 1, id);
    }
  },
};
