import { expect, test } from 'vitest';
import { createHandler } from '../handler';
import { BEARER, outcome, served, TOKEN } from '../served.fixture';
import { ROUTES } from '../table';

const items = (count, payload = (n) => n) => Array.from({ length: count }, (_, n) => ({ payload: payload(n) }));
const failing = (kaal, name, message = () => 'no') =>
  kaal.job(name, (payload) => Promise.reject(new Error(message(payload))), { maxAttempts: 1 });

test.each(ROUTES.filter(({ method, path }) => method === 'POST' && path.startsWith('api/')))(
  'POST /$path refuses a body over the limit, and an unknown field, before the backend is asked',
  async ({ path }) => {
    const { send, link } = served({ edit: true });
    expect(await outcome(send('POST', path, BEARER, { key: 'k'.repeat(1_100_000) }))).toBe('413 LIMIT_EXCEEDED');
    expect(await outcome(send('POST', path, BEARER, { command: 'true' }))).toBe('400 INVALID_OPTION');
    expect(link.calls).toBe(0);
  },
);

test.each(ROUTES.filter(({ edit }) => edit))('POST /$path is off until routes.edit is set', async ({ path }) => {
  const body = path.endsWith('remove') ? { key: 'a' } : { key: 'a', cron: '@daily', job: 'j' };
  expect(await outcome(served().send('POST', path, BEARER, body))).toBe('404 NOT_FOUND');
  expect(await outcome(served({ edit: true, readOnly: true }).send('POST', path, BEARER, body))).toBe('403 READ_ONLY');
  expect(await outcome(served({ edit: true }).send('POST', path, BEARER, body))).toBe('200');
});

test('a short token draws a warning that does not show it', () => {
  const warnings = [];
  const logger = { debug() {}, info() {}, error() {}, warn: (_, message) => warnings.push(message) };
  const { kaal } = served({}, { logger });
  expect(warnings).toEqual([]);
  createHandler(kaal, { token: 'zq' });
  expect(warnings).toEqual([expect.stringMatching(/^routes.token has fewer than 16(?!.*zq)/)]);
});

test('noise hides no quiet job or runtime schedule, and what is mended leaves the overview', async () => {
  const { kaal, get, post, clock, link } = served();
  const [quiet, noisy] = [failing(kaal, 'quiet'), failing(kaal, 'noisy')];
  await kaal.schedules.put({ key: 'user:7', cron: '1 0 * * *', job: failing(kaal, 'digest') });
  await kaal.start();
  const ids = (await quiet.enqueueMany(items(12))).map(({ id }) => id);
  await clock.advance('2m');
  const names = async () => (await get('api/problems')).runs.map(({ latest }) => latest.key ?? latest.job).sort();
  const calls = [];
  for (const count of [200, 2_000]) {
    await noisy.enqueueMany(items(count));
    await clock.advance('1m');
    link.calls = 0;
    expect(await names()).toEqual(['noisy', 'quiet', 'user:7']);
    calls.push(link.calls);
  }
  expect(calls[1]).toBeLessThanOrEqual(calls[0]);
  for (const id of ids.slice(1)) await kaal.runs.discard(id);
  expect(await names()).toEqual(['noisy', 'quiet', 'user:7']);
  await post('api/runs/discard', { filter: { job: 'quiet' } });
  expect(await names()).toEqual(['noisy', 'user:7']);
});

