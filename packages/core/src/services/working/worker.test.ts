import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cluster, intercepted, severable, short, untilAborted } from '../../cluster.fixture';

const fails = () => Promise.reject(new Error('no'));

describe('failures', () => {
  test('handlers and listeners that throw, reject or hang are recorded, and the rest goes on', async () => {
    const { clock, node, fired, enqueue, runs, logs } = cluster();
    const kaal = node();
    const throws = () => {
      throw Object.create(null);
    };
    kaal.register({ key: 'throws', cron: '* * * * *', enqueue: throws });
    kaal.register({ key: 'rejects', cron: '* * * * *', enqueue: fails });
    kaal.register({ key: 'hangs', cron: '* * * * *', timeout: '5s', enqueue: () => clock.sleep('1d') });
    kaal.register({ key: 'fine', cron: '* * * * *', enqueue });
    for (const listener of [throws, fails, () => new Promise(() => {})]) kaal.on('started', listener);
    const errors = [];
    kaal.on('error', ({ run }) => errors.push(run.key));
    await kaal.start();
    await clock.advance('130s');
    expect(fired).toHaveLength(2);
    expect(await runs({ state: 'failed' })).toHaveLength(6);
    expect(errors.sort()).toEqual(['hangs', 'hangs', 'rejects', 'rejects', 'throws', 'throws']);
    expect(logs.filter(({ message }) => message.includes("listener for 'started'"))).toHaveLength(16);
    expect((await runs({ key: 'hangs' }))[0].errors).toMatchObject([{ code: 'TIMEOUT', attempt: 1 }]);
  });

  test('a job is retried with backoff until its attempts end, and can then be retried by hand', async () => {
    const { clock, started } = cluster();
    const kaal = await started();
    const times = [];
    const backoff = { type: 'exponential', delay: '10s', max: '30s' };
    const job = kaal.job('j', (_, run) => times.push(short(clock.now())) && (run.attempt > 4 || fails()), {
      maxAttempts: 4,
      backoff,
    });
    const { id } = await job.enqueue();
    await clock.advance('2m');
    expect(times).toEqual(['00:00', '00:10', '00:30', '01:00'].map((time) => `03-01 00:${time}`));
    expect(await kaal.runs.get(id)).toMatchObject({
      state: 'failed',
      errors: [1, 2, 3, 4].map((attempt) => ({ attempt })),
    });
    expect(await kaal.runs.retry({ job: 'j' })).toBe(1);
    await clock.advance('1s');
    expect([times.length, await kaal.runs.get(id)]).toEqual([5, null]);
  });

  test('snooze uses no attempt and fail ends them all, even when the handler catches', async () => {
    const { clock, started } = cluster();
    const kaal = await started();
    const attempts = [];
    const job = kaal.job('j', (_, run) => {
      try {
        return attempts.push(run.attempt) < 3 ? run.snooze('1m') : run.fail('card declined');
      } catch {}
    });
    const { id } = await job.enqueue();
    await clock.advance('1h');
    expect(attempts).toEqual([1, 1, 1]);
    expect(await kaal.runs.get(id)).toMatchObject({ state: 'failed', errors: [{ message: 'card declined' }] });
  });

  test('a backoff function that throws falls back to the default', async () => {
    const { clock, started } = cluster();
    const kaal = await started();
    const { id } = await kaal.job('j', fails, { backoff: () => 5 }).enqueue();
    await clock.advance('4s');
    expect(await kaal.runs.get(id)).toMatchObject({ state: 'waiting', attempt: 2 });
  });
});

