import { expect, test } from 'vitest';
import { BEARER, outcome, served } from '../served.fixture';

const fail = () => Promise.reject(new Error('x'.repeat(2_000)));

test.each([
  ...[
    'limit=0',
    'limit=1001',
    'limit=1.5',
    'limit=',
    'limit=1&limit=2',
    'state=done',
    'stat=failed',
    'after=x',
    'since=today',
    '__proto__=1',
    'key=%00',
  ].map((query) => ['GET', `api/runs?${query}`, undefined, '400 INVALID_OPTION']),
  ...['overdue=1', 'source=file', 'recent=yes', 'recent=true&limit=51'].map((query) => [
    'GET',
    `api/schedules?${query}`,
    undefined,
    '400 INVALID_OPTION',
  ]),
  ['GET', 'api/timeline?hours=25', undefined, '400 INVALID_OPTION'],
  ['GET', 'api/schedule', undefined, '400 INVALID_OPTION'],
  ['GET', `api/schedule?key=${'k'.repeat(201)}`, undefined, '400 LIMIT_EXCEEDED'],
  ['GET', 'api/schedule?key=absent', undefined, '404 NOT_FOUND'],
  ['GET', 'api/runs/%E0%A4%A', undefined, '404 NOT_FOUND'],
  ['GET', 'api/constructor', undefined, '404 NOT_FOUND'],
  ['GET', 'api/runs/discard', undefined, '405 UNSUPPORTED'],
  ['DELETE', 'api/runs/:id', undefined, '405 UNSUPPORTED'],
  ['POST', 'api/runs/:id/retry', undefined, '404 NOT_FOUND'],
  ['POST', 'api/runs/discard', undefined, '400 INVALID_OPTION'],
  ['POST', 'api/runs/discard', { filter: { jobs: 'a' } }, '400 INVALID_OPTION'],
  ['POST', 'api/runs/discard', { filter: { job: null } }, '400 INVALID_OPTION'],
  ['POST', 'api/runs/discard', { filter: {}, job: 'a' }, '400 INVALID_OPTION'],
  ['POST', 'api/runs/discard?job=a', { filter: {} }, '400 INVALID_OPTION'],
  ['POST', 'api/schedules/pause', { key: 7 }, '400 INVALID_OPTION'],
  ['POST', 'api/schedules/pause', '{', '400 INVALID_JSON'],
  ['POST', 'api/schedules/pause', '[]', '400 INVALID_JSON'],
  ['POST', 'api/queues/pause', '\uFEFF{"queue":"q"}', '200'],
])('%s %s with %j gives %s', async (method, path, body, expected) => {
  expect(await outcome(served().send(method, path, BEARER, body))).toBe(expected);
});

test('a body must say that it is JSON', async () => {
  const headers = { ...BEARER, 'content-type': 'text/plain' };
  expect(await outcome(served().send('POST', 'api/queues/pause', headers, { queue: 'q' }))).toBe('415 INVALID_JSON');
});

test.each(['a/b', '..', '.', 'a%2Fb', '🎉 x+y&z=#?', 'pause'])('the key %s can be read and changed', async (key) => {
  const { kaal, get, post } = served();
  await kaal.schedules.put({ key, cron: '0 * * * *', job: 'j', payload: { n: 1 } });
  const query = new URLSearchParams({ key });
  const { coming, ...schedule } = await get(`api/schedule?${query}`);
  expect(schedule).toMatchObject({ key, payload: { n: 1 } });
  expect(coming).toEqual([1, 2, 3, 4, 5].map((hour) => `2030-03-01T0${hour}:00:00.000Z`));
  expect(await post('api/schedules/pause', { key })).toMatchObject({ key, state: 'paused' });
  expect(await post('api/schedules/resume', { key })).toMatchObject({ key, state: 'active' });
  expect(await post('api/schedules/trigger', { key })).toMatchObject({ key, origin: 'trigger' });
  expect(
    await post('api/schedules/backfill', { key, from: '2030-02-28T21:00:00Z', to: '2030-02-28T23:00:00Z' }),
  ).toEqual({ added: 3 });
  expect((await get(`api/runs?${query}`)).items).toHaveLength(4);
});

