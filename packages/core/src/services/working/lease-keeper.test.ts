import { expect, test, vi } from 'vitest';
import { cluster, intercepted } from '../../cluster.fixture';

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

test('a node that holds two leases of one run gives up the earlier and keeps the later', async () => {
  const { clock, backend, started, runs } = cluster();
  const open = vi.spyOn(backend, 'open');
  const kaal = await started();
  const store = open.mock.results[0].value;
  const signals = [];
  const job = kaal.job('j', (_, { signal }) => signals.push(signal) && clock.sleep('2m'));
  // It ends between the second lease and the first renewal, which changes the set of held runs.
  await kaal.job('short', () => clock.sleep('3s')).enqueue();
  await clock.advance('100ms');
  const { id } = await job.enqueue();
  await clock.advance('100ms');

  // The lease is ended as another node's reaper would end it, and the same node claims the run again.
  const [{ token }] = await store.listRuns({ job: 'j', limit: 1 });
  await store.settle([{ id, token, state: 'waiting' }]);
  await clock.advance('1s');
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
  await clock.advance('1m');
  expect(signals.map(({ reason }) => reason?.code)).toEqual(['LEASE_LOST', undefined]);
  await clock.advance('2m');
  expect([signals.length, await runs()]).toEqual([2, []]);
});
