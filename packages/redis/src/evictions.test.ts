import { createKaal } from '@kaal/core';
import { systemClock } from '@kaal/core/internal';
import { installed } from '@kaal/test-servers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { redisBackend } from './index';
import { claim, creation, ids, limit, newRun, outcome, ownRedis, times } from './store.fixture';

function reporting(url: string) {
  const reports: string[] = [];
  const context = { namespace: 'test', timeout: 30_000, clock: systemClock };
  const store = redisBackend(url).open({ ...context, report: (message) => reports.push(message) });
  onTestFinished(() => store.close());
  return { store, reports };
}

describe.skipIf(!installed('redis'))('a key that Redis has evicted', () => {
  test('is reported, if it is one that schedules or runs are found by', async () => {
    const { url, admin } = await ownRedis();
    const { store, reports } = reporting(url);
    await store.writeSchedules([creation('report')]);
    await store.enqueue(times(3, () => newRun()));
    const { runs } = await store.claim(claim({ otherSlots: 2 }));
    await store.settle(runs.slice(1).map((run) => outcome(run, { forget: false })));
    await store.enqueue([newRun({ queue: 'later', runAt: 2 ** 42 })]);
    const keys = (await admin.keys('*')).filter((key) => !/:(format$|arrivals$|owners$|receipts:|enqueued:)/.test(key));
    expect(keys.length).toBeGreaterThan(10);

    const unnoticed: string[] = [];
    for (const key of keys) {
      await store.prune(0, 1);
      expect(reports).toEqual([]);
      await admin.rename(key, 'aside');
      await store.prune(0, 1);
      if (!/evicted or deleted.*'kaal:\{test}:'/.test(reports.pop() ?? '')) unnoticed.push(key);
      await admin.rename('aside', key);
    }
    expect(unnoticed).toEqual([]);
  });

  test('is not imagined where a limit holds runs back', async () => {
    const { store, reports } = reporting((await ownRedis()).url);
    await store.enqueue(times(3, () => newRun({ limits: [limit('one', 1)] })));
    expect((await store.claim(claim())).runs).toHaveLength(1);
    await store.prune(0, 1);
    expect(reports).toEqual([]);
  });

  test('fails the runs whose payloads it held, instead of starting them without', async () => {
    const { url, admin } = await ownRedis();
    const { store, reports } = reporting(url);
    const [robbed, bare, later] = [newRun({ payload: '1' }), newRun(), newRun({ payload: '2' })];
    await store.enqueue([robbed, bare]);
    await admin.del('kaal:{test}:bodies');
    await store.enqueue([later]);
    expect(ids((await store.claim(claim())).runs)).toEqual([bare.id, later.id]);
    expect(reports).toEqual([expect.stringMatching(/^1 run\(s\) failed without starting/)]);

    await store.amend('retry', [robbed.id]);
    expect((await store.claim(claim())).runs).toEqual([]);
    expect(await store.getRuns([robbed.id])).toMatchObject([
      { state: 'failed', attempt: 0, reason: expect.stringContaining('evicted') },
    ]);
  });

  test('is logged by a node, from the count of the server', async () => {
    const { url, admin } = await ownRedis({ args: ['--maxmemory-policy', 'allkeys-lru'] });
    await admin.set('cached', 'x');
    await admin.config('SET', 'maxmemory', '1');
    await admin.config('SET', 'maxmemory', '0');
    const logger = { debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() };
    const kaal = createKaal({ backend: redisBackend(url), logger });
    onTestFinished(() => kaal.stop());
    await kaal.tick();
    expect(JSON.stringify(logger.error.mock.calls)).toContain('Redis has evicted 1 key(s)');
  });
});

describe.skipIf(!installed('redis'))('after FLUSHALL, a tick', () => {
  test('repeats nothing in a process that has ticked, and the latest occurrence in a new one', async () => {
    const { url, admin } = await ownRedis();
    const keys: string[] = [];
    const node = () => {
      const kaal = createKaal({ backend: redisBackend(url), logger: false, windowLookback: '400d' });
      kaal.register({ key: 'yearly', cron: '0 0 1 1 *', enqueue: (run) => void keys.push(run.idempotencyKey) });
      onTestFinished(() => kaal.stop());
      return kaal;
    };
    const warm = node();
    await warm.tick();
    await admin.flushall();
    await warm.tick();
    await node().tick();
    expect(keys).toHaveLength(1);

    await admin.flushall();
    await node().tick();
    expect(keys).toEqual([keys[0], keys[0]]);
  });
});
