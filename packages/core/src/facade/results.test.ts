import { expect, test } from 'vitest';
import { cluster, intercepted } from '../cluster.fixture';

function counting(backend, counted) {
  const calls = { count: 0 };
  const around = (method, call) => {
    if (method === counted) calls.count++;
    return call();
  };
  return Object.assign(calls, { backend: intercepted(backend, around) });
}

test('without keep, result rejects at once and names it', async () => {
  const job = cluster()
    .node()
    .job('work', () => 1);
  await expect(job.result((await job.enqueue()).id)).rejects.toThrow(/keep/);
});

test('result rejects for a failure, a timeout and an aborted signal', async () => {
  const { clock, node } = cluster();
  const kaal = node({ keep: '1d' });
  const job = kaal.job('work', (_, run) => run.fail(new Error('Declined.')));
  await kaal.start();
  const [failing, later] = await job.enqueueMany([{}, { delay: '1d' }]);
  const halt = new AbortController();
  const errors = [
    job.result(failing.id),
    job.result(later.id, { timeout: '5s' }),
    job.result(later.id, { signal: halt.signal }),
  ].map((result) => result.catch((error) => error));
  await clock.advance('1s');
  halt.abort('halted');
  await clock.advance('5s');
  expect(await Promise.all(errors)).toMatchObject([
    { code: 'RUN_FAILED', message: expect.stringContaining('Declined.'), run: { id: failing.id } },
    { code: 'TIMEOUT' },
    'halted',
  ]);
});

test('a thousand waiters share each query', async () => {
  const { clock, node, backend } = cluster(undefined, { keep: '1d' });
  const reads = counting(backend, 'getRuns');
  const client = node({ backend: reads.backend });
  const worker = node();
  const job = worker.job('work', (n) => n);
  await worker.start();
  const runs = await job.enqueueMany(Array.from({ length: 1000 }, (_, payload) => ({ payload, delay: '2s' })));
  const results = Promise.all(runs.map(({ id }) => client.runs.result(id)));
  await clock.advance('3s');
  expect(await results).toEqual(runs.map(({ payload }) => payload));
  expect(reads.count).toBeLessThan(20);
});

test.for([1n, 'x'.repeat(2 ** 20)])('a result that cannot be stored is null, with a warning (%#)', async (value) => {
  const { node, logs } = cluster();
  const kaal = node();
  const job = kaal.job('work', () => value, { keep: '1h' });
  const { id } = await job.enqueue();
  await kaal.tick();
  expect(await job.result(id)).toBeNull();
  expect(logs).toContainEqual(expect.objectContaining({ level: 'warn', message: expect.stringContaining('null') }));
});

test('a kept run goes when its time has passed', async () => {
  const { clock, node } = cluster();
  const kaal = node();
  const { id } = await kaal.job('work', () => 1).enqueue(undefined, { keep: '1h' });
  for (const kept of [true, true, false]) {
    await kaal.tick();
    expect(Boolean(await kaal.runs.get(id))).toBe(kept);
    await clock.advance('40m');
  }
});

test.for([200, 0])('progress and the last %i lines are written once a second', async (logLines) => {
  const { clock, node, backend } = cluster();
  const writes = counting(backend, 'record');
  const kaal = node({ backend: writes.backend, keep: '1d', ...(logLines === 0 && { logLines }) });
  const job = kaal.job('work', async (_, run) => {
    for (let done = 1; done <= 300; done++) {
      run.progress({ done });
      run.logger.info(`line ${done}`);
      await new Promise((resolve) => clock.timer(10, resolve));
    }
  });
  await kaal.start();
  const { id } = await job.enqueue();
  await clock.advance('4s');
  const { progress, logs } = await kaal.runs.get(id);
  expect([progress, logs.length, logs[0]?.message]).toEqual([
    { done: 300 },
    logLines,
    logLines ? 'line 101' : undefined,
  ]);
  expect([3, 4]).toContain(writes.count);
});

test("a job's listener hears of that job alone", async () => {
  const kaal = cluster().node();
  const [mine, other] = ['mine', 'other'].map((name) => kaal.job(name, () => {}));
  const heard = [];
  mine.on('succeeded', ({ run }) => heard.push(run.job));
  await Promise.all([mine.enqueue(), other.enqueue()]);
  await kaal.tick();
  expect(heard).toEqual(['mine']);
});
