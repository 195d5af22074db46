import assert from 'node:assert/strict';
import type { RunRecord } from '../../../model/runs/run-record';
import { CASCADE_NOTICE, type ExtendedStore } from '../../../storage/extension';
import { type Cluster, eventually, present, together } from '../case';
import { FUTURE, ids, newRun, times } from '../samples';
import { addRuns, finish, outcome, take } from '../steps';
import type { ExtendedCases } from './case';
import * as step from './steps';

const { CHILDREN, inLine, line, merging } = step;

function race<T>({ stores }: Cluster, call: (store: ExtendedStore, index: number) => Promise<T>): Promise<T[]> {
  return together(stores.map((store, index) => call(store as ExtendedStore, index)));
}

/** Half of the nodes go through a batch backwards, which deadlocks a backend that locks in the order given. */
const ordered = <T>(items: T[], index: number): T[] => (index % 2 ? items.toReversed() : items);

async function running(store: ExtendedStore, count: number): Promise<RunRecord[]> {
  await addRuns(
    store,
    times(count, () => newRun()),
  );
  return take(store);
}

export const extensionRaceCases: ExtendedCases = {
  async 'runs that join lines at once stand one behind another'(store, cluster) {
    const lines = times(6, (i) => line(`line${i}`));
    await race(cluster, async (node, i) => {
      for (let round = 0; round < 3; round++) {
        const runs = ordered(lines, i).map((place) => inLine(place, { payload: `${place.id} ${i} ${round}` }));
        await addRuns(node, runs);
      }
    });
    const rounds = new Map<string, number>();
    for (let turn = 0; turn < cluster.stores.length * 3; turn++) {
      const heads = await take(store);
      assert.deepEqual(heads.map(({ payload }) => payload?.slice(0, 22)).sort(), ids(lines));
      for (const { payload } of heads) {
        const [source, round] = [present(payload).slice(0, -2), Number(payload?.at(-1))];
        assert.equal(round, rounds.get(source) ?? 0);
        rounds.set(source, round + 1);
      }
      await finish(store, heads, { forget: true });
    }
  },

  async 'a run that joins as the one before it leaves gets the turn'(store, cluster) {
    const lines = times(4, (i) => line(`line${i}`));
    const next = () => lines.map((place) => inLine(place));
    await addRuns(store, next());
    for (let round = 0; round < 24; round++) {
      const heads = round % 2 ? await take(store) : await store.listRuns({ states: ['waiting'], limit: 9 });
      assert.equal(heads.filter(({ behind }) => !behind).length, lines.length);
      const joiners = next();
      await race(cluster, async (node, i) => {
        const [own, leaving] = [joiners.filter((_, n) => n % 2 === i % 2), heads.filter((_, n) => n % 2 === i % 2)];
        if (i < 2) await addRuns(node, own);
        else if (round % 2) await finish(node, leaving, { forget: round % 4 === 1 });
        else await node.amend(round % 4 ? 'cancel' : 'discard', ids(leaving));
      });
      assert.deepEqual(await step.fieldOf(store, 'behind', joiners), [undefined, undefined, undefined, undefined]);
    }
  },

  async 'the turn skips runs that leave as it comes to them'(store, cluster) {
    for (let round = 0; round < 15; round++) {
      const runs = times(5, () => inLine(line(`line${round}`)));
      await addRuns(store, runs);
      const head = await take(store);
      await race(cluster, async (node, i) => {
        if (i === 0) await finish(node, head);
        else await node.amend(i % 2 ? 'cancel' : 'discard', [present(runs[i]).id]);
      });
      assert.deepEqual(ids(await take(store)), ids(runs.slice(4)));
    }
  },

  async 'enqueues that debounce at once leave one run'(store, cluster) {
    for (let round = 0; round < 8; round++) {
      const lines = times(3, (i) => merging(`line${round}-${i}`));
      const enqueue = (node: ExtendedStore, i: number) => node.enqueue(ordered(lines, i).map((place) => inLine(place)));
      const holders = (await race(cluster, enqueue)).flatMap((duplicates) => [...duplicates.values()]);
      assert.equal(holders.length, 3 * (cluster.stores.length - 1));
      assert.deepEqual(new Set(holders), new Set(ids(await take(store))));
    }
  },

  async 'a payload that is merged as its run is claimed still runs'(store, cluster) {
    for (let round = 0; round < 20; round++) {
      await addRuns(store, [inLine(merging('a'), { payload: 'old' })]);
      const taken = await race(cluster, async (node, i) => {
        if (i !== round % 4) return take(node);
        await node.enqueue([inLine(merging('a'), { payload: 'new' })]);
        return [];
      });
      const payloads: (string | null)[] = [];
      for (let runs = taken.flat(); runs.length > 0 || payloads.length === 0; runs = await take(store)) {
        assert.ok(runs.length <= 1, 'Two runs of a line ran at once.');
        if (runs.length === 0) runs = [present((await take(store))[0], 'a run')];
        payloads.push(...runs.map(({ payload }) => payload));
        await finish(store, runs, { forget: true });
      }
      assert.match(payloads.join(), /^(old,)?new$/);
    }
  },

  async 'of nodes that revise in order, one at a time has runs, and a new run overtakes none'(store, cluster) {
    const runs = times(24, () => newRun({ draft: true })).reverse();
    await addRuns(store, runs);
    const revision = { version: 'v1', line: line('a') };
    let done = 0;
    await eventually('every run was revised', async () => {
      const taken = (await race(cluster, (node) => step.outdated(node, 'v1', 4, true))).filter((some) => some.length);
      assert.ok(taken.length <= 1, 'Two nodes revised one job at once.');
      const some = taken.flat();
      assert.deepEqual(ids(some), ids(runs.slice(done, done + some.length)));
      done += some.length;
      const late = runs.length < 32 ? [inLine(line('a'))] : [];
      runs.push(...late);
      await race(cluster, async (node, i) => {
        if (i === 0) await node.settle(some.map((run) => step.revised(run, revision)));
        if (i === 1) await addRuns(node, late);
      });
      return (await step.fieldOf(store, 'draft', runs)).every((draft) => !draft);
    });
    for (const { id } of runs) {
      const taken = await take(store);
      assert.deepEqual(ids(taken), [id]);
      await finish(store, taken);
    }
  },

  async 'each run goes to one node, by a claim or for revision'(store, cluster) {
    const runs = times(120, (i) => newRun({ version: 'v1', ...(i % 2 && { fair: `key${i % 5}`.padEnd(22, '_') }) }));
    await addRuns(store, runs);
    const taken: RunRecord[] = [];
    await eventually('every run was taken', async () => {
      const some = await race(cluster, (node, i) =>
        i % 2 ? take(node, { otherSlots: 7 }) : step.outdated(node, 'v2', 7),
      );
      return taken.push(...some.flat()) >= runs.length;
    });
    assert.deepEqual(ids(taken).sort(), ids(runs));
  },

  async 'a signal that meets a park wakes the run, and one sender is first'(store, cluster) {
    for (const run of await running(store, 20)) {
      const results = await race(cluster, (node, i) =>
        i === 0 ? step.park(node, run, 'signal').then(() => '') : node.signal(run.id, 'go', String(i)),
      );
      assert.deepEqual(results.toSorted(), ['', 'repeated', 'repeated', 'stored']);
      assert.deepEqual(await step.entriesOf(store, run), { go: String(results.indexOf('stored')) });
      assert.equal(await step.isParked(store, run), false);
    }
  },

  async 'last children that meet each other and the park wake their parents'(store, cluster) {
    for (let round = 0; round < 10; round++) {
      const parents = await running(store, 2);
      for (const parent of parents) await step.spawn(store, parent, 3);
      const children = await take(store, CHILDREN);
      const parks = parents.map((run) => outcome(run, { state: 'waiting', runAt: FUTURE, waits: 'children' }));
      await race(cluster, (node, i) => {
        const ends = children.filter((_, n) => n % 3 === i).map((run) => outcome(run, { forget: true }));
        return node.settle(ordered(i === 3 ? parks : ends, i));
      });
      for (const parent of parents) {
        assert.equal((await step.entriesOf(store, parent))['#g'], '0');
        assert.equal((await step.reportsOf(store, parent)).size, 3);
        assert.equal(await step.isParked(store, parent), false);
      }
      await store.amend('discard', ids(parents));
    }
  },

  async 'children are made once, and never without the notice of a cancel that meets them'(store, cluster) {
    for (const [round, parent] of (await running(store, 20)).entries()) {
      const applied = await race(cluster, async (node, i) => {
        if (i !== round % 4) return (await node.record([step.spawning(parent, step.childrenOf(parent, 2))])).size;
        await node.amend('cancel', [parent.id]);
        return 0;
      });
      const made = applied.includes(1);
      assert.equal((await store.listRuns({ parent: parent.id, limit: 9 })).length, made ? 2 : 0);
      assert.equal(await store.post(CASCADE_NOTICE, parent.id, '', 0), made);
    }
  },

  async 'a write or a report that meets the deletion of its run leaves nothing'(store, cluster) {
    for (const parent of await running(store, 15)) {
      await step.spawn(store, parent, 1);
      const child = await take(store, CHILDREN);
      await race(cluster, async (node, i) => {
        if (i === 0) await node.record([step.write(parent, { late: '' })]);
        if (i === 1) await finish(node, [parent], { forget: true });
        if (i === 2) await node.signal(parent.id, 'go', '');
        if (i === 3) await finish(node, child);
      });
      assert.deepEqual([await step.entriesOf(store, parent), await step.reportsOf(store, parent)], [{}, new Map()]);
    }
  },
};