test('failures are grouped by job and error, and a group is counted and then changed', async () => {
  const { kaal, get, post, clock } = served();
  const errors = [
    (n) => `Order ${n} of u${n}@x.test is gone.`,
    () => 'The shop answered 502',
    () => 'The shop answered 404',
  ];
  const job = failing(kaal, 'sync', (n) => errors[n % 4 || 0]?.(n) ?? errors[0](n));
  await kaal.start();
  await job.enqueueMany(items(1_200));
  await clock.advance('1s');
  const { items: groups, looked } = await get('api/failures');
  expect(groups.map(({ count, error }) => `${count} ${error}`).sort()).toEqual([
    '300 Error: The shop answered 404',
    '300 Error: The shop answered 502',
    '600 Error: Order # of # is gone.',
  ]);
  expect(looked).toMatchObject({ count: 1_200, all: true });
  expect((await get('api/failures?scan=10')).looked).toMatchObject({ count: 10, all: false });
  const filter = { group: groups[0].id };
  const { newest, matched } = await post('api/runs/discard', { filter, dryRun: true });
  await job.enqueue(0);
  await clock.advance('1s');
  expect([matched, await post('api/runs/discard', { filter, newest })]).toEqual([600, { changed: 600 }]);
  expect((await get('api/failures')).items.map(({ count }) => count)).toEqual([300, 300, 1]);
});

test('a search says how far it looked, and goes on from there', async () => {
  const { kaal, get } = served();
  const { id } = await kaal.enqueue('mail', { to: 'Ada "the" First' });
  await kaal.enqueueMany('other', items(700));
  const search = (query) => get(`api/runs?${new URLSearchParams(query)}`);
  const first = await search({ search: 'ada "the"', in: 'payload', scan: 600 });
  expect(first).toMatchObject({ items: [], looked: { count: 600, all: false } });
  const second = await search({ search: 'ada "the"', scan: 600, after: first.next });
  expect(second).toMatchObject({ items: [{ id }], next: null, looked: { count: 101, all: true } });
  expect((await search({ search: id, scan: 1 })).items).toMatchObject([{ id }]);
  expect((await search({ search: 'ada', in: 'error' })).items).toEqual([]);
  const page = await search({ search: 'THE', in: 'name', limit: 300 });
  expect((await search({ search: 'THE', in: 'name', limit: 1000, after: page.next })).items).toHaveLength(400);
  await kaal.schedules.putMany(['a:Team', 'b', 'c:team'].map((key) => ({ key, cron: '@daily', job: 'j' })));
  expect(await get('api/schedules?search=team&limit=1')).toMatchObject({ items: [{ key: 'a:Team' }], next: 'a:Team' });
  expect(await get('api/schedules?search=team&after=a:Team')).toMatchObject({ items: [{ key: 'c:team' }], next: null });
});

test('with scan, the ended runs of a quiet queue or a node are sought only so far', async () => {
  const { kaal, get, clock } = served();
  const { id } = await kaal
    .job('rare', () => Promise.reject(new Error('no')), { maxAttempts: 1, queue: 'q' })
    .enqueue(0);
  const waiting = await kaal.enqueue('later', 0, { queue: 'q', delay: '1d' });
  const noisy = failing(kaal, 'noisy');
  await kaal.start();
  await noisy.enqueueMany(items(300));
  await clock.advance('1s');
  const first = await get('api/runs?queue=q&state=failed&scan=300');
  expect(first).toMatchObject({ items: [], looked: { count: 300, all: false } });
  expect((await get(`api/runs?queue=q&state=failed&scan=300&after=${first.next}`)).items).toMatchObject([{ id }]);
  expect((await get('api/runs?queue=q&state=failed')).items).toMatchObject([{ id }]);
  expect((await get('api/runs?queue=q&state=waiting&scan=1')).items).toMatchObject([{ id: waiting.id }]);
  expect(await get('api/runs?node=other&scan=10')).toMatchObject({ items: [], looked: { count: 10 } });
});

