import assert from 'node:assert/strict';
import type { Limit, NewRun } from '../../../model/runs/run-record';
import type { Size } from '../../../storage/extension';
import { clockPasses, present } from '../case';
import { FUTURE, HOUR, limit, newClaim, newRun, times } from '../samples';
import { addRun, addRuns, finish, start, takeExactly } from '../steps';
import type { ExtendedCases } from './case';

const FAMILY = limit('family', 1).id;
const size = (max: number, window: number | null = null): Size => ({ max, window, label: '' });
const under = (count: number, ...limits: Limit[]): NewRun[] => times(count, () => newRun({ version: 'v1', limits }));

export const sizeCases: ExtendedCases = {
  async 'sizes are set, replaced and removed, within their namespace, and outlast pruning'(store, cluster) {
    const [a, upper] = [limit('a', 1).id, limit('A', 1).id];
    const wide = { max: 1_000_000, window: 400 * 24 * HOUR, label: `'"\\ ${'😀'.repeat(1023)}` };
    assert.deepEqual(await store.sizes(), new Map());
    await store.resize(a, size(1));
    await store.resize(a, size(2));
    await store.resize(upper, wide);
    await store.resize(FAMILY, null);
    await store.prune(FUTURE, 1000);
    assert.deepEqual(await store.sizes(), new Map([[a, size(2)]]).set(upper, wide));
    const other = (await cluster.open(`${cluster.namespace}-2`)) as typeof store;
    assert.deepEqual(await other.sizes(), new Map());
    await store.resize(a, null);
    assert.deepEqual(await store.sizes(), new Map([[upper, wide]]));
  },

  async 'a size governs runs that are held back already, up, down and when it is removed'(store) {
    for (const whole of [{}, { whole: true as const }]) {
      const own = { ...limit(`a${Object.keys(whole).length}`, 2), ...whole };
      const runs = under(7, own).map((run) => ({ ...run, version: own.id.slice(0, 2) }));
      await addRuns(store, runs);
      const first = await takeExactly(store, runs.slice(0, 2));
      await store.resize(own.id, size(5));
      const second = await takeExactly(store, runs.slice(2, 5));
      await store.resize(own.id, size(1));
      await finish(store, [...first, ...second.slice(1)]);
      await takeExactly(store, []);
      await store.resize(own.id, null);
      await takeExactly(store, runs.slice(5, 6));
    }
  },

  async "a family's size is for each of its keys, unless the key has its own"(store) {
    const [a, b] = [
      { ...limit('a', 1), family: FAMILY },
      { ...limit('b', 1), family: FAMILY },
    ];
    const [as, bs, others] = [under(5, a), under(5, b), under(2, limit('c', 1))];
    await addRuns(store, [...as, ...bs, ...others]);
    await takeExactly(store, [...as.slice(0, 1), ...bs.slice(0, 1), ...others.slice(0, 1)]);
    await store.resize(b.id, size(2));
    await store.resize(FAMILY, size(3));
    await takeExactly(store, [...as.slice(1, 3), ...bs.slice(1, 2)]);
    await store.resize(b.id, null);
    await takeExactly(store, bs.slice(2, 3));
  },

  async "a rate's size counts the claims that were made before it"(store) {
    const rate = { ...limit('rate', 2, HOUR), family: FAMILY };
    const runs = under(8, rate);
    await addRuns(store, runs);
    await finish(store, await takeExactly(store, runs.slice(0, 2)));
    await store.resize(FAMILY, size(3, HOUR));
    await takeExactly(store, runs.slice(2, 3));
    await store.resize(rate.id, size(5, HOUR));
    await takeExactly(store, runs.slice(3, 5));
    await store.resize(rate.id, null);
    await takeExactly(store, []);
  },

  async "a size's window replaces the run's, shorter or longer"(store) {
    const [long, short] = [limit('long', 1, HOUR), limit('short', 1, 10)];
    await store.resize(short.id, size(1, HOUR));
    const [longs, shorts] = [under(2, long), under(2, short)];
    await addRuns(store, [...longs, ...shorts]);
    await takeExactly(store, [...longs.slice(0, 1), ...shorts.slice(0, 1)]);
    await store.resize(long.id, size(1, 10));
    await clockPasses(store, (await store.now()) + 30);
    await store.prune(FUTURE, 1000);
    const { runs, nextAt } = await store.claim(newClaim());
    assert.deepEqual(
      runs.map(({ id }) => id),
      [longs[1]?.id],
    );
    assert.ok(present(nextAt, 'a time to claim again') <= (await store.now()) + HOUR * 1.1);
  },

  async 'a whole limit holds back its own job and version, and no other'(store) {
    const whole = { ...limit('a', 2), whole: true as const };
    const held = under(150, whole);
    const free = [newRun({ version: 'v2' }), newRun({ job: 'other', version: 'v1' })];
    const sharing = newRun({ job: 'other', version: 'v2', limits: [limit('a', 2)], priority: -1 });
    const jobs = new Set(['job', 'other']);
    await addRuns(store, [...held, ...free]);
    const running = await takeExactly(store, [...held.slice(0, 2), ...free], { jobs, otherSlots: 4 });
    await addRuns(store, [sharing]);
    await takeExactly(store, [], { jobs });
    await finish(store, running);
    await takeExactly(store, [sharing, ...held.slice(2, 3)], { jobs });
  },

  async 'a run may name four limits, and the last holds it too'(store) {
    const limits = [limit('a', 9), limit('b', 9, HOUR), limit('c', 9, HOUR), limit('d', 1)];
    const running = await start(store, { limits });
    const next = await addRun(store, { limits });
    await takeExactly(store, []);
    await finish(store, [running]);
    await takeExactly(store, [next]);
  },

  async 'full tells whether any limit is full, by its size, and uses none up'(store) {
    const [slots, rate] = [{ ...limit('a', 1), family: FAMILY }, limit('rate', 1, HOUR)];
    const full = async () => [await store.full([slots]), await store.full([rate]), await store.full([slots, rate])];
    assert.equal(await store.full([]), false);
    assert.deepEqual(await full(), [false, false, false]);
    const running = await start(store, { limits: [slots, rate] });
    assert.deepEqual(await full(), [true, true, true]);
    assert.equal(await store.full([{ ...slots, max: 2 }, limit('unused', 1)]), false);
    await store.resize(FAMILY, size(2));
    assert.deepEqual(await full(), [false, true, true]);
    await store.resize(slots.id, size(1));
    await store.resize(rate.id, size(2, HOUR));
    assert.deepEqual(await full(), [true, false, true]);
    await finish(store, [running]);
    assert.deepEqual(await full(), [false, false, false]);
  },
};
