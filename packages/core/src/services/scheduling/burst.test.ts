import { expect, test } from 'vitest';
import { cluster, intercepted } from '../../cluster.fixture';

async function burst(options) {
  const { clock, node, backend } = cluster();
  const calls = [];
  const around = (method, call) => {
    if (method === 'fire' || method === 'settle') calls.push(method);
    return call();
  };
  const kaal = node({ backend: intercepted(backend, around), queues: { default: { concurrency: 100 } } });
  let succeeded = 0;
  kaal.on('succeeded', () => succeeded++);
  for (let n = 0; n < 600; n++) kaal.register({ key: `k${n}`, cron: '1 0 * * *', enqueue: () => {}, ...options });
  await kaal.start();
  await clock.advance('61s');
  expect(succeeded).toBe(600);
  return calls;
}

test("a large burst's firings go ahead of its results", async () => {
  const calls = await burst({});
  expect(calls.indexOf('settle')).toBeGreaterThan(calls.lastIndexOf('fire'));
});

test('a run that a crash would repeat keeps its slot until its result is stored', async () => {
  const calls = await burst({ maxAttempts: 2 });
  expect(calls.indexOf('settle')).toBeLessThan(calls.lastIndexOf('fire'));
});

test("a node fires a frozen node's part of a burst before it stores its results", async () => {
  const { clock, node, backend } = cluster();
  const calls = [];
  const noting = (method, call) => {
    if (method === 'fire' || method === 'settle') calls.push(method);
    return call();
  };
  const failing = (method, call) => (method === 'fire' ? Promise.reject(new Error('frozen')) : call());
  const fired = [];
  for (const around of [noting, failing]) {
    const kaal = node({ backend: intercepted(backend, around), queues: { default: { concurrency: 100 } } });
    for (let n = 0; n < 600; n++) kaal.register({ key: `k${n}`, cron: '1 0 * * *', enqueue: () => fired.push(n) });
    await kaal.start();
  }
  await clock.advance('61s');
  expect([fired.length, new Set(fired).size]).toEqual([600, 600]);
  expect(calls.indexOf('settle')).toBeGreaterThan(calls.lastIndexOf('fire'));
});
