import { expect, test, vi } from 'vitest';
import { cluster, intercepted } from '../../cluster.fixture';

test('a retry whose reply was lost is still reported, though the run has been claimed again', async () => {
  const { clock, backend, started, logs } = cluster();
  let lose = true;
  const lossy = intercepted(backend, async (method, call) => {
    const result = await call();
    if (method !== 'settle' || !lose) return result;
    lose = false;
    throw new Error('connection reset');
  });
  const kaal = await started(undefined, { backend: lossy });
  const retrying = vi.fn();
  kaal.on('retrying', retrying);
  const handler = vi.fn().mockRejectedValueOnce(new Error('Once.'));
  await kaal.job('j', handler, { backoff: '1ms' }).enqueue();
  await clock.advance('10s');
  expect([handler.mock.calls.length, retrying.mock.calls.length]).toEqual([2, 1]);
  expect(logs.filter(({ message }) => /not recorded/.test(message))).toEqual([]);
});
