import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { cluster, short } from '../cluster.fixture';
import { drain, enqueued } from '../testing';

test('runs start by priority, then due time, and a delayed one at its time', async () => {
  const { clock, node } = cluster();
  const kaal = node({ queues: { default: { concurrency: 1 } } });
  const order = [];
  await kaal
    .job('j', (name) => order.push(`${name} ${short(clock.now()).slice(6)}`))
    .enqueueMany([
      { payload: 'delayed', delay: '90s', priority: -5 },
      { payload: 'second' },
      { payload: 'first', at: '2030-02-01T00:00:00Z' },
      { payload: 'urgent', priority: -1 },
      { payload: 'elsewhere', queue: 'mail' },
    ]);
  await kaal.start();
  await clock.advance('1h');
  expect(order).toEqual(['urgent 00:00:00', 'first 00:00:00', 'second 00:00:00', 'delayed 00:01:30']);
});

test('a backlog larger than the slots drains without waiting for a poll, within the concurrency', async () => {
  const { clock, node } = cluster();
  const kaal = node({ queues: { default: { concurrency: 120 } } });
  let [running, most, done] = [0, 0, 0];
  const handler = async () => {
    most = Math.max(most, ++running);
    await clock.sleep('1ms');
    [running, done] = [running - 1, done + 1];
  };
  await kaal.job('j', handler).enqueueMany(Array.from({ length: 2500 }, (_, payload) => ({ payload })));
  await kaal.start();
  await clock.advance('1s');
  expect([most, done]).toEqual([120, 2500]);
});

test('a paused queue holds jobs and firings until it is resumed', async () => {
  const { clock, started, calledAt } = cluster();
  const kaal = await started({ cron: '* * * * *' });
  await kaal.queues.pause('default');
  await clock.advance('90s');
  expect(await kaal.queues.stats()).toMatchObject([{ queue: 'default', paused: true, waiting: 1, running: 0 }]);
  await kaal.queues.resume('default');
  await clock.advance('1s');
  expect(calledAt).toEqual(['03-01 00:01:30']);
});

test("a run enqueued by name takes its job's queue, attempts and limits from the node that has it", async () => {
  const { clock, node, started, runs } = cluster();
  await node().enqueueMany('j', [{ payload: 1 }, { payload: 2, maxAttempts: 7 }]);
  const worker = await started(undefined, { queues: { mail: {} } });
  worker.job('j', () => clock.sleep('1m'), { queue: 'mail', maxAttempts: 3, concurrency: { limit: 1 } });
  await clock.advance('1s');
  expect(await runs()).toMatchObject([
    { state: 'running', queue: 'mail', attempt: 1, maxAttempts: 3 },
    { state: 'waiting', queue: 'mail', attempt: 0, maxAttempts: 7 },
  ]);
});

test('enqueued and drain show and work what code enqueued, and fire no schedule', async () => {
  const { node, fired, enqueue } = cluster();
  const kaal = node();
  kaal.register({ key: 'a', cron: '* * * * *', enqueue });
  const job = kaal.job('j', () => {});
  await job.enqueueMany([{ payload: 1 }, { payload: 2, delay: '1h' }]);
  await kaal.enqueue('other');
  expect(await enqueued(kaal, job)).toMatchObject([{ payload: 1 }, { payload: 2 }]);
  expect(await drain(kaal)).toMatchObject({ succeeded: 1, fired: 0 });
  expect([fired, await enqueued(kaal)]).toMatchObject([[], [{ payload: 2 }, { job: 'other' }]]);
});

