import { Cron } from 'croner';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expressions } from './expressions.fixture';
import { compileCron, isValid, nextFireTimes } from './index';

const at = Date.parse;
const instants = fc.integer({ min: at('1995-01-01') / 1000, max: at('2060-01-01') / 1000 }).map((s) => s * 1000);
const days = (cron: string, after: string, count: number) =>
  nextFireTimes(cron, { after: new Date(after), count }).map((time) => time.toISOString().slice(0, 10));

describe('next', () => {
  it('agrees with croner where no clock changes', () => {
    fc.assert(
      fc.property(expressions.filter(isValid), instants, (cron, after) => {
        const expected = new Cron(cron, { utcOffset: 0 }).nextRuns(4, new Date(after));
        expect(nextFireTimes(cron, { after: new Date(after), count: 4 })).toEqual(expected);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it.each([
    ['0 0 1W * *', '2026-07-15', ['2026-08-03', '2026-09-01']],
    ['0 0 31W * *', '2026-04-01', ['2026-05-29', '2026-07-31']],
    ['0 0 LW * *', '2026-01-01', ['2026-01-30', '2026-02-27']],
    ['0 0 L-2 * *', '2028-02-01', ['2028-02-27', '2028-03-29']],
    ['0 0 1,l * *', '2026-02-02', ['2026-02-28', '2026-03-01']],
    ['0 0 28-2/2 * *', '2026-01-27', ['2026-01-28', '2026-01-30', '2026-02-01']],
    ['0 0 * * friL,Mon#1', '2026-01-01', ['2026-01-05', '2026-01-30']],
    ['0 0 * * 7-1', '2026-01-01', ['2026-01-04', '2026-01-05', '2026-01-11']],
    ['0 0 * * 0-7', '2026-01-01', ['2026-01-02', '2026-01-03', '2026-01-04']],
    ['0 0 * 2 1#5', '2072-03-01', ['2112-02-29']],
    ['0 0 29 2 *', '2096-03-01', ['2104-02-29']],
    ['0 0 30 2 1', '2026-01-01', ['2026-02-02']],
    ['0 0 * * 1', '1969-12-20', ['1969-12-22', '1969-12-29', '1970-01-05']],
  ])('of %s after %s', (cron, after, expected) => {
    expect(days(cron, after, expected.length)).toEqual(expected);
  });

  it('is strictly after, in whatever order it is asked', () => {
    const hourly = compileCron('0 * * * *', 'UTC');
    const hour = 3_600_000;
    const asked = [hour - 1, hour, hour - 1, hour + 1, 0, -1, 5 * hour, 0.5];
    expect(asked.map((after) => (hourly.next(after) ?? Number.NaN) / hour)).toEqual([1, 2, 1, 2, 1, 0, 6, 1]);
  });

  it('ends with the year 9999', () => {
    const yearly = compileCron('@yearly', 'Europe/Berlin');
    expect(yearly.next(at('9998-06-01'))).toBe(at('9998-12-31T23:00:00Z'));
    for (const after of [at('+010000-01-01T00:00:00Z'), 8.64e15, Number.POSITIVE_INFINITY, Number.NaN]) {
      expect(yearly.next(after)).toBeNull();
    }
  });

  it('fires a fixed time once for the day that Samoa skipped', () => {
    const noon = compileCron('0 12 * * *', 'Pacific/Apia');
    expect(noon.next(at('2011-12-29T22:00:00Z'))).toBe(at('2011-12-30T10:00:00Z'));
    expect(noon.next(at('2011-12-30T10:00:00Z'))).toBe(at('2011-12-30T22:00:00Z'));
  });

  it('keeps the seconds of an offset under an hour west of Greenwich', () => {
    expect(compileCron('@daily', 'Africa/Monrovia').next(at('1970-06-01'))).toBe(at('1970-06-01T00:44:30Z'));
  });
});

describe('count', () => {
  it('equals the steps of next', () => {
    const zones = fc.constantFrom(
      'UTC',
      'Europe/Berlin',
      'America/Santiago',
      'Australia/Lord_Howe',
      'Africa/Casablanca',
    );
    fc.assert(
      fc.property(
        expressions.filter(isValid),
        zones,
        instants,
        fc.integer({ min: 1, max: 60 }),
        (cron, zone, after, count) => {
          const last = Number(nextFireTimes(cron, { after: new Date(after), timeZone: zone, count }).at(-1));
          expect(compileCron(cron, zone).count(after, last)).toBe(count);
          expect(compileCron(cron, zone).count(after, last - 1)).toBe(count - 1);
        },
      ),
      { seed: 2, numRuns: 300 },
    );
  });

  it('covers years of seconds', () => {
    const [after, until] = [at('2020-01-01'), at('2030-01-01')];
    const seconds = (until - after) / 1000;
    expect(compileCron('* * * * * *', 'America/New_York').count(after, until)).toBe(seconds);
    // As fixed times, the second pass of each autumn's repeated hour does not fire.
    expect(compileCron('* 0-59 0-22 * * *', 'America/New_York').count(after, until)).toBe(
      (seconds / 24) * 23 - 10 * 3600,
    );
  });

  it('is zero for an empty or backward range', () => {
    const everySecond = compileCron('* * * * * *', 'Europe/Berlin');
    expect([everySecond.count(1000, 1000), everySecond.count(1000, 1999), everySecond.count(9000, 0)]).toEqual([
      0, 0, 0,
    ]);
  });
});

describe('compileCron', () => {
  it('shares one recurrence for an expression and zone', () => {
    expect(compileCron('0 9 * * 1', 'europe/berlin')).toBe(compileCron('0 9 * * 1', 'Europe/Berlin'));
    expect(compileCron('0 9 * * 1', 'Europe/London')).not.toBe(compileCron('0 9 * * 1', 'Europe/Berlin'));
  });

  it.each([
    ['0 25 * * *', "hour '25' is out of range (0-23)."],
    ['60 * * * * *', "second '60' is out of range (0-59)."],
    ['0 0 0 * *', "day-of-month '0' is out of range (1-31)."],
    ['0 0 * 1-13 *', "month '13' is out of range (1-12)."],
    ['0 0 * * 8', "day-of-week '8' is out of range (0-7)."],
    ['0 0 * * mond', "day-of-week 'mond' is not a number (0-7) or a name such as 'MON'."],
    ['0 0 * * 1#6', "day-of-week '1#6' is out of range (#1 to #5)."],
    ['0 0 L-31 * *', "day-of-month 'L-31' is out of range (L-1 to L-30)."],
    ['*/0 * * * *', "minute step '0' is out of range. Allowed step: 1-60."],
    ['*/1.5 * * * *', "minute step '1.5' is not a whole number. Allowed step: 1-60."],
    ['1,,2 * * * *', "minute '1,,2' has an empty item in its list."],
    ['1- * * * *', "minute '1-' is not a value, a range such as '1-5' or a step such as '*/2'."],
    ['0 0 30 2 *', "day-of-month '30' never occurs in month '2', so this would never fire."],
    ['0 0 L-30 2,4 *', "day-of-month 'L-30' never occurs in month '2,4', so this would never fire."],
    ['0 0 12 ? * 2 2027', expect.stringContaining('Quartz')],
    ['* * * *', expect.stringContaining('has 4 fields')],
    ['@reboot', expect.stringContaining("macro '@reboot' is unknown")],
  ])('refuses %s', (cron, message) => {
    expect(() => compileCron(cron, 'UTC')).toThrow(expect.objectContaining({ code: 'INVALID_CRON', message }));
  });

  it('takes 1,000 characters and no more', () => {
    expect(compileCron('* * * * *'.padEnd(1000), 'UTC').next(0)).toBe(60_000);
    expect(() => compileCron('* * * * *'.padEnd(1001), 'UTC')).toThrow(
      expect.objectContaining({ code: 'LIMIT_EXCEEDED' }),
    );
  });
});
