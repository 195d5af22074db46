import fc from 'fast-check';
import { RRule } from 'rrule';
import { expect, it } from 'vitest';
import { changes, DAY, distinct, firingOf } from '../clock-oracle.fixture';
import { compileTiming, nextFireTimes } from '../index';

// The rrule package says which wall times a rule has, in UTC. It is not asked about zones.

const stamp = (wall: number) => new Date(wall).toISOString().replace(/[-:]|\.000Z/g, '');

/** COUNT is applied here, as the package counts a time twice when BYSETPOS picks it twice. */
function wallsOf(rule: string, start: number, most: number): number[] {
  const { count, ...parts } = RRule.parseString(rule);
  const walls = new RRule({ ...parts, dtstart: new Date(start) }).all((_, index) => index < 2 * most);
  return distinct(walls.map(Number)).slice(0, count ?? most);
}

const some = (...values: (string | number)[]) => fc.subarray(values, { minLength: 1, maxLength: 3 }).map(String);
const WEEKDAYS = some('MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU');
const TIMES = { BYHOUR: some(0, 1, 2, 3, 9, 23), BYMINUTE: some(0, 15, 30, 59) };
const MONTHS = some(1, 2, 3, 6, 10, 12);
const ruleOf = (FREQ: string, parts: Record<string, fc.Arbitrary<unknown>>, needed: string[] = []) =>
  fc
    .record(
      { INTERVAL: fc.constantFrom(1, 5, 11), COUNT: fc.integer({ min: 1, max: 40 }), ...parts },
      { requiredKeys: needed as never },
    )
    .map((drawn) =>
      Object.entries({ FREQ, ...drawn })
        .map((part) => part.join('='))
        .join(';'),
    );

const ANY_INTERVAL = { INTERVAL: fc.integer({ min: 1, max: 4 }) };
const frequent = fc.oneof(
  ruleOf('MINUTELY', { INTERVAL: fc.constantFrom(7, 49, 97), BYSECOND: some(0, 1, 30) }, ['INTERVAL']),
  ruleOf('HOURLY', { ...TIMES, BYDAY: WEEKDAYS }),
  ruleOf('DAILY', { ...TIMES, ...ANY_INTERVAL }),
  ruleOf('WEEKLY', { ...TIMES, ...ANY_INTERVAL, BYDAY: WEEKDAYS, WKST: fc.constantFrom('SU', 'MO', 'TH') }),
);
const rare = fc.oneof(
  ruleOf('DAILY', { BYMONTH: MONTHS, BYMONTHDAY: some(1, 15, -1) }),
  ruleOf('MONTHLY', { ...TIMES, BYMONTH: MONTHS, BYMONTHDAY: some(1, 13, 28, -1, -9) }),
  ruleOf('MONTHLY', { ...ANY_INTERVAL, BYDAY: some('1MO', '-1SU', '2WE', '5FR', '-2TU') }),
  ruleOf('MONTHLY', { ...TIMES, BYDAY: WEEKDAYS, BYSETPOS: some(1, 2, 4, -1, -3) }, ['BYDAY']),
  ruleOf('YEARLY', { BYMONTH: MONTHS, BYDAY: fc.oneof(WEEKDAYS, some('1MO', '-1SU', '4TH')) }),
  ruleOf('YEARLY', { BYYEARDAY: some(1, 60, 200, 365, -1, -100) }),
  ruleOf('YEARLY', { BYWEEKNO: some(2, 20, 51, -3), BYDAY: WEEKDAYS }, ['BYWEEKNO', 'BYDAY']),
);
const minutes = (min: number, max: number) => fc.integer({ min, max }).map((count) => count * 60_000);

it('has the wall times that the rrule package gives', { timeout: 60_000 }, () => {
  fc.assert(
    fc.property(fc.oneof(frequent, rare, rare), minutes(0, 30 * 525_600), (rule, offset) => {
      const start = Date.UTC(2000, 0) + offset;
      const found = nextFireTimes(`DTSTART:${stamp(start)}\nRRULE:${rule}`, { after: new Date(0), count: 25 });
      expect(found.map(Number)).toEqual(wallsOf(rule, start, 25).slice(0, 25));
    }),
    { seed: 6, numRuns: 400 },
  );
});

it('fires each wall time once across a clock change, from whatever time it is asked', () => {
  let moved = 0;
  fc.assert(
    fc.property(frequent, changes, minutes(0, 2000), minutes(0, 5000), (rule, { timeZone, midnight }, lead, probe) => {
      const start = midnight - lead;
      const walls = wallsOf(rule, start, 60);
      const expected = distinct(walls.map((wall) => firingOf(timeZone, wall)));
      if (new Set(walls.map((wall) => firingOf(timeZone, wall) - wall)).size > 1) moved++;
      const text = `DTSTART;TZID=${timeZone}:${stamp(start)}\nRRULE:${rule}`;
      expect(nextFireTimes(text, { after: new Date(0), count: expected.length }).map(Number)).toEqual(expected);

      const recurrence = compileTiming({ rules: [text], timeZone });
      const [after, last] = [midnight - DAY + probe, expected.at(-1) ?? 0];
      const later = expected.filter((time) => time > after);
      expect(recurrence.count(after, last)).toBe(later.length);
      if (later.length > 0 || rule.includes('COUNT')) expect(recurrence.next(after)).toBe(later[0] ?? null);
    }),
    { seed: 7, numRuns: 400 },
  );
  expect(moved).toBeGreaterThan(100);
});
