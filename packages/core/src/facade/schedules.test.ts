import { expect, test, vi } from 'vitest';
import { cluster, short } from '../cluster.fixture';
import { internalsOf } from './host-access';

test('a pause outlasts a deploy, and resuming starts from now with a record of what was skipped', async () => {
  const { clock, started, node, fired, runs } = cluster();
  const old = await started({ cron: '* * * * *' });
  await clock.advance('58s');
  expect(await node().schedules.pause('a')).toMatchObject({ state: 'paused', nextFireTime: null });
  await clock.advance('1m');
  await old.stop();
  await started({ cron: '* * * * *', priority: 1 });
  await clock.advance('92s');
  await node().schedules.resume('a');
  await clock.advance('1m');
  expect(fired).toEqual(['03-01 00:04:00']);
  expect(await runs({ state: 'skipped' })).toMatchObject([{ count: 3, reason: 'The schedule was paused.' }]);
});

test('a disabled schedule does not fire, and has nothing to catch up once enabled', async () => {
  const { clock, started, fired, runs } = cluster();
  const kaal = await started({ cron: '* * * * *', enabled: false });
  await clock.advance('150s');
  expect(await kaal.schedules.get('a')).toMatchObject({ state: 'disabled' });
  await kaal.stop();
  await started({ cron: '* * * * *' });
  await clock.advance('1m');
  expect([fired, (await runs()).length]).toEqual([['03-01 00:03:00'], 1]);
});

test('a runtime schedule put by a process without the job fires on one that has it, until removed', async () => {
  const { clock, started, node } = cluster();
  const handler = vi.fn();
  (await started()).job('digest', handler);
  const web = node();
  const put = (payload) => web.schedules.put({ key: 'd:7', every: '1h', job: 'digest', payload });
  expect(await put({ text: '{{key}}' })).toMatchObject({ source: 'runtime', description: 'Every hour' });
  await clock.advance('90m');
  await put({ text: 'edited' });
  await clock.advance('30m');
  expect([await web.schedules.remove('d:7'), await web.schedules.remove('d:7')]).toEqual([true, false]);
  await clock.advance('5h');
  expect(handler.mock.calls.map(([{ text }, run]) => `${text} ${short(run.fireTime)}`)).toEqual([
    '{{key}} 03-01 01:00:00',
    'edited 03-01 02:00:00',
  ]);
});

