import { describe, expect, test, vi } from 'vitest';
import { systemClock } from '../../basics/clock';
import { cluster, intercepted, severable, short } from '../../cluster.fixture';

describe('firing', () => {
  test('three nodes fire each occurrence of a month once, at its time', async () => {
    const { clock, started, fired, calledAt } = cluster();
    for (let node = 0; node < 3; node++) await started({ cron: '0 9 * * *' });
    await clock.advance('31d');
    expect(fired).toEqual(Array.from({ length: 31 }, (_, day) => `03-${String(day + 1).padStart(2, '0')} 09:00:00`));
    expect(calledAt).toEqual(fired);
  });

  test('a burst larger than the slots is shared out, and each schedule fires once', async () => {
    const { clock, node } = cluster();
    const calls = [];
    for (const name of ['x', 'y', 'z']) {
      const kaal = node();
      for (let i = 0; i < 1500; i++) {
        kaal.register({ key: `k${i}`, cron: '* * * * *', enqueue: ({ key }) => calls.push({ name, key }) });
      }
      await kaal.start();
    }
    await clock.advance('61s');
    expect(calls).toHaveLength(1500);
    expect(new Set(calls.map(({ key }) => key)).size).toBe(1500);
    expect(new Set(calls.map(({ name }) => name)).size).toBe(3);
  });

  test('slow handlers do not hold up the firing of a burst', async () => {
    const { clock, node, runs } = cluster();
    const kaal = node({ queues: { default: { concurrency: 2 } } });
    for (let i = 0; i < 10; i++) kaal.register({ key: `k${i}`, cron: '0 * * * *', enqueue: () => clock.sleep('1m') });
    await kaal.start();
    await clock.advance('1h');
    expect((await runs()).map((run) => run.state).sort()).toEqual([
      ...Array(2).fill('running'),
      ...Array(8).fill('waiting'),
    ]);
    await clock.advance('5m');
    expect(await runs({ state: 'succeeded' })).toHaveLength(10);
  });

  test('the context names the occurrence', async () => {
    const { clock, started } = cluster();
    const enqueue = vi.fn();
    await started({ key: 'r:w', when: 'friday 9am', timeZone: 'Europe/Berlin', enqueue }, { namespace: 'shop' });
    await clock.advance('1d');
    const fireTime = new Date('2030-03-01T08:00:00Z');
    const idempotencyKey = `shop-r:w-${fireTime / 1000}`;
    expect(enqueue.mock.calls).toMatchObject([[{ key: 'r:w', fireTime, idempotencyKey, attempt: 1, deadline: null }]]);
  });

  test('a timer that wakes 1 ms early fires once, and not early', async () => {
    const { clock, started, fired, calledAt } = cluster();
    const timer = (ms, ...rest) => clock.timer(ms > 1 ? ms - 1 : ms, ...rest);
    await started({ cron: '* * * * *' }, { clock: { ...clock, timer } });
    await clock.advance('150s');
    expect(fired).toEqual(['03-01 00:01:00', '03-01 00:02:00']);
    expect(calledAt).toEqual(fired);
  });

  test.each([60_000, -60_000])("a node whose clock is %i ms off goes by the backend's", async (skew) => {
    const { clock, started, fired, calledAt } = cluster();
    await started({ cron: '* * * * *' }, { clock: { ...clock, now: () => clock.now() + skew } });
    await clock.advance('150s');
    expect(calledAt).toEqual(['03-01 00:01:00', '03-01 00:02:00']);
    expect(fired).toEqual(calledAt);
  });

  test('a node whose monotonic clock leaps ahead fires nothing early', async () => {
    const { clock, started, calledAt } = cluster();
    let leap = 0;
    await started({ cron: '* * * * *' }, { clock: { ...clock, elapsed: () => clock.elapsed() + leap } });
    await clock.advance('56s');
    leap = 3_600_000;
    await clock.advance('10s');
    expect(calledAt).toEqual(['03-01 00:01:00']);
  });

  test("a wait beyond setTimeout's 24.8 days neither spins nor fires early", async () => {
    const { clock, backend, started, calledAt } = cluster();
    const calls = [];
    const counting = intercepted(backend, (method, call) => calls.push(method) && call());
    await started({ cron: '@monthly' }, { backend: counting, tickInterval: '60d' });
    await clock.advance('32d');
    expect(calledAt).toEqual(['04-01 00:00:00']);
    expect(calls.filter((method) => method === 'dueSchedules').length).toBeLessThan(20);

    vi.useFakeTimers();
    try {
      const wake = vi.fn();
      systemClock.timer(31 * 86_400_000, wake);
      vi.advanceTimersByTime(31 * 86_400_000 - 1);
      expect(wake).not.toHaveBeenCalled();
      vi.advanceTimersByTime(1);
      expect(wake).toHaveBeenCalledOnce();
    } finally {
      vi.useRealTimers();
    }
  });

  test('startAt and endAt bound the occurrences, and an interval counts from its startAt', async () => {
    const { clock, started, fired } = cluster();
    const kaal = await started({ every: '90s', startAt: '2030-03-01T00:10:00Z', endAt: '2030-03-01T00:13:00Z' });
    await clock.advance('1h');
    expect(fired).toEqual(['03-01 00:10:00', '03-01 00:11:30', '03-01 00:13:00']);
    expect(await kaal.schedules.get('a')).toMatchObject({ state: 'ended', nextFireTime: null });
  });

  test("from: 'finish' counts from the end of the last run", async () => {
    const { clock, started, fired, enqueue } = cluster();
    const slow = (run) => Promise.all([enqueue(run), clock.sleep('150s')]);
    await started({ every: '1m', from: 'finish', enqueue: slow });
    await clock.advance('9m');
    expect(fired).toEqual(['03-01 00:01:00', '03-01 00:04:30', '03-01 00:08:00']);
  });

  test('jitter delays the start by the same amount on every node, and leaves fireTime', async () => {
    const once = async () => {
      const { clock, started, fired, calledAt } = cluster();
      await started({ cron: '0 * * * *', jitter: '10m' });
      await clock.advance('90m');
      expect(fired).toEqual(['03-01 01:00:00']);
      return calledAt[0];
    };
    const first = await once();
    expect(first > '03-01 01:00:00' && first < '03-01 01:10:00').toBe(true);
    expect(await once()).toBe(first);
  });

  test('a firing whose reply was lost still runs, once', async () => {
    const { clock, backend, started, fired } = cluster();
    let lose = true;
    const lossy = intercepted(backend, async (method, call) => {
      const result = await call();
      if (method !== 'fire' || !lose) return result;
      lose = false;
      throw new Error('connection reset');
    });
    await started({ cron: '* * * * *' }, { backend: lossy });
    await clock.advance('61s');
    expect(fired).toEqual(['03-01 00:01:00']);
  });
});

