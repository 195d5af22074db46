import { describe, expect, test } from 'vitest';
import { cluster, short } from '../../cluster.fixture';
import { comingTimes } from './schedule';

// The cluster's clock starts on Friday 1 March 2030.

test('two nodes fire a time that items of a list share once', async () => {
  const { clock, started, fired } = cluster();
  for (let node = 0; node < 2; node++) await started({ when: ['at 0:10 and 0:45', { minute: 45 }] });
  await clock.advance('2h');
  expect(fired).toEqual(['03-01 00:10:00', '03-01 00:45:00', '03-01 01:45:00']);
});

test("an RRULE counts from the schedule's startAt, and has ended when it runs out", async () => {
  const { clock, started, fired } = cluster();
  const kaal = await started({ when: 'FREQ=HOURLY;INTERVAL=2;COUNT=2', startAt: '2030-03-01T00:30:00Z' });
  await clock.advance('6h');
  expect(fired).toEqual(['03-01 00:30:00', '03-01 02:30:00']);
  expect(await kaal.schedules.get('a')).toMatchObject({ state: 'ended', nextFireTime: null });
});

test("a runtime schedule's calendar holds for its firing, its coming times and its backfill", async () => {
  const { clock, node } = cluster();
  const kaal = node();
  const fired: string[] = [];
  kaal.job('pay', (_, run) => void fired.push(short(run.fireTime)));
  await kaal.start();
  const calendar = { exclude: ['sat', 'sun'], shift: 'next' } as const;
  const schedule = await kaal.schedules.put({ key: 'pay', when: 'at 9am', job: 'pay', calendar });
  expect(schedule.calendar).toEqual(calendar);
  const times = ['03-01 09:00:00', '03-04 09:00:00'];
  expect(comingTimes(schedule, new Date(clock.now()), 2).map(short)).toEqual(times);
  await clock.advance('4d');
  expect(fired.splice(0)).toEqual(times);
  await kaal.schedules.backfill('pay', { from: '2030-02-22', to: '2030-02-25' });
  await clock.advance('1m');
  expect(fired.sort()).toEqual(['02-22 09:00:00', '02-25 09:00:00']);
});

test("a date alone as endAt includes that day in the schedule's zone", async () => {
  const { clock, started, fired } = cluster();
  await started({ cron: '0 0,23 * * *', timeZone: 'America/New_York', startAt: '2030-03-01', endAt: '2030-03-01' });
  await clock.advance('2d');
  expect(fired).toEqual(['03-01 05:00:00', '03-02 04:00:00']);
});

describe('a startAt that passed before the schedule was stored', () => {
  test('fires once if it was moments ago, however many nodes declare it', async () => {
    const { clock, started, fired } = cluster();
    await clock.advance('1m');
    const startAt = new Date(clock.now());
    for (let node = 0; node < 2; node++) {
      await clock.advance('3s');
      await started({ every: '1h', startAt });
    }
    await clock.advance('1m');
    expect(fired).toEqual([short(startAt)]);
  });

  test('is recorded as missed if it was minutes ago', async () => {
    const { clock, started, fired, runs } = cluster();
    const startAt = new Date(clock.now());
    await clock.advance('5m');
    await started({ every: '1h', startAt });
    await clock.advance('1m');
    expect([fired, await runs()]).toMatchObject([[], [{ state: 'missed', count: 1 }]]);
  });
});

describe('an initial delay', () => {
  const offsets = (fired: string[], from: number) =>
    fired.map((time) => Math.round((Date.parse(`2030-${time.replace(' ', 'T')}Z`) - from) / 60_000));

  test.each([
    ['0s', [0, 60, 120]],
    ['5m', [5, 65, 125]],
    ['90m', [90]],
  ] as const)(
    'of %s passes once for the cluster, and a restart does not bring it back',
    async (initialDelay, minutes) => {
      const { clock, started, fired } = cluster();
      const from = clock.now();
      for (const span of ['2m', '68m', '60m'] as const) {
        const kaal = await started({ every: '1h', initialDelay });
        await clock.advance(span);
        await kaal.stop();
      }
      expect(offsets(fired, from)).toEqual(minutes);
    },
  );

  test('that is added to a running schedule leaves its rhythm', async () => {
    const { clock, started, fired } = cluster();
    const from = clock.now();
    await (await started({ every: '1h' })).stop();
    await clock.advance('10m');
    await started({ every: '1h', initialDelay: '5m' });
    await clock.advance('1h');
    expect(offsets(fired, from)).toEqual([60]);
  });

  test("comes before the first run of a schedule with from: 'finish'", async () => {
    const { clock, started, fired } = cluster();
    const from = clock.now();
    await started({ every: '1h', from: 'finish', initialDelay: '5m' });
    await clock.advance('70m');
    expect(offsets(fired, from)).toEqual([5, 65]);
  });

  test.each([
    [{ cron: '@daily' }, 'goes only with every'],
    [{ every: '1h', startAt: '2031-01-01' }, 'cannot go with startAt'],
  ] as const)('is refused beside %j', (timing, message) => {
    const options = { key: 'a', ...timing, initialDelay: '1m', enqueue() {} } as const;
    expect(() => cluster().node().register(options)).toThrow(`initialDelay for schedule 'a' ${message}`);
  });
});