test('a declared schedule cannot be put over or removed, and a stored one cannot hold a function', async () => {
  const { started, node, enqueue } = cluster();
  await started({ cron: '@daily' });
  const { schedules } = node();
  await expect(schedules.put({ key: 'a', cron: '@daily', job: 'j' })).rejects.toMatchObject({ code: 'CONFLICT' });
  await expect(schedules.remove('a')).rejects.toMatchObject({ code: 'CONFLICT' });
  await expect(schedules.put({ key: 'b', cron: '@daily', enqueue })).rejects.toThrow('cannot hold a function');
  await expect(schedules.pause('b')).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

test('trigger and backfill add runs from any process, and leave the occurrences alone', async () => {
  const { clock, started, node, fired } = cluster('2030-03-01T12:00:00Z', { enableLogDispatchRegistry: true });
  await started({ cron: '@daily', overlap: 'skip' });
  const operator = node();
  expect(await operator.schedules.trigger('a')).toMatchObject({ origin: 'trigger', state: 'waiting' });
  await clock.advance('1s');
  expect(await operator.schedules.backfill('a', { from: '2030-02-28', to: '2030-04-01' })).toHaveLength(2);
  await clock.advance('1d');
  expect(fired).toEqual(['03-01 12:00:00', '02-28 00:00:00', '03-01 00:00:00', '03-02 00:00:00']);
  const asked = ['2030-02-27', '2030-02-28', '2030-03-01T12:00:00Z', '2030-03-02'];
  expect(await Promise.all(asked.map((time) => operator.dispatched('a', time)))).toEqual([false, true, false, true]);
  await expect(operator.schedules.backfill('a', { from: '1970-01-01', to: '2030-01-01' })).rejects.toThrow(
    'over the limit',
  );
});

test("without the dispatch log only failures and each schedule's last success are kept, until the retention", async () => {
  const { clock, started, runs } = cluster();
  const enqueue = ({ fireTime }) => fireTime.getUTCHours() !== 2 || Promise.reject(new Error('no'));
  const kaal = await started({ cron: '0 1-4 1 3 *', enqueue });
  await clock.advance('6d');
  expect((await runs()).map((run) => `${short(run.fireTime)} ${run.state}`)).toEqual([
    '03-01 02:00:00 failed',
    '03-01 04:00:00 succeeded',
  ]);
  await expect(kaal.dispatched('a', new Date())).rejects.toThrow('enableLogDispatchRegistry');
  await clock.advance('2d');
  expect([await runs(), (await kaal.schedules.get('a')).lastRun.state]).toEqual([[], 'succeeded']);
});

test('lists are paged, with stored and pending schedules in one order', async () => {
  const { node, enqueue } = cluster();
  const kaal = node();
  await kaal.schedules.putMany(['b', '😀', 'B'].map((key) => ({ key, cron: '@daily', job: 'j' })));
  for (const key of ['a', '～']) kaal.register({ key, cron: '@daily', enqueue });
  const pages = [];
  for (let after: string | undefined; after !== null; ) {
    const page = await kaal.schedules.list({ limit: 2, after });
    pages.push(page.items.map(({ key }) => key));
    after = page.next;
  }
  expect(pages).toEqual([['B', 'a'], ['b', '～'], ['😀']]);
});

test('runs are filtered by time and paged, and a change to one names what is wrong', async () => {
  const { clock, started } = cluster(undefined, { enableLogDispatchRegistry: true });
  const { runs } = await started({ cron: '@hourly' });
  await clock.advance('6h');
  const filter = { since: '2030-03-01T02:00:00Z', until: '2030-03-01T05:00:00Z', limit: 2 };
  const first = await runs.list(filter);
  const second = await runs.list({ ...filter, after: first.next });
  expect([...first.items, ...second.items].map((run) => run.fireTime.getUTCHours())).toEqual([4, 3, 2]);
  expect(second.next).toBeNull();
  await expect(runs.retry(first.next)).rejects.toThrow('is succeeded: only a failed');
  await expect(runs.cancel('nonsense')).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await expect(runs.discard(undefined)).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  expect([await runs.discard({}), await runs.discard({ state: 'succeeded' })]).toEqual([0, 6]);
});

test('overdue is raised once across the cluster for each lapse', async () => {
  const { clock, started } = cluster();
  let broken = true;
  const schedule = {
    cron: '@hourly',
    expectSuccessWithin: '90m',
    enqueue: () => !broken || Promise.reject(new Error('no')),
  };
  const [nodes, overdue] = [[await started(schedule), await started(schedule)], vi.fn()];
  for (const kaal of nodes) kaal.on('overdue', overdue);
  await clock.advance('89m');
  expect(overdue).not.toHaveBeenCalled();
  await clock.advance('5h');
  expect([overdue.mock.calls, (await nodes[0].status()).overdue]).toMatchObject([
    [[{ schedule: { key: 'a' } }]],
    ['a'],
  ]);
  broken = false;
  await clock.advance('1h');
  expect((await nodes[0].status()).overdue).toEqual([]);
  broken = true;
  await clock.advance('5h');
  expect(overdue).toHaveBeenCalledTimes(2);
});

test("a file's placeholders are filled in for each occurrence", async () => {
  const { node } = cluster();
  const [kaal, handler] = [node(), vi.fn()];
  kaal.job('j', handler);
  const payload = { at: '{{fire_time.iso8601}}', unix: '{{ fire_time.unix }}', list: ['{{key}}/{{idempotency_key}}'] };
  internalsOf(kaal).declareFile([{ key: '$&', cron: '@daily', job: 'j', payload }]);
  await kaal.tick();
  expect(handler.mock.calls[0][0]).toEqual({
    at: '2030-03-01T00:00:00Z',
    unix: 1898553600,
    list: ['$&/kaal-$&-1898553600'],
  });
  expect(() =>
    internalsOf(kaal).declareFile([{ key: 'b', cron: '@daily', job: 'j', payload: '{{firetime.unix}}' }]),
  ).toThrow("unknown placeholder '{{firetime.unix}}'. Did you mean 'fire_time.unix'?");
});

test('a filter with a missing value, or a promise, does not match every run', async () => {
  const kaal = cluster().node();
  const run = kaal.enqueue('j');
  await expect(kaal.runs.cancel({ key: undefined })).rejects.toThrow('key for runs.cancel()');
  await expect(kaal.runs.cancel(run)).rejects.toThrow('but got a Promise');
  await expect(kaal.enqueue('j', 1, new Date(0))).rejects.toThrow('expected an object');
  await run;
  expect((await kaal.runs.list({ after: null })).items).toMatchObject([{ state: 'waiting' }]);
});

test('dispatched throws for a time whose run may have been pruned', async () => {
  const kaal = cluster().node({ enableLogDispatchRegistry: true });
  await expect(kaal.dispatched('a', '2030-02-01')).rejects.toThrow('older than the retention');
});

test("catchUp: 'none' allows the lateness that the schedule's own lookback gives", async () => {
  const { clock, started, fired } = cluster();
  await started({ cron: '* * * * *', catchUp: 'none', lookback: '30s' });
  await clock.jump('80s');
  expect(fired).toEqual(['03-01 00:01:00']);
});
