import { available, backendUrl, installed, node24Path, startRedis } from '@kaal/test-servers';
import { expect, it, onTestFinished } from 'vitest';
import { codeBlock, runScript } from './page.fixture';

const ONCE_EACH = { attempts: [2, 2], worked: ['2024-01-01T09:00:00.000Z', '2024-01-08T09:00:00.000Z'] };

it.runIf(installed('redis'))('BullMQ works each occurrence once, though it is handed over twice', async () => {
  // The recipe's key names are fixed, so it cannot share a server.
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const recipe = await codeBlock('existing-queues.md', 'bullmq');
  expect(await runScript('bullmq.mjs', [recipe], { REDIS_URL: redis.url })).toEqual({
    ...ONCE_EACH,
    rawKey: 'Custom Id cannot contain :',
    addedAfterRemoval: 1,
  });
});

it.runIf(available('postgres'))(
  'pg-boss works each occurrence once, though it is handed over twice',
  async () => {
    const { url, stop } = await backendUrl('postgres');
    onTestFinished(stop);
    const recipe = await codeBlock('existing-queues.md', 'pg-boss');
    expect(await runScript('pg-boss.mjs', [recipe], { DATABASE_URL: url }, node24Path())).toEqual({
      ...ONCE_EACH,
      repeat: null,
      addedAfterRemoval: true,
      singletonRepeats: true,
    });
  },
  400_000,
);
