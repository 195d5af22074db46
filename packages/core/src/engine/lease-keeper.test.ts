import { expect, test, vi } from 'vitest';
import { cluster, intercepted } from '../cluster.fixture';

test('a claim that was given up, and goes on leasing, loses no run', async () => {
  const { clock, backend, started, runs } = cluster();
  let goOn: (() => Promise<unknown>) | undefined;
  const slow = intercepted(backend, async (method, call) => {
    const result = await call();
    if (method !== 'claim' || goOn || result.runs.length === 0) return result;
    goOn = call;
    throw new Error('no answer');
  });
  const kaal = await started(undefined, { backend: slow });
  const handler = vi.fn();
  await kaal.job('j', handler, { maxAttempts: 1 }).enqueue();
  await clock.advance('1s');
  expect(handler).toHaveBeenCalledTimes(1);

  // The same call, with the same token, takes one more run before the node's next claim.
  await kaal.queues.pause('default');
  await kaal.enqueue('j');
  await kaal.queues.resume('default');
  expect(await goOn?.()).toMatchObject({ runs: [{ job: 'j' }] });
  await clock.advance('5m');
  expect(await runs()).toEqual([]);
  expect(handler).toHaveBeenCalledTimes(2);
});

test('one failed claim does not make every later lease cost a renewal', async () => {
  const { clock, backend, started } = cluster();
  let [failed, renewals] = [false, 0];
  const shaky = intercepted(backend, (method, call) => {
    if (method === 'renew') renewals++;
    if (method !== 'claim' || failed) return call();
    failed = true;
    return Promise.reject(new Error('connection reset'));
  });
  const kaal = await started(undefined, { backend: shaky });
  const job = kaal.job('j', () => clock.sleep('1m'));
  for (let count = 0; count < 40; count++) {
    await job.enqueue();
    await clock.advance('100ms');
  }
  expect(failed).toBe(true);
  expect(renewals).toBeLessThan(5);
});
