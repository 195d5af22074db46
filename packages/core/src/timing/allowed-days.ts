import type { Calendar } from './calendar';
import { type DayTimes, LAST_DAY, mergeTimes, NO_DAY, NO_TIMES, remembering } from './day-times';

type Excluded = (day: number) => boolean;

/** The nearest allowed day from `day` on, forwards (1) or backwards (-1). A checked calendar always has one. */
export function allowedFrom(excluded: Excluded, day: number, direction: 1 | -1): number {
  let found = day;
  while (found < NO_DAY && excluded(found)) found += direction;
  return found;
}

/** Drops the times of excluded days, or moves them to an allowed day. */
export function onAllowedDays(days: DayTimes, excluded: Excluded, shift: Calendar['shift']): DayTimes {
  /** The first and last of the days whose times fall on an allowed day. */
  const gathered = (day: number): [number, number] => [
    shift === 'next' ? allowedFrom(excluded, day - 1, -1) + 1 : day,
    shift === 'previous' ? allowedFrom(excluded, day + 1, 1) - 1 : day,
  ];
  return {
    nextDay: remembering((from) => {
      for (let start = from; start <= LAST_DAY; ) {
        const day = days.nextDay(gathered(allowedFrom(excluded, start, 1))[0]);
        if (shift) return allowedFrom(excluded, day, shift === 'next' ? 1 : -1);
        if (day === NO_DAY || !excluded(day)) return day;
        start = day + 1;
      }
      return NO_DAY;
    }),
    timesOn(day) {
      if (excluded(day)) return NO_TIMES;
      const [first, last] = gathered(day);
      let times = NO_TIMES;
      for (let source = first; source <= last; source++) times = mergeTimes(times, days.timesOn(source));
      return times;
    },
  };
}
