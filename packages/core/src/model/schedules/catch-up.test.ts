import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planCatchUp } from './catch-up';
import { earliest, recurrenceOf } from './recurrence';

test('every due occurrence either fires or is counted in the gap, and none that is not due', () => {
  const timings = [
    { cron: '* * * * * *' },
    { cron: '*/7 1-3 * * *' },
    { cron: '30 2 * * *' },
    { every: 90_000, anchor: 0 },
  ];
  const arbitrary = fc.record({
    timing: fc.constantFrom(...timings),
    // The hours before Berlin's clocks go forward.
    cursor: fc.integer({ min: Date.UTC(2030, 2, 30, 23), max: Date.UTC(2030, 2, 31, 1) }),
    late: fc.integer({ min: 0, max: 7_200_000 }),
    catchUp: fc.constantFrom('all', 'latest'),
    lookback: fc.constantFrom(1_000, 120_000, Number.POSITIVE_INFINITY),
  });
  const property = fc.property(arbitrary, ({ timing, cursor, late, catchUp, lookback }) => {
    const [recurrence, now] = [recurrenceOf({ ...timing, timeZone: 'Europe/Berlin' }), cursor + late];
    const due = earliest(recurrence, cursor, now, Number.POSITIVE_INFINITY);
    const fire = due.filter((time) => time >= now - lookback).slice(catchUp === 'all' ? -1000 : -1);
    const rest = due.slice(0, due.length - fire.length);
    expect(planCatchUp(recurrence, cursor, now, { catchUp, lookback, notBefore: 0 })).toMatchObject({
      fire,
      gap: rest.length > 0 ? { first: rest[0], last: rest.at(-1), count: rest.length } : null,
      cursor: due.at(-1) ?? cursor,
      nextAt: recurrence.next(now),
    });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
