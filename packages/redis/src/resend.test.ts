import type { Store } from '@kaal/core/backend';
import { installed } from '@kaal/test-servers';
import { createClient } from 'redis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { redisBackend } from './index';
import {
  claim,
  connect,
  creation,
  firing,
  ids,
  lease,
  newRun,
  open,
  outcome,
  ownRedis,
  proxyTo,
  times,
} from './store.fixture';

/** Makes every kind of write, each through `send`. A second execution of any but `renew` would show. */
async function writeEverything(store: Store, send: <T>(call: () => Promise<T>) => Promise<T>) {
  const schedule = creation('report');
  expect(await send(() => store.writeSchedules([schedule]))).toEqual(new Set(['report']));

  const first = firing(schedule);
  const fired = await send(() => store.fire([first], lease()));
  expect(fired).toMatchObject({ keys: new Set(['report']), leased: new Set(ids(first.runs)) });

  const hold = { id: 'h'.repeat(22), until: null };
  const [holder, duplicate, other] = [newRun({ hold, payload: '1' }), newRun({ hold }), newRun()];
  expect(await send(() => store.enqueue([holder, duplicate, other]))).toEqual(new Map([[duplicate.id, holder.id]]));

  const { runs } = await send(() => store.claim(claim({ otherSlots: 1 })));
  expect(runs).toMatchObject([{ id: holder.id, attempt: 1, payload: '1' }]);
  expect(await store.listQueues()).toMatchObject([{ due: 1, running: 2 }]);

  const outcomes = runs.map((run) => outcome(run, { state: 'failed' }));
  expect(await send(() => store.renew(outcomes, 60_000))).toEqual(new Map([[holder.id, false]]));
  expect(await send(() => store.settle(outcomes))).toEqual(new Map([[holder.id, 'failed']]));
  expect(await send(() => store.amend('cancel', [other.id]))).toEqual(new Set([other.id]));

  expect(await send(() => store.prune(Number.MAX_SAFE_INTEGER, 1))).toBe(1);
  expect(await store.getRuns([holder.id, other.id])).toHaveLength(1);

  expect(await send(() => store.post('alert', 'once', '', 60_000))).toBe(false);
  await send(() => store.pauseQueue('default', true));
  expect(await store.listQueues()).toMatchObject([{ paused: true, due: 0, running: 1 }]);
}

const CLIENTS = {
  'a URL': async (url: string) => url,
  ioredis: async (url: string) => connect(url),
  'node-redis': async (url: string) => {
    const client = createClient({ url }).on('error', () => undefined);
    onTestFinished(() => client.destroy());
    return client.connect();
  },
};

describe.skipIf(!installed('redis'))('a lost reply', () => {
  test.each(Object.entries(CLIENTS))('leaves the effect and the result of one call, over %s', async (_, client) => {
    const { url } = await ownRedis();
    // This loads the scripts, so that the reply to be lost is not NOSCRIPT.
    await writeEverything(open(redisBackend(url), { namespace: 'warm' }), (call) => call());
    const proxy = await proxyTo(url);
    const store = open(redisBackend(await client(proxy.url)));
    await store.prepare(false);
    await writeEverything(store, async (call) => {
      const [, result] = await Promise.all([proxy.dropReply((request) => request.includes('evalsha')), call()]);
      return result;
    });
  });

  test('costs no memory once later calls have been answered', async () => {
    const { url, admin } = await ownRedis();
    const store = open(redisBackend(url));
    await Promise.all(times(50, () => store.post('node', 'a', '', 60_000)));
    await store.post('node', 'a', '', 60_000);
    const [receipts = '', ...others] = await admin.keys('*:receipts:*');
    expect(others).toEqual([]);
    expect((await admin.hkeys(receipts)).sort()).toEqual(['51', 'floor']);
    expect(await admin.pttl(receipts)).toBeGreaterThan(0);
  });
});
