import { expect, test } from 'vitest';
import { cluster, intercepted } from '../../cluster.fixture';
import { memoryBackend } from '../../storage/memory';

test('a weekly interval on a service that restarts daily still fires weekly', async () => {
  const { clock, started, fired } = cluster();
  for (let day = 0; day < 22; day++) {
    const kaal = await started({ every: '7d', metadata: { day } });
    await clock.advance('1d');
    await kaal.stop();
  }
  expect(fired).toEqual(['03-08 00:00:00', '03-15 00:00:00', '03-22 00:00:00']);
});

test('11:30 on Fridays, edited to 11:00 on Friday at 11:15, waits for next Friday', async () => {
  const { clock, started, fired, runs } = cluster();
  const old = await started({ cron: '30 11 * * 5' });
  await clock.advanceTo('2030-03-01T11:15:00Z');
  await old.stop();
  await started({ cron: '0 11 * * 5', lookback: 'forever' });
  await clock.advance('8d');
  expect(fired).toEqual(['03-08 11:00:00']);
  expect(await runs()).toHaveLength(1);
});

test('what was due under the old timing still fires or is recorded', async () => {
  const { clock, started, fired, runs } = cluster();
  await (await started({ cron: '* * * * *' })).stop();
  await clock.advance('330s');
  await started({ cron: '@daily' });
  await clock.advance('1s');
  expect(fired).toEqual(['03-01 00:04:00', '03-01 00:05:00']);
  expect(await runs({ state: 'missed' })).toMatchObject([{ count: 3 }]);
});

test('a schedule deleted from the code stops and is pruned, and runtime schedules stay', async () => {
  const { clock, started, node, fired } = cluster();
  await (await started({ cron: '0 * * * *' })).stop();
  const kaal = node();
  const calls = [];
  await kaal.schedules.put({ key: 'runtime', cron: '@daily', job: kaal.job('j', () => calls.push(1)) });
  await kaal.start();
  await clock.advance('6d');
  expect(await kaal.schedules.get('a')).toMatchObject({ state: 'undeclared' });
  await clock.advance('3d');
  expect((await kaal.schedules.list()).items.map(({ key }) => key)).toEqual(['runtime']);
  expect([fired.length, calls.length]).toEqual([0, 9]);
});

test('a schedule known only to the newer half of a deploy fires there, and is not pruned', async () => {
  const { clock, started, fired } = cluster();
  const older = await started({ key: 'other', cron: '@yearly' });
  const newer = await started({ cron: '@daily' });
  await clock.advance('10d');
  expect(fired).toHaveLength(10);
  expect(await older.schedules.get('a')).toMatchObject({ state: 'active', lastRun: { node: newer.nodeId } });
});

test('the definition registered last wins while it is held, and the older returns after a rollback', async () => {
  const { clock, started, fired } = cluster();
  await started({ cron: '10 * * * * *' });
  const newer = await started({ cron: '40 * * * * *' });
  await clock.advance('2m');
  await newer.stop();
  await clock.advance('2m');
  expect(fired).toEqual(['03-01 00:00:40', '03-01 00:01:40', '03-01 00:03:10']);
});

test('a definition from a node that came and went between two heartbeats is replaced', async () => {
  const { clock, started } = cluster();
  const kaal = await started({ cron: '@hourly' });
  await clock.advance('1s');
  await (await started({ cron: '@yearly' })).stop();
  await clock.advance('20s');
  expect(await kaal.schedules.get('a')).toMatchObject({ cron: '@hourly' });
});

test('a definition stays when its writer leaves but a third version holds it too', async () => {
  const { clock, started, enqueue } = cluster();
  const oldest = await started({ cron: '@hourly' });
  const writer = await started({ cron: '@daily' });
  const third = await started({ cron: '@daily' });
  third.register({ key: 'extra', cron: '@yearly', enqueue });
  await clock.advance('10s');
  await writer.stop();
  await clock.advance('1m');
  expect(await oldest.schedules.get('a')).toMatchObject({ cron: '@daily' });
});

test('a process that does not start writes nothing', async () => {
  const { node, enqueue } = cluster();
  const web = node();
  web.register({ key: 'a', cron: '@daily', enqueue });
  expect((await web.status()).schedules).toMatchObject([{ key: 'a', state: 'pending' }]);
  expect(await node().status()).toMatchObject({ schedules: [], nodes: [] });
});

test('a schedule registered after start fires, and stops when unregistered', async () => {
  const { clock, started, fired, enqueue } = cluster();
  const kaal = await started();
  kaal.register({ key: 'a', every: '10s', enqueue });
  await clock.advance('28s');
  expect(kaal.unregister('a')).toBe(true);
  await clock.advance('1m');
  expect(fired).toEqual(['03-01 00:00:10', '03-01 00:00:20']);
});

test('when the backend is emptied, schedules return and the gap is recorded', async () => {
  const { clock, backend, started, fired } = cluster();
  const emptied = memoryBackend({ clock }).open({ namespace: 'kaal', clock, timeout: 1000 });
  let flushed = false;
  const flushable = {
    ...backend,
    open(context) {
      const store = backend.open(context);
      return new Proxy({}, { get: (_, name) => (flushed ? emptied : store)[name]?.bind(flushed ? emptied : store) });
    },
  };
  const kaal = await started({ cron: '* * * * * *' }, { backend: intercepted(flushable, (_, call) => call()) });
  await clock.advance('6500ms');
  flushed = true;
  await clock.advance('6s');
  expect(fired.map((time) => Number(time.slice(-2)))).toEqual([1, 2, 3, 4, 5, 6, 11, 12]);
  expect((await kaal.runs.list({ state: 'missed' })).items).toMatchObject([{ count: 4 }]);
});

test('two instances in one process on one host are two nodes, until they stop', async () => {
  const { started } = cluster();
  const [a, b] = [await started(), await started()];
  expect((await a.nodes.list()).map(({ id }) => id).sort()).toEqual([a.nodeId, b.nodeId].sort());
  expect(a.nodeId).not.toBe(b.nodeId);
  await b.stop();
  expect(await a.nodes.list()).toMatchObject([{ id: a.nodeId, pid: process.pid }]);
});

test.each([{ overlap: 'skip' }, { from: 'finish' }])(
  'with %j, a run of a renamed job does not stop the schedule',
  async (fields) => {
    const { clock, node, enqueue, fired } = cluster();
    const deploy = async (name, handler) => {
      const kaal = node();
      kaal.register({ key: 'a', every: '1h', job: kaal.job(name, handler, { backoff: '10m' }), ...fields });
      await kaal.start();
      return kaal;
    };
    const old = await deploy('old', () => Promise.reject(new Error('no')));
    await clock.advance('61m');
    await old.stop();
    await deploy('new', (_, run) => enqueue(run));
    await clock.advance('1h');
    expect(fired).toEqual(['03-01 02:00:00']);
  },
);

test('a node warns of a queue that its schedules use and it does not work', async () => {
  const { started, logs } = cluster();
  await started({ cron: '@daily' }, { queues: { mail: {} } });
  expect(logs).toMatchObject([{ level: 'warn', message: expect.stringContaining("'default'") }]);
});