describe('catching up', () => {
  test.each([
    ['all', ['03-01 23:59:00', '03-02 00:00:00'], 1438],
    ['latest', ['03-02 00:00:00'], 1439],
    ['none', [], 1440],
  ])("after the clock jumps a day, '%s' fires %j and records the rest", async (catchUp, expected, count) => {
    const { clock, started, fired, runs } = cluster();
    await started({ cron: '* * * * *', catchUp });
    await clock.jump('86430s');
    expect(fired).toEqual(expected);
    const [missed, ...others] = await runs({ state: 'missed' });
    expect([missed.count, short(missed.fireTime), others]).toEqual([count, '03-01 00:01:00', []]);
  });

  test('after the machine sleeps, with its monotonic clock stopped, the lookback applies', async () => {
    const { clock, started, fired, runs } = cluster();
    let asleep = 0;
    await started({ cron: '*/10 * * * *' }, { clock: { ...clock, elapsed: () => clock.elapsed() - asleep } });
    await clock.advance('1s');
    asleep = 3_600_000;
    await clock.jump('1h');
    expect(fired).toEqual(['03-01 01:00:00']);
    expect(await runs({ state: 'missed' })).toMatchObject([{ count: 5 }]);
  });

  test('after a 40 s block the occurrences fire oldest first', async () => {
    const { clock, started, fired } = cluster();
    await started({ cron: '*/10 * * * * *' });
    await clock.jump('40s');
    expect(fired).toEqual(['10', '20', '30', '40'].map((second) => `03-01 00:00:${second}`));
  });

  test("lookback: 'forever' fires the newest 1,000", async () => {
    const { clock, started, fired, runs } = cluster();
    await started({ cron: '* * * * * *', lookback: 'forever' });
    await clock.jump('365d');
    expect([fired.length, fired[0], fired.at(-1)]).toEqual([1000, '02-28 23:43:21', '03-01 00:00:00']);
    expect(await runs({ state: 'missed' })).toMatchObject([{ count: 365 * 86_400 - 1000 }]);
  });

  test.each([
    [true, ['03-01 00:01:00'], []],
    [false, [], [{ count: 1, reason: expect.stringContaining('enableDispatchRecovery') }]],
  ])('enableDispatchRecovery: %s', async (enableDispatchRecovery, expected, missed) => {
    const { clock, started, fired, runs } = cluster();
    await (await started({ cron: '* * * * *' })).stop();
    await clock.advance('90s');
    await started({ cron: '* * * * *' }, { enableDispatchRecovery });
    await clock.advance('1s');
    expect(fired).toEqual(expected);
    expect(await runs({ state: 'missed' })).toMatchObject(missed);
  });

  test('firing resumes by itself after an outage longer than the lookback', async () => {
    const { clock, backend, started, fired, runs, logs } = cluster();
    const link = severable(backend);
    await started({ cron: '* * * * *' }, { backend: link.backend, windowLookback: 45 });
    link.down = true;
    await clock.advance('150s');
    link.down = false;
    await clock.advance('35s');
    expect(fired).toEqual(['03-01 00:02:00', '03-01 00:03:00']);
    expect(await runs({ state: 'missed' })).toMatchObject([{ count: 1 }]);
    expect(logs.some(({ message }) => message.includes('cut off'))).toBe(true);
  });
});

describe('overlap', () => {
  test.each([
    ['allow', ['01:00', '02:00', '03:00', '04:00'], 0],
    ['skip', ['01:00', '03:00'], 2],
    ['wait', ['01:00', '02:30', '04:00'], 0],
  ])("'%s' across two nodes", async (overlap, starts, skipped) => {
    const { clock, started, calledAt, enqueue, runs } = cluster();
    const schedule = { cron: '* * * * *', overlap, enqueue: (run) => Promise.all([enqueue(run), clock.sleep('90s')]) };
    await started(schedule);
    await started(schedule);
    await clock.advance('250s');
    expect(calledAt).toEqual(starts.map((time) => `03-01 00:${time}`));
    expect(await runs({ state: 'skipped' })).toHaveLength(skipped);
  });

  test("one schedule holds at most half a queue's slots, so another still fires on time", async () => {
    const { clock, node, calledAt, enqueue, runs } = cluster();
    const kaal = node({ queues: { default: { concurrency: 4 } } });
    kaal.register({ key: 'hangs', cron: '* * * * * *', enqueue: () => clock.sleep('1d') });
    kaal.register({ key: 'a', cron: '* * * * *', enqueue });
    await kaal.start();
    await clock.advance('61s');
    expect(await runs({ state: 'running' })).toHaveLength(2);
    expect(calledAt).toEqual(['03-01 00:01:00']);
  });
});