test("a frequent schedule's lane has its old failures, and a healthy one costs one read", async () => {
  const { kaal, get, clock, link } = served({}, { enableLogDispatchRegistry: true });
  const bad = ['2030-03-01T00:05:00.000Z', '2030-03-01T00:20:00.000Z'];
  let fails = false;
  const enqueue = ({ fireTime }) => fails && bad.includes(fireTime.toISOString()) && Promise.reject(new Error('no'));
  kaal.register({ key: 'well', cron: '* * * * *', enqueue() {} });
  kaal.register({ key: 'wobbly', cron: '* * * * *', enqueue });
  await kaal.start();
  const calls = async () => {
    link.calls = 0;
    await get('api/timeline');
    return link.calls;
  };
  await clock.advance('2m');
  const few = await calls();
  fails = true;
  await clock.advance('2h');
  expect(await calls()).toBe(few + 1);
  const { runs } = (await get('api/timeline')).lanes.find(({ key }) => key === 'wobbly');
  expect(runs.flatMap(({ state, fireTime }) => (state === 'failed' ? fireTime : [])).sort()).toEqual(bad);
});

test('a job that no node has is a problem, though its queue is worked', async () => {
  const { kaal, get, post } = served();
  failing(kaal, 'known');
  await kaal.start();
  await kaal.enqueue('renamed', null);
  expect((await get('api/problems')).stranded).toEqual(['renamed']);
  expect((await get('api/queues')).items).toMatchObject([{ queue: 'default', waiting: 1, unworked: false }]);
  await post('api/runs/cancel', { filter: { job: 'renamed' } });
  expect((await get('api/problems')).stranded).toEqual([]);
});

test("a run's progress, log, steps, children and result are read, and it takes a signal", async () => {
  const { kaal, get, post, clock } = served({}, { keep: '1h' });
  const child = kaal.job('child', (n) => n * 2);
  const parent = kaal.job('parent', async (_, run) => {
    await run.step('load', () => run.logger.info('Loading.'));
    await run.all(
      'parts',
      [1, 2].map((payload) => ({ job: child, payload })),
    );
    run.progress({ done: 1, total: 2 });
    return (await run.waitFor('approved')).data;
  });
  await kaal.start();
  const { id } = await parent.enqueue(null, { delay: '1d' });
  expect(await get(`api/runs/${id}`)).toMatchObject({ waitingFor: 'time' });
  expect(await post(`api/runs/${id}/reschedule`)).toEqual({ changed: 1 });
  await clock.advance('10s');
  expect(await get(`api/runs/${id}`)).toMatchObject({
    waitingFor: 'signal',
    progress: { done: 1, total: 2 },
    logs: [{ message: 'Loading.' }],
    steps: [{ name: 'load' }, { name: 'parts' }, { name: 'approved', endedAt: null }],
  });
  expect((await get(`api/runs?parentId=${id}`)).items).toMatchObject([{ parentId: id }, { parentId: id }]);
  await post(`api/runs/${id}/signal`, { name: 'approved', data: { pin: 'hush' } });
  await clock.advance('10s');
  expect(await get(`api/runs/${id}`)).toMatchObject({ state: 'succeeded', result: { pin: 'hush' } });
  expect(await post(`api/runs/${id}/signal`, { name: 'late' })).toMatchObject({ error: { code: 'CONFLICT' } });
  expect(JSON.stringify(await get('api/audit'))).not.toContain('hush');
});

test('a limit is set and cleared, and tick takes a timeout', async () => {
  const { kaal, get, post, send } = served();
  kaal.job('mail', () => {}, { rateLimit: { rate: 10, interval: '1s' } });
  expect(await outcome(send('POST', 'tick?timeout=soon'))).toMatch(/^400/);
  expect(await outcome(send('POST', 'tick?timeout=20s'))).toBe('200');
  for (const name of ['a', 'b']) kaal.job(name, () => {}, { concurrency: { limit: 3, group: 'db', key: String } });
  expect((await get('api/limits')).declared).toEqual([
    { name: 'db', keyed: true, limit: 3 },
    { name: 'mail', keyed: false, rate: 10, interval: '1s' },
  ]);
  const size = { name: 'mail', rate: 2, interval: '1s' };
  expect(await post('api/limits/set', size)).toMatchObject({ items: [size] });
  expect(await post('api/limits/clear', { name: 'mail' })).toEqual({ items: [] });
});