describe('deadlines', () => {
  test.each([
    ['1s', '03-01 00:00:00.900'],
    ['30s', '03-01 00:00:25'],
  ])('with a timeout of %s the signal aborts ahead of it', async (timeout, expected) => {
    const { clock, started } = cluster();
    const kaal = await started();
    let abortedAt = '';
    const handler = (_, { signal }) => {
      signal.addEventListener('abort', () => {
        abortedAt = short(clock.now());
      });
      return clock.sleep('1h');
    };
    const { id } = await kaal.job('j', handler, { timeout, maxAttempts: 1 }).enqueue();
    await clock.advance('1m');
    const run = await kaal.runs.get(id);
    expect([abortedAt, run.state, `${(run.finishedAt - run.startedAt) / 1000}s`]).toEqual([
      expected,
      'failed',
      timeout,
    ]);
  });

  test("destroySockets ends the run's own sockets and no others", async () => {
    const server = createServer((socket) => socket.on('error', () => {}).resume()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const open = () => connect(server.address().port, '127.0.0.1');
    const [earlier, sockets] = [open(), {}];
    onTestFinished(() => [earlier.destroy(), sockets.other.destroy(), server.close()]);
    const { clock, started } = cluster();
    const kaal = await started();
    const handler = (name) => {
      sockets[name] = open();
      earlier.write('used by the run');
      return clock.sleep('1h');
    };
    await kaal.job('own', handler, { timeout: '1s', destroySockets: true }).enqueue('own');
    await kaal.job('other', handler, { timeout: '1s' }).enqueue('other');
    await clock.advance('950ms');
    expect([sockets.own.destroyed, sockets.other.destroyed, earlier.destroyed]).toEqual([true, false, false]);
  });

  test('cancel reaches a run on another node, and a waiting one', async () => {
    const { clock, started, node, runs } = cluster();
    const job = (await started()).job('j', (_, run) => untilAborted(run));
    await job.enqueue();
    await job.enqueue(undefined, { delay: '1h' });
    await vi.waitFor(async () => expect(await runs({ state: 'running' })).toHaveLength(1));
    expect(await node().runs.cancel({ job: 'j' })).toBe(2);
    await clock.advance('2h');
    expect(await runs()).toMatchObject([
      { state: 'cancelled', attempt: 1 },
      { state: 'cancelled', attempt: 0 },
    ]);
  });
});

describe('leases', () => {
  test('a run that outlasts its lease keeps it', async () => {
    const { clock, started, runs } = cluster(undefined, { enableLogDispatchRegistry: true });
    for (const kaal of [await started(), await started()]) kaal.job('j', () => clock.sleep('1h'));
    await (await started()).enqueue('j');
    await clock.advance('2h');
    expect(await runs()).toMatchObject([{ state: 'succeeded', attempt: 1 }]);
  });

  test.each([
    [1, { state: 'lost', attempt: 1, reason: expect.stringContaining('lease lapsed') }],
    [2, { state: 'succeeded', attempt: 2 }],
  ])('with maxAttempts %i, a run whose node is cut off ends %j', async (maxAttempts, expected) => {
    const { clock, backend, started, runs, logs } = cluster(undefined, {
      leaseTtl: 30,
      enableLogDispatchRegistry: true,
    });
    const link = severable(backend);
    let signal = null;
    const cutOff = await started(undefined, { backend: link.backend });
    const hang = (_, run) => {
      signal = run.signal;
      return clock.sleep('1h');
    };
    await cutOff.job('j', hang, { maxAttempts }).enqueue();
    await clock.advance('1s');
    link.down = true;
    (await started()).job('j', () => {});
    await clock.advance('40s');
    expect(signal.reason).toMatchObject({ code: 'LEASE_LOST' });
    link.down = false;
    await clock.advance('10s');
    expect(await runs()).toMatchObject([expected]);
    if (maxAttempts > 1) expect(logs.some(({ message }) => message.includes('result was not recorded'))).toBe(true);
  });

  test('a run whose lease lapsed on the way to the node is not started there', async () => {
    const { clock, backend, started, runs } = cluster(undefined, { leaseTtl: 10 });
    const frozen = intercepted(backend, async (method, call) => {
      const result = await call();
      if (method === 'claim' && result.runs.length > 0) await clock.sleep('1m');
      return result;
    });
    const handler = vi.fn();
    await (await started(undefined, { backend: frozen })).job('j', handler, { maxAttempts: 1 }).enqueue();
    await clock.advance('2m');
    expect(await runs()).toMatchObject([{ state: 'lost' }]);
    expect(handler).not.toHaveBeenCalled();
  });

  test.each(['enqueue', 'claim', 'settle'])('a lost reply to %s neither repeats nor loses the run', async (lost) => {
    const { clock, backend, started, runs } = cluster();
    let lose = true;
    const lossy = intercepted(backend, async (method, call) => {
      const result = await call();
      if (method !== lost || !lose || result.runs?.length === 0) return result;
      lose = false;
      throw new Error('connection reset');
    });
    const kaal = await started(undefined, { backend: lossy });
    const [handler, succeeded] = [vi.fn(), vi.fn()];
    kaal.on('succeeded', succeeded);
    await kaal.job('j', handler, { maxAttempts: 1 }).enqueue();
    await clock.advance('10s');
    expect([lose, handler.mock.calls.length, succeeded.mock.calls.length, await runs()]).toEqual([false, 1, 1, []]);
  });
});

describe('hooks', () => {
  test('they wrap a run in order, and carry context into it', async () => {
    const { node } = cluster();
    const [kaal, storage, order] = [node(), new AsyncLocalStorage(), []];
    kaal.around((run, next) => storage.run(run.job, next));
    kaal.around((_, next) => order.push('in') && next().then(() => order.push('out')));
    await kaal.job('j', () => order.push(storage.getStore())).enqueue();
    await kaal.tick();
    expect(order).toEqual(['in', 'j', 'out']);
  });

  test.each([
    ['swallows the error', (_, next) => next().catch(() => {})],
    ['never calls next', () => {}],
  ])('one that %s does not make a success', async (_, hook) => {
    const kaal = cluster().node();
    kaal.around(hook);
    await kaal.job('j', fails, { maxAttempts: 1 }).enqueue();
    expect(await kaal.tick()).toMatchObject({ failed: 1, succeeded: 0 });
  });
});

test('a handler does not see the async context of the code that enqueued or started', async () => {
  const { clock, node } = cluster();
  const [kaal, storage, seen] = [node(), new AsyncLocalStorage(), []];
  const job = kaal.job('j', () => seen.push(storage.getStore()));
  await storage.run('boot', () => kaal.start());
  await clock.advance('1s');
  await Promise.all(['a', 'b'].map((tenant) => storage.run(tenant, () => job.enqueue())));
  await clock.advance('1s');
  expect(seen).toEqual([undefined, undefined]);
});

test('a handler is not called once a slow hook has outlasted its attempt', async () => {
  const { clock, started, runs } = cluster();
  const [kaal, handler] = [await started(), vi.fn()];
  kaal.around((_, next) => clock.sleep('1m').then(next));
  await kaal.job('j', handler, { timeout: '5s', maxAttempts: 1 }).enqueue();
  await clock.advance('2m');
  expect([handler.mock.calls, await runs()]).toMatchObject([[], [{ state: 'failed' }]]);
});

test.each([
  ['watches its signal has failed', (run) => run.signal, 'failed'],
  ['never looks at its signal has succeeded', () => {}, 'succeeded'],
])('a handler that returns between the abort and the deadline and %s', async (_, look, state) => {
  const { clock, started, runs } = cluster(undefined, { enableLogDispatchRegistry: true });
  const handler = (_, run) => clock.sleep('27s').then(() => look(run));
  await (await started()).job('j', handler, { timeout: '30s', maxAttempts: 1 }).enqueue();
  await clock.advance('1m');
  expect(await runs()).toMatchObject([{ state }]);
});

test('a run that is cancelled between its claim and its start never starts', async () => {
  const { clock, backend, node, runs } = cluster();
  let claims = 0;
  const around = async (method, call) => {
    const result = await call();
    if (method === 'claim' && claims++ === 0) {
      // The claim is full, so its handlers wait while the next is sent. The cancellation is noticed in that time.
      await backend.open({ namespace: 'kaal', clock, timeout: 1_000 }).amend('cancel', [result.runs[0].id]);
    }
    return result;
  };
  const kaal = node({ backend: intercepted(backend, around) });
  const started = [];
  const job = kaal.job('j', (number) => started.push(number));
  await job.enqueueMany(Array.from({ length: 200 }, (_, payload) => ({ payload })));
  await kaal.start();
  await clock.advance('1s');
  expect([started.length, started.includes(0)]).toEqual([199, false]);
  expect(await runs()).toMatchObject([{ payload: 0, state: 'cancelled', attempt: 0 }]);
});

test("a copy of a run's context has its signal and logger", async () => {
  const kaal = cluster().node();
  let copy: object | undefined;
  await kaal.job('j', (_, run) => (copy = { ...run })).enqueue();
  await kaal.tick();
  expect(copy).toMatchObject({ signal: expect.any(AbortSignal), logger: { info: expect.any(Function) } });
});
