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