test('an edit keeps the options that it does not change, and leaves declared schedules alone', async () => {
  const { kaal, get, post } = served({ edit: true });
  const rest = { jitter: '5s', backoff: '3s', endAt: '2031-01-01T00:00:00Z', priority: 2, lookback: 'forever' };
  await kaal.schedules.put({ key: 'a', when: 'every day at 8am', timeZone: 'Asia/Tokyo', job: 'j', ...rest });
  const { options } = await get('api/schedule?key=a');
  const changed = { ...options, when: 'every day at 10am' };
  expect((await post('api/schedules/preview', changed)).coming[0]).toBe('2030-03-01T01:00:00.000Z');
  expect(await post('api/schedules/put', changed)).toMatchObject({ nextFireTime: '2030-03-01T01:00:00.000Z' });
  expect((await get('api/schedule?key=a')).options).toEqual(changed);
  expect(options).toMatchObject({
    jitter: '5s',
    backoff: { delay: '3s', max: '3s' },
    priority: 2,
    lookback: 'forever',
  });
  expect(await post('api/schedules/put', { ...changed, create: true })).toMatchObject({ error: { code: 'CONFLICT' } });
  kaal.register({ key: 'code', cron: '@daily', enqueue() {} });
  expect(await post('api/schedules/put', { ...changed, key: 'code' })).toMatchObject({ error: { code: 'CONFLICT' } });
  expect(await post('api/schedules/remove', { key: 'a' })).toEqual({ removed: true });
});

test('the calendar counts by the hour, and finds where schedules pile up', async () => {
  const { kaal, get } = served();
  const timings = { a: '0 3 * * *', b: '0 3 * * *', c: '30 3 * * 0', often: '* * * * *' };
  await kaal.schedules.putMany(Object.entries(timings).map(([key, cron]) => ({ key, cron, job: 'j' })));
  const { hours, pileUps, frequent } = await get('api/calendar');
  expect(hours.map(({ count }) => count)).toEqual([2, 2, 3, 2, 2, 2, 2]);
  expect(pileUps).toEqual([{ at: '2030-03-01T03:00:00.000Z', count: 2, keys: ['a', 'b'], times: 7 }]);
  expect(frequent).toMatchObject([{ key: 'often' }]);
  expect((await get('api/calendar?offset=30')).hours[0].at).toBe('2030-03-01T02:30:00.000Z');
});

test('the audit log names who did what, keeps no refusal, and is bounded', async () => {
  const verdicts = { ada: { actor: 'ada' }, user: { actor: 'bob', allowed: false }, text: 'ada', blank: { actor: '' } };
  const { send, get, post, clock } = served({ authorize: (request) => verdicts[request.headers.get('x-user')] });
  const pause = (user) =>
    send('POST', 'api/queues/pause', { 'x-user': user, 'x-kaal-client': 'dashboard' }, { queue: 'q' });
  expect(await Promise.all(Object.keys(verdicts).map((user) => outcome(pause(user))))).toEqual([
    '200',
    ...Array(3).fill('401 UNAUTHORIZED'),
  ]);
  await post('api/schedules/pause', { key: 'absent' });
  await post('api/runs/retry', { filter: { search: 'redis://u:hunter2@host' } });
  const log = await get('api/audit');
  expect(log.items).toMatchObject([
    { actor: 'token', via: 'api', action: 'runs.retry', count: 0 },
    { actor: 'ada', via: 'dashboard', action: 'queues.pause', target: { queue: 'q' }, count: 1 },
  ]);
  expect(JSON.stringify(log)).not.toMatch(new RegExp(`hunter2|${TOKEN}`));
  for (let n = 0; n < 1_000; n++) await post('api/queues/resume', { queue: 'q' });
  expect(await get('api/audit?limit=1000')).toMatchObject({ items: { length: 1_000 }, next: null });
  await clock.advance('31d');
  expect((await get('api/audit')).items).toEqual([]);
});
