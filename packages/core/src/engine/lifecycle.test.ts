import { expect, test, vi } from 'vitest';
import { cluster, intercepted, severable, untilAborted } from '../cluster.fixture';
import { configure, createKaal, KaalError, memoryBackend } from '../index';

test('stop waits for a run, and the instance can start again', async () => {
  const { clock, started, runs } = cluster(undefined, { enableLogDispatchRegistry: true });
  const kaal = await started({ cron: '* * * * *', enqueue: () => clock.sleep('10s') }, { shutdownTimeout: '1m' });
  await clock.advance('61s');
  await Promise.all([kaal.stop(), clock.advance('2m')]);
  expect([kaal.running, await runs()]).toMatchObject([false, [{ state: 'succeeded' }]]);
  await Promise.all([kaal.start(), kaal.start()]);
  await clock.advance('11s');
  expect([kaal.running, (await runs({ state: 'succeeded' })).length]).toEqual([true, 3]);
});

test('past shutdownTimeout a run is handed back if an attempt remains, and is otherwise lost', async () => {
  const { started, runs } = cluster();
  const kaal = await started(undefined, { shutdownTimeout: '20ms' });
  const job = kaal.job('j', (obeys, run) => (obeys ? untilAborted(run).catch(() => {}) : new Promise(() => {})));
  await job.enqueueMany([{ payload: true }, { payload: false }, { payload: true, maxAttempts: 1 }]);
  await vi.waitFor(async () => expect(await runs({ state: 'running' })).toHaveLength(3));
  await kaal.stop();
  expect((await runs()).map(({ state, errors }) => `${state} ${errors[0].code}`)).toEqual([
    'waiting SHUTDOWN',
    'waiting SHUTDOWN',
    'lost SHUTDOWN',
  ]);
});

test('stop returns while the backend is silent, and says what it could not record', async () => {
  const { backend, started, runs, logs } = cluster();
  let silent = false;
  const muted = intercepted(backend, (_, call) => (silent ? new Promise(() => {}) : call()));
  const kaal = await started(undefined, { backend: muted, backendTimeout: '1h' });
  await kaal.job('j', (_, run) => untilAborted(run)).enqueue();
  await vi.waitFor(async () => expect(await runs({ state: 'running' })).toHaveLength(1));
  silent = true;
  await kaal.stop();
  expect(logs.at(-1).message).toContain('could not be recorded');
});

test('a stop during start leaves nothing running', async () => {
  const { clock, node, fired, enqueue } = cluster();
  const kaal = node();
  kaal.register({ key: 'a', cron: '* * * * * *', enqueue });
  for (let turns = 0; turns < 60; turns += 3) {
    const starting = kaal.start();
    for (let turn = 0; turn < turns * 5; turn++) await null;
    await Promise.all([kaal.stop(), starting]);
    expect(kaal.running).toBe(false);
  }
  await clock.advance('10s');
  expect([fired, await kaal.nodes.list()]).toEqual([[], []]);
});

test('an unreachable backend is a clear error at start, without its password', async () => {
  const refuse = () => Promise.reject(new Error('connect ECONNREFUSED postgres://app:s3cr@t@db/x?password=hunter2'));
  const kaal = createKaal({ backend: intercepted(memoryBackend(), refuse), logger: false });
  const error = await kaal.start().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(KaalError);
  expect(error.message).toBe(
    'The memory backend at test failed: connect ECONNREFUSED postgres://app:***@db/x?password=***',
  );
  expect(kaal.running).toBe(false);
});

test('a call that gets no answer times out', async () => {
  const silent = intercepted(memoryBackend(), () => new Promise(() => {}));
  const kaal = createKaal({ backend: silent, backendTimeout: '10ms' });
  await expect(kaal.runs.list()).rejects.toThrow('no answer within');
});

test('start can be tried again after it failed', async () => {
  const { backend, node } = cluster();
  const link = severable(backend);
  const kaal = node({ backend: link.backend });
  link.down = true;
  await expect(kaal.start()).rejects.toMatchObject({ code: 'BACKEND_UNAVAILABLE' });
  link.down = false;
  await kaal.start();
  expect(kaal.running).toBe(true);
});

test('an unknown job, or a schedule file that nothing loaded, fails the start and writes nothing', async () => {
  const { node } = cluster();
  const kaal = node();
  kaal.job('sendReport', () => {});
  kaal.register({ key: 'a', cron: '@daily', job: 'sendReprot' });
  await expect(kaal.start()).rejects.toThrow("there is no job 'sendReprot'. Did you mean 'sendReport'?");
  await expect(node({ schedulerConfigPath: 'x.yml' }).start()).rejects.toMatchObject({ code: 'INVALID_CONFIG' });
  expect((await node().schedules.list()).items).toEqual([]);
});

test('configure gives one instance, whose options can grow until it is used', async () => {
  const kaal = configure({ namespace: 'one', logger: false });
  kaal.register({ key: 'a', cron: '0 9 * * *', enqueue() {} });
  expect(configure({ timeZone: 'Asia/Tokyo' })).toBe(kaal);
  expect(await configure().status()).toMatchObject({ namespace: 'one', schedules: [{ timeZone: 'Asia/Tokyo' }] });
  expect(() => configure({ namespace: 'two' })).toThrow('already in use, so namespace cannot change');
});

test('an instance that falls back to memory although KAAL_BACKEND_URL is set says so', async () => {
  const { node, logs } = cluster();
  vi.stubEnv('KAAL_BACKEND_URL', 'file:kaal.db');
  await Promise.all([node().enqueue('j'), node({ backend: undefined }).enqueue('j')]).finally(vi.unstubAllEnvs);
  expect(logs).toMatchObject([{ level: 'warn', message: expect.stringContaining('keeps its data in memory') }]);
});
