import { memoryBackend } from '@kaal/core';
import type { Claim, NewRun, RunRecord, Store } from '@kaal/core/backend';
import { installed } from '@kaal/test-servers';
import type { Redis } from 'ioredis';
import { describe, expect, test } from 'vitest';
import { redisBackend } from './index';
import { claim, creation, firing, ids, lease, limit, newRun, open, outcome, ownRedis, times } from './store.fixture';

async function add(store: Store, runs: NewRun[]) {
  for (let at = 0; at < runs.length; at += 1000) await store.enqueue(runs.slice(at, at + 1000));
}

/** The commands that Redis ran for the work, those inside scripts included. */
async function commandsFor(admin: Redis, work: () => Promise<unknown>) {
  const total = async () => Number(/total_commands_processed:(\d+)/.exec(await admin.info('stats'))?.[1]);
  const before = await total();
  await work();
  return (await total()) - before;
}

describe.skipIf(!installed('redis'))('a claim', () => {
  const hour = 3_600_000;

  test.each<[string, (index: number) => Partial<NewRun>]>([
    ['a saturated key', () => ({ limits: [limit('one', 1)] })],
    ['many saturated keys', (i) => ({ limits: [limit(`key${i % 1500}.`, 1, hour)] })],
    ['many keys under one saturated limit', (i) => ({ limits: [limit(`key${i}.`, 1), limit('all', 1)] })],
    ['many schedules under one saturated limit', (i) => ({ key: `key${i}`, limits: [limit('all', 1)] })],
    ['a paused queue', (i) => ({ queue: 'paused', key: `key${i}` })],
    ['a job that the node lacks', (i) => ({ job: 'other', key: `key${i}` })],
    ['a callback that the node lacks', () => ({ job: null, key: 'other' })],
  ])('does not walk the backlog of %s again', async (_, fields) => {
    const { url, admin } = await ownRedis();
    const store = open(redisBackend(url));
    const take = async () => (await store.claim(claim({ otherSlots: 5000, callbacks: new Set(['mine']) }))).runs;
    await store.pauseQueue('paused', true);
    await add(
      store,
      times(3000, (index) => newRun(fields(index))),
    );
    const [first] = await take();
    // Freeing one place must not bring the whole backlog out again.
    if (first) await store.settle([outcome(first)]);
    const behind = newRun();
    await store.enqueue([behind]);
    expect(await commandsFor(admin, async () => expect(ids(await take()).at(-1)).toBe(behind.id))).toBeLessThan(150);
  });

  test('does not move a backlog to and fro between two limits that take turns to be saturated', async () => {
    const { url, admin } = await ownRedis();
    const store = open(redisBackend(url));
    const limits = [limit('a', 1), limit('b', 1)];
    await add(
      store,
      times(3000, (index) => newRun({ key: `key${index}`, limits })),
    );
    const costs: number[] = [];
    for (let turn = 0; turn < 4; turn++) {
      await store.enqueue([newRun({ job: 'other', limits: limits.slice(turn % 2, (turn % 2) + 1) })]);
      const { runs } = await store.claim(claim({ jobs: new Set(['other']) }));
      costs.push(await commandsFor(admin, async () => expect((await store.claim(claim())).runs).toEqual([])));
      await store.settle(runs.map((run) => outcome(run)));
    }
    expect(Math.max(...costs.slice(2))).toBeLessThan(150);
  });

  test('takes the best of more delayed runs than one script brings in', async () => {
    const { url } = await ownRedis();
    const store = open(redisBackend(url));
    const runAt = (await store.now()) + 500;
    const runs = times(2500, (index) => newRun({ runAt, priority: -index }));
    await add(store, runs);
    await expect.poll(() => store.now(), { timeout: 30_000 }).toBeGreaterThan(runAt);
    expect(ids((await store.claim(claim())).runs)).toEqual(ids(runs.toReversed().slice(0, 100)));
  });

  test('finds the runs of a firing too large for one script', async () => {
    const { url } = await ownRedis();
    const store = open(redisBackend(url));
    const schedules = times(5, (index) => creation(`key${index}`));
    await store.writeSchedules(schedules);
    const firings = schedules.map((one) => firing(one, { runs: times(1002, () => newRun({ key: one.key })) }));
    const { at, keys, leased } = await store.fire(firings, lease());
    expect(keys.size).toBe(5);
    expect((await store.getRuns([...leased])).map((run) => run.startedAt)).toEqual(times(5, () => at));
    expect((await store.claim(claim({ otherSlots: 6000, otherShare: 1000 }))).runs).toHaveLength(5000);
  });

  test.each([1, 2, 3])(
    'agrees with the memory backend over many rounds, and leaves nothing behind (seed %i)',
    async (seed) => {
      let state = seed;
      const random = (below: number) => {
        state = (state * 48_271) % 2_147_483_647;
        return state % below;
      };
      const { url, admin } = await ownRedis();
      const [redis, memory] = [open(redisBackend(url)), open(memoryBackend())];
      const keys = times(400, (index) => `key${index}`);
      const randomRun = () => {
        const key = random(2) ? null : `key${random(random(2) ? 5 : 400)}`;
        const limits = [
          limit('all', 8 + random(2)),
          limit(`user${random(300)}.`, 1),
          limit(`rate${random(9)}`, 40, hour),
        ];
        return newRun({
          key,
          job: key && random(2) ? null : `job${random(3)}`,
          queue: `queue${random(2)}`,
          draft: random(20) === 0,
          priority: random(3) - 1,
          runAt: random(50) - 5,
          limits: limits.filter(() => random(3) === 0),
        });
      };
      const randomClaim = (): Claim =>
        claim({
          otherSlots: random(4) ? random(40) : 1500,
          otherShare: 1 + random(3),
          jobs: new Set(['job0', 'job1', 'job2'].filter(() => random(3))),
          callbacks: new Set(keys.filter(() => random(3) === 0)),
          shares: new Map([['queue0', { max: 2, held: new Map([['key0', random(3)]]) }]]),
        });

      const all: NewRun[] = [];
      let running: RunRecord[] = [];
      for (let step = 0; step < 60; step++) {
        const runs = times(step % 20 === 0 ? 2500 : random(10), randomRun);
        all.push(...runs);
        const cancelled = [...new Set(times(10, () => all[random(all.length)]?.id ?? ''))];
        const ending = new Set(running.filter(() => random(2)).slice(0, 1000));
        running = running.filter((run) => !ending.has(run));
        const outcomes = [...ending].map((run) => outcome(run, { state: random(4) ? 'succeeded' : 'waiting' }));
        const next = randomClaim();
        const act = async (store: Store) => {
          await add(store, runs);
          await store.amend('cancel', cancelled);
          await store.settle(outcomes);
          return (await store.claim(next)).runs;
        };
        const expected = await act(memory);
        expect(ids(await act(redis)), `step ${step}`).toEqual(ids(expected));
        running.push(...expected);
      }
      expect(await redis.listQueues()).toEqual(await memory.listQueues());
      const query = { queue: 'queue1', job: 'job2', states: ['running', 'cancelled', 'waiting'], limit: 1001 } as const;
      expect(ids(await redis.listRuns(query))).toEqual(ids(await memory.listRuns(query)));

      await redis.settle(running.map((run) => outcome(run)));
      for (let at = 0; at < all.length; at += 1000) await redis.amend('discard', ids(all.slice(at, at + 1000)));
      await redis.claim(claim({ jobs: new Set(['job0', 'job1', 'job2']), callbacks: new Set(keys) }));
      // What is left expires, or is cleared when its rate window ends.
      const left = (await admin.keys('*')).filter(
        (key) => !/:(format$|arrivals$|wakes$|receipts:|enqueued:|rate:)/.test(key),
      );
      expect(left).toEqual([]);
    },
  );
});