test('lists are paged, and leave out payloads', async () => {
  const { kaal, get, clock } = served();
  const payload = 'p'.repeat(500_000);
  kaal.job('j', fail, { maxAttempts: 1 });
  await kaal.schedules.putMany(['a', 'b', 'c'].map((key) => ({ key, every: '1m', job: 'j', payload })));
  await kaal.start();
  await clock.advance('1m');
  for (const list of ['api/schedules?recent=true', 'api/runs?state=failed,lost']) {
    const first = await get(`${list}&limit=2`);
    const second = await get(`${list}&limit=2&after=${first.next}`);
    expect([...first.items, ...second.items].map((item) => item.key).sort()).toEqual(['a', 'b', 'c']);
    expect(second.next).toBeNull();
    expect(JSON.stringify(first).length).toBeLessThan(3_000);
  }
  const [{ id }] = (await get('api/runs')).items;
  expect(await get(`api/runs/${id}`)).toMatchObject({ payload, errors: [{ attempt: 1 }] });
});

test('runs are changed by id or by filter, and queues are paused', async () => {
  const { kaal, get, post } = served();
  const [{ id }] = await kaal.enqueueMany('a', [{ payload: 1 }, { payload: 2 }]);
  await kaal.enqueue('b');
  expect(await post(`api/runs/${id}/retry`)).toMatchObject({ error: { code: 'CONFLICT' } });
  expect(await post('api/runs/cancel', { filter: { job: 'a' } })).toEqual({ changed: 2 });
  expect(await post(`api/runs/${id}/retry`)).toEqual({ changed: 1 });
  expect(await post('api/runs/discard', { filter: { state: 'cancelled' } })).toEqual({ changed: 1 });
  await post('api/queues/pause', { queue: 'default' });
  expect((await get('api/queues')).items).toMatchObject([{ queue: 'default', paused: true, waiting: 2 }]);
  await post('api/queues/resume', { queue: 'default' });
  expect((await get('api/queues')).items).toMatchObject([{ paused: false }]);
});

test('a noisy job hides neither a failed nor an overdue schedule', async () => {
  const { kaal, get, clock } = served();
  kaal.register({ key: 'nightly', cron: '5 0 * * *', enqueue: fail });
  kaal.register({ key: 'quiet', cron: '0 9 * * *', enqueue() {}, expectSuccessWithin: '5m' });
  const noisy = kaal.job('noisy', fail, { maxAttempts: 1 });
  await kaal.start();
  await clock.advance('10m');
  await noisy.enqueueMany(Array.from({ length: 120 }, () => ({ payload: null })));
  await clock.advance('1m');
  expect(await get('api/problems')).toMatchObject({
    overdue: [{ key: 'quiet' }],
    failing: [{ key: 'nightly' }],
    runs: [{ latest: { job: 'noisy' }, count: 100 }],
    more: true,
  });
  expect((await get('api/activity')).items.map((minute) => minute.failed)).toEqual([1, 120]);
});

test("the timeline keeps a frequent schedule's early failure, and reads a bounded amount", async () => {
  const { kaal, get, clock, link } = served({}, { enableLogDispatchRegistry: true });
  let calls = 0;
  kaal.register({ key: 'often', every: '1m', enqueue: () => (calls++ === 0 ? fail() : undefined) });
  await kaal.schedules.putMany(
    Array.from({ length: 300 }, (_, n) => ({ key: `user:${n}`, cron: '0 9 * * *', job: 'j' })),
  );
  await kaal.start();
  await clock.advance('70m');
  link.calls = 0;
  const { lanes, more } = await get('api/timeline');
  expect(link.calls).toBeLessThan(25);
  expect([lanes.length, more]).toEqual([12, true]);
  expect(lanes[0]).toMatchObject({ key: 'often', moreBefore: '2030-03-01T00:11:00.000Z', moreComing: true });
  expect(lanes[0].runs.at(-1)).toMatchObject({ state: 'failed', fireTime: '2030-03-01T00:01:00.000Z' });
  expect(lanes[1].coming).toEqual(['2030-03-01T09:00:00.000Z']);
});
