import fc from 'fast-check';
import { expect, it } from 'vitest';
import { changes, DAY, distinct, firingOf, passesOf, wallAt } from './clock-oracle.fixture';
import { compileTiming, type Recurrence } from './index';

const NAMES = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const HOUR = 3_600_000;
const dateOf = (wall: number) => new Date(wall).toISOString().slice(0, 10);

/** Calendars that exclude some days around a clock change, in each of the three ways. */
const settings = fc
  .tuple(
    changes,
    fc.subarray(NAMES, { maxLength: 3 }),
    fc.subarray([-2, -1, 0, 1, 2]),
    fc.constantFrom(undefined, 'next' as const, 'previous' as const),
  )
  .map(([{ timeZone, midnight }, weekdays, days, shift]) => {
    const exclude = [...weekdays, ...days.map((day) => dateOf(midnight + day * DAY).slice(day % 2 ? 5 : 0))];
    const excluded = (wall: number) =>
      [NAMES[new Date(wall).getUTCDay()] ?? '', dateOf(wall), dateOf(wall).slice(5)].some((name) =>
        exclude.includes(name),
      );
    const moved = (wall: number): number[] => {
      if (!excluded(wall)) return [wall];
      return shift ? moved(wall + (shift === 'next' ? DAY : -DAY)) : [];
    };
    return { timeZone, midnight, calendar: { exclude, shift }, excluded, moved };
  });

/** Compares the six days around a change, step by step and by count. */
function compare(recurrence: Recurrence, all: number[], midnight: number): void {
  const [after, until] = [midnight - 3 * DAY, midnight + 3 * DAY];
  const expected = distinct(all).filter((time) => time > after && time <= until);
  const found = [];
  for (let time = recurrence.next(after); time !== null && time <= until; time = recurrence.next(time))
    found.push(time);
  expect(found).toEqual(expected);
  expect(recurrence.count(after, until)).toBe(expected.length);
  expect(recurrence.count(midnight, until)).toBe(expected.filter((time) => time > midnight).length);
}

it('drops or moves the times of a list across clock changes, and those that land together fire once', () => {
  const item = fc.record({
    hour: fc.constantFrom(0, 1, 2, 3, 23),
    minute: fc.constantFrom(0, 15, 30),
    weekdays: fc.subarray([0, 1, 2, 3, 4, 5, 6], { minLength: 1 }),
    fixed: fc.boolean(),
  });
  fc.assert(
    fc.property(settings, fc.array(item, { minLength: 1, maxLength: 3 }), (setting, items) => {
      const { timeZone, midnight, calendar, moved } = setting;
      const days = Array.from({ length: 31 }, (_, index) => midnight + (index - 15) * DAY);
      const all = items.flatMap(({ hour, minute, weekdays, fixed }) =>
        days
          .filter((day) => weekdays.includes(new Date(day).getUTCDay()))
          .flatMap((day) => (fixed ? [minute] : [0, 30]).flatMap((at) => moved(day + hour * HOUR + at * 60_000)))
          .flatMap((wall) => (fixed ? firingOf(timeZone, wall) : passesOf(timeZone, wall))),
      );
      const rules = items.map(
        ({ hour, minute, weekdays, fixed }) => `${fixed ? minute : '*/30'} ${hour} * * ${weekdays}`,
      );
      compare(compileTiming({ rules, timeZone, calendar }), all, midnight);
    }),
    { seed: 8, numRuns: 300 },
  );
});

it("keeps an interval's rhythm, and moves an excluded step to the same wall time", () => {
  fc.assert(
    fc.property(settings, fc.constantFrom(3.5, 5, 24, 25, 36), fc.nat(47), (setting, hours, phase) => {
      const { timeZone, midnight, calendar, excluded, moved } = setting;
      const [every, anchor] = [hours * HOUR, midnight - 15 * DAY + (phase * HOUR) / 2];
      const all = Array.from({ length: Math.floor((30 * 24) / hours) }, (_, step) => anchor + step * every).flatMap(
        (time) => {
          const wall = wallAt(timeZone, time);
          return excluded(wall) ? moved(wall).map((to) => firingOf(timeZone, to)) : time;
        },
      );
      compare(compileTiming({ every, timeZone, calendar }, anchor, anchor), all, midnight);
    }),
    { seed: 9, numRuns: 200 },
  );
});