describe('payloads', () => {
  const cycle = { a: {} };
  cycle.a.b = cycle;
  let shared = [];
  for (let i = 0; i < 60; i++) shared = [shared, shared];

  test.each([
    [{ n: 1n }, "a BigInt at 'n'"],
    [cycle, "a cycle at 'a.b'"],
    [{ list: [1, Number.NaN] }, "NaN at 'list.1'"],
    [[undefined], "undefined at '0'"],
    [new Map(), 'an instance of Map'],
    [{ toJSON() {} }, "a function at 'toJSON'"],
    [Buffer.from('x'), 'an instance of Buffer'],
    [new Date(Number.NaN), 'an invalid Date'],
    ['é'.repeat(600_000), 'over the limit of 1 MiB'],
    [
      {
        get shared() {
          return shared;
        },
      },
      'over the limit of 1 MiB',
    ],
  ])('case %# is refused, and the good items with it', async (payload, message) => {
    const { node, runs } = cluster();
    await expect(node().enqueueMany('j', [{ payload: 1 }, { payload }])).rejects.toThrow(message);
    expect(await runs()).toEqual([]);
  });

  test('a Date arrives as its ISO string, unless a schema turns it back', async () => {
    const kaal = cluster().node();
    const [plain, typed, at] = [vi.fn(), vi.fn(), new Date(0)];
    await kaal.job('plain', plain).enqueue({ at, none: undefined });
    await kaal.job('typed', typed, { schema: z.object({ at: z.coerce.date() }) }).enqueue({ at });
    await kaal.tick();
    expect([plain.mock.calls[0][0], typed.mock.calls[0][0]]).toStrictEqual([{ at: at.toISOString() }, { at }]);
  });

  test('a schema refuses a payload at enqueue, at start, and for good when it came by name', async () => {
    const { node, runs } = cluster();
    const kaal = node();
    const job = kaal.job('j', () => {}, { schema: z.object({ id: z.number() }) });
    await expect(job.enqueue({ id: 'x' })).rejects.toThrow(/payload for job 'j': id: /);
    await node().enqueue('j', { id: 'x' });
    await kaal.tick();
    expect(await runs()).toMatchObject([{ state: 'failed', attempt: 1, errors: [{ code: 'INVALID_PAYLOAD' }] }]);
    kaal.register({ key: 'a', cron: '@daily', job, payload: {} });
    await expect(kaal.start()).rejects.toThrow("Schedule 'a': payload for job 'j'");
  });

  test('a transaction is refused by a backend that has none', async () => {
    await expect(cluster().node().enqueue('j', 1, { tx: {} })).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  });
});

describe('unique jobs', () => {
  test('a key is held for its job until the run ends', async () => {
    const kaal = cluster().node();
    const [job, duplicate] = [kaal.job('j', () => {}), vi.fn()];
    kaal.on('duplicate', duplicate);
    const first = await job.enqueue('first', { uniqueKey: 'k' });
    expect(await job.enqueue('second', { uniqueKey: 'k' })).toMatchObject({
      id: first.id,
      payload: 'first',
      duplicate: true,
    });
    expect(duplicate.mock.calls).toMatchObject([[{ run: { id: first.id } }]]);
    expect(await kaal.enqueue('other', 1, { uniqueKey: 'k' })).toMatchObject({ duplicate: false });
    await kaal.tick();
    expect(await job.enqueue('third', { uniqueKey: 'k' })).toMatchObject({ duplicate: false });
  });

  test('a fingerprint ignores key order, and is released an hour after the run is due', async () => {
    const { clock, node } = cluster();
    const job = node().job('j', () => {}, { unique: true });
    const isDuplicate = async (payload) => (await job.enqueue(payload, { delay: '2h' })).duplicate;
    expect(await isDuplicate({ a: 1, b: { c: 1, d: 2 } })).toBe(false);
    expect(await isDuplicate({ a: 2, b: { c: 1, d: 2 } })).toBe(false);
    await clock.advance('179m');
    expect(await isDuplicate({ b: { d: 2, c: 1 }, a: 1 })).toBe(true);
    await clock.advance('2m');
    expect(await isDuplicate({ b: { d: 2, c: 1 }, a: 1 })).toBe(false);
  });

  test('a key function that gives no key is an error, not one key for all', async () => {
    const job = cluster()
      .node()
      .job('j', () => {}, { unique: (payload) => payload.id });
    expect(await job.enqueueMany([{ payload: { id: 1 } }, { payload: { id: 1, x: 1 } }])).toMatchObject([
      { duplicate: false },
      { duplicate: true },
    ]);
    await expect(job.enqueue({})).rejects.toThrow('the key must be a string or a number');
  });
});

describe('limits across two nodes', () => {
  const starts = async (options, seconds, users) => {
    const { clock, started } = cluster();
    const [begin, times] = [clock.now(), { a: [], b: [] }];
    const handler = (user) => times[user].push((clock.now() - begin) / 1000) && clock.sleep(`${seconds}s`);
    (await started()).job('j', handler, options);
    await (await started()).job('j', handler, options).enqueueMany([...users].map((payload) => ({ payload })));
    await clock.advance('2m');
    return times;
  };

  test('concurrency holds for each key', async () => {
    const concurrency = { key: (user) => user, limit: 2 };
    expect(await starts({ concurrency }, 7, 'aaaaab')).toEqual({ a: [0, 0, 7, 7, 14], b: [0] });
  });

  test('a rate limit holds for each key, and lets runs through as the window moves', async () => {
    const rateLimit = { key: (user) => user, rate: 2, interval: '7s' };
    expect(await starts({ rateLimit }, 1, 'aaaaab')).toEqual({ a: [0, 0, 7.1, 7.1, 14.2], b: [0] });
  });
});
