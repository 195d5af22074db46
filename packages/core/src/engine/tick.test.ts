import { expect, test } from 'vitest';
import { cluster, severable } from '../cluster.fixture';

test("a first tick fires a new schedule's latest occurrence, and no later tick repeats it", async () => {
  const { clock, node, fired, enqueue } = cluster('2030-03-01T00:00:20Z');
  const tick = () => {
    const kaal = node();
    kaal.register({ key: 'a', cron: '* * * * *', enqueue });
    return kaal.tick();
  };
  const summaries = await Promise.all([tick(), tick(), tick()]);
  expect(summaries.map((summary) => summary.succeeded).sort()).toEqual([0, 0, 1]);
  await clock.advance('1m');
  expect(await tick()).toMatchObject({ fired: 1, succeeded: 1, nextAt: new Date('2030-03-01T00:02:00Z') });
  expect(fired).toEqual(['03-01 00:00:00', '03-01 00:01:00']);
  expect(await node().nodes.list()).toEqual([]);
});

test('two versions that tick in turn never fire an occurrence twice', async () => {
  const { node, fired, enqueue } = cluster('2030-03-01T00:00:20Z');
  for (const cron of ['* * * * *', '0 * * * *', '* * * * *']) {
    const kaal = node();
    kaal.register({ key: 'a', cron, enqueue });
    await kaal.tick();
  }
  expect(fired).toEqual(['03-01 00:00:00']);
});

test('ticks further apart than the lookback say what was missed and what to set', async () => {
  const { clock, node, enqueue, logs } = cluster();
  const kaal = node();
  kaal.register({ key: 'a', cron: '* * * * *', enqueue });
  await kaal.tick();
  await clock.advance('10m');
  const { fired, missed, warnings } = await kaal.tick();
  expect([fired, missed]).toEqual([3, 7]);
  expect(warnings).toEqual([expect.stringMatching(/missed 7 .*windowLookback .*'9m'/)]);
  expect(logs.map(({ message }) => message)).toContain(warnings[0]);
});

test('a tick stays for the lookahead and fires on time', async () => {
  const { clock, node, calledAt, enqueue } = cluster('2030-03-01T00:00:01Z');
  const kaal = node({ windowLookahead: 25, windowLookback: 0 });
  kaal.register({ key: 'a', cron: '5,15,25,35 * * * * *', enqueue });
  const summary = kaal.tick();
  await clock.advance('1m');
  expect(await summary).toMatchObject({ fired: 3, succeeded: 3 });
  expect(calledAt).toEqual(['03-01 00:00:05', '03-01 00:00:15', '03-01 00:00:25']);
});

test('a tick works due jobs and what they enqueue, and leaves a retry for a later one', async () => {
  const { clock, node } = cluster();
  const kaal = node();
  const child = kaal.job('child', (_, run) => run.attempt > 1 || Promise.reject(new Error('once')));
  await kaal.job('parent', () => child.enqueue()).enqueue();
  expect(await kaal.tick()).toMatchObject({ succeeded: 1, retrying: 1 });
  await clock.advance('1m');
  expect(await kaal.tick()).toMatchObject({ succeeded: 1, retrying: 0, nextAt: null });
});

test('a tick on a started node leaves it running', async () => {
  const { clock, started, fired } = cluster();
  const kaal = await started({ cron: '* * * * *' });
  expect(await kaal.tick()).toMatchObject({ fired: 0 });
  await clock.advance('1m');
  expect([kaal.running, fired.length]).toEqual([true, 1]);
});

test('a tick rejects when the backend is down, and works once it is back', async () => {
  const { backend, node, enqueue } = cluster();
  const link = severable(backend);
  const kaal = node({ backend: link.backend });
  kaal.register({ key: 'a', cron: '* * * * *', enqueue });
  link.down = true;
  await expect(kaal.tick()).rejects.toMatchObject({ code: 'BACKEND_UNAVAILABLE' });
  link.down = false;
  expect(await kaal.tick()).toMatchObject({ succeeded: 1 });
});

test('a schedule that was removed or pruned is not fired again by the next tick', async () => {
  const { clock, node, started, fired, enqueue } = cluster();
  const tick = () => {
    const kaal = node();
    kaal.register({ key: 'a', cron: '@monthly', lookback: '31d', enqueue });
    return kaal.tick();
  };
  await tick();
  await clock.advance('1m');
  await node().schedules.remove('a');
  await tick();
  const pruner = await started();
  for (let day = 0; day < 10; day++) await clock.advance('1d');
  expect(await pruner.schedules.get('a')).toBeNull();
  await tick();
  expect(fired).toEqual(['03-01 00:00:00']);
});

test('a tick backdates a new schedule through a lookback that is longer than the retention', async () => {
  const { node, fired, enqueue } = cluster();
  const kaal = node();
  kaal.register({ key: 'a', cron: '@yearly', lookback: 'forever', enqueue });
  await kaal.tick();
  expect(fired).toEqual(['01-01 00:00:00']);
});

test('a tick does not backdate a schedule that was disabled', async () => {
  const { clock, node, fired, enqueue } = cluster();
  for (const enabled of [false, true]) {
    const kaal = node();
    kaal.register({ key: 'a', cron: '* * * * *', enabled, enqueue });
    await kaal.tick();
    await clock.advance('70s');
  }
  expect(fired).toEqual([]);
});

test('a slow handler in one tick does not hold up the next', async () => {
  const { clock, node, fired, enqueue } = cluster();
  const kaal = node();
  kaal.register({ key: 'slow', cron: '@daily', enqueue: () => clock.sleep('10m') });
  kaal.register({ key: 'a', cron: '* * * * *', enqueue });
  const first = kaal.tick();
  await clock.advance('1m');
  expect(await kaal.tick()).toMatchObject({ fired: 1, succeeded: 1 });
  expect(fired).toEqual(['03-01 00:00:00', '03-01 00:01:00']);
  await clock.advance('10m');
  await first;
  expect([(await kaal.schedules.get('slow')).lastRun.state, await kaal.nodes.list()]).toEqual(['succeeded', []]);
});

test('a tick ends although jobs keep arriving', async () => {
  const { clock, node } = cluster();
  const kaal = node();
  const job = kaal.job('j', () => clock.sleep('10s').then(() => job.enqueue()));
  await job.enqueue();
  const summary = kaal.tick();
  await clock.advance('5m');
  expect((await summary).succeeded).toBeLessThan(12);
});

test('stop finishes a tick that was just asked for, without staying for its lookahead', async () => {
  const { node, enqueue } = cluster();
  const kaal = node({ shutdownTimeout: '1m', windowLookahead: '1h' });
  kaal.register({ key: 'a', cron: '* * * * *', enqueue });
  const [summary] = await Promise.all([kaal.tick(), kaal.stop()]);
  expect(summary).toMatchObject({ fired: 1, succeeded: 1 });
});
