import { createKaal } from '@kaal/core';
import { installed, until } from '@kaal/test-servers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { redisBackend } from './index';
import { claim, ids, limit, newRun, open, ownRedis, times } from './store.fixture';

describe.skipIf(!installed('redis'))('the extension', () => {
  test('leaves no key of a run, a line or a turn behind', async () => {
    const { url, admin } = await ownRedis();
    const kaal = createKaal({ backend: redisBackend(url), logger: false });
    onTestFinished(() => kaal.stop());
    const key = (n: number) => n % 3;
    const options = [{ fair: key }, { ordered: key }, { debounce: { delay: '10ms' as const, key } }];
    const jobs = options.map((flow, index) =>
      kaal.job(`job${index}`, (_: number, run) => run.step('a', () => 1), flow),
    );
    const children = jobs.flatMap((job) => times(6, (payload) => ({ job, payload })));
    const parent = kaal.job('parent', async (fails: boolean, run) => {
      await run.all('all', children);
      if (fails) run.fail('As planned.');
    });
    await kaal.start();
    await parent.enqueueMany([{ payload: true }, { payload: false }]);
    await until(async () => (await kaal.queues.stats()).length === 0, { timeout: 30_000 });
    expect(await admin.keys('*:reports:*')).toHaveLength(1);
    await kaal.runs.discard({ state: 'failed' });
    const left = (await admin.keys('*')).filter(
      (name) => !/:(format$|arrivals$|receipts:|enqueued:|notice)/.test(name),
    );
    expect(left).toEqual([]);
  });

  test('reaches a turn behind more full keys than one script passes over', async () => {
    const store = open(redisBackend((await ownRedis()).url));
    const of = (index: number) => {
      const own = limit(`key${index}.`, 1);
      return newRun({ version: 'v1', fair: own.id, limits: [own] });
    };
    for (let part = 0; part < 6; part++) await store.enqueue(times(1000, (index) => of(1000 * (part % 3) + index)));
    await store.enqueue(times(3, () => newRun({ version: 'v1', fair: 'free'.padEnd(22, '-') })));
    expect((await store.claim(claim({ otherSlots: 3001 }))).runs).toHaveLength(3001);
    const plain = newRun({ job: 'other' });
    await store.enqueue([plain]);
    const { runs } = await store.claim(claim({ jobs: new Set(['job', 'other']) }));
    expect([runs.length, ids(runs).includes(plain.id)]).toEqual([3, true]);
  });
});
