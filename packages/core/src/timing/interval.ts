import { allowedFrom, onAllowedDays } from './allowed-days';
import { type Calendar, readExclusions } from './calendar';
import { type DayTimes, dayOf, LAST_DAY, NO_DAY, NO_TIMES, remembering, wallTimesOf } from './day-times';
import { ascending } from './field';
import { type Recurrence, ZonedRecurrence } from './recurrence';
import { DAY_SECONDS } from './wall-time';
import { instantAt, wallAt, zoneNamed } from './zone-offsets';

/** Every `every` milliseconds, in both directions from `anchor`. */
export function interval(every: number, anchor: number): Recurrence {
  const steps = (time: number): number => Math.floor((time - anchor) / every);
  return {
    next: (after) => anchor + (steps(after) + 1) * every,
    count: (after, until) => Math.max(0, steps(until) - steps(after)),
  };
}

/** The occurrences from `first` to `last`, both included. */
export function between(all: Recurrence, first: number, last: number): Recurrence {
  return {
    next(after) {
      const time = after < last ? all.next(Math.max(after, first - 1)) : null;
      return time !== null && time <= last ? time : null;
    },
    count(after, until) {
      const [low, high] = [Math.max(after, first - 1), Math.min(until, last)];
      return low < high ? all.count(low, high) : 0;
    },
  };
}

/** An interval that keeps landing on excluded days is given up after this many days. */
const LONGEST_SEARCH = 21_000;

/** An interval under a calendar. It keeps its rhythm: a moved occurrence does not move those after it. */
export function intervalOnCalendar(all: Recurrence, calendar: Calendar, timeZone: string): Recurrence {
  const zone = zoneNamed(timeZone);
  const excluded = readExclusions(calendar.exclude).has;
  const wallOf = (time: number): number => wallAt(zone, Math.floor(time / 1000));
  const eveOf = (day: number): number => instantAt(zone, day * DAY_SECONDS) * 1000 - 1;

  const kept: Recurrence = {
    next(after) {
      const last = Math.min(LAST_DAY, dayOf(after / 1000) + LONGEST_SEARCH);
      for (let time = all.next(after); time !== null; ) {
        const day = dayOf(wallOf(time));
        if (!excluded(day)) return time;
        time = day < last ? all.next(Math.max(time, eveOf(allowedFrom(excluded, day, 1)))) : null;
      }
      return null;
    },
    count(after, until) {
      let count = 0;
      for (let day = dayOf(wallOf(after)); eveOf(day) < until; day++) {
        if (!excluded(day)) count += all.count(Math.max(after, eveOf(day)), Math.min(until, eveOf(day + 1)));
      }
      return count;
    },
  };
  if (!calendar.shift) return kept;

  const wallTimes: DayTimes = {
    nextDay: remembering((from) => {
      const time = all.next(eveOf(from));
      return time === null ? NO_DAY : Math.max(from, dayOf(wallOf(time)));
    }),
    // An allowed day's own occurrences are instants, and `kept` has them.
    timesOn(day) {
      if (!excluded(day)) return NO_TIMES;
      return ascending(stepsOf(all, eveOf(day), eveOf(day + 1)).map((time) => wallOf(time) - day * DAY_SECONDS));
    },
  };
  const days = onAllowedDays(wallTimes, excluded, calendar.shift);
  const movedBy = (until: number): Recurrence => {
    const nextDay = (from: number): number => (from <= dayOf(until / 1000) + 1 ? days.nextDay(from) : NO_DAY);
    const times = wallTimesOf({ nextDay, timesOn: days.timesOn });
    return new ZonedRecurrence({ all: times, fixed: times, following: undefined }, zone);
  };
  return {
    next(after) {
      // Only a moved occurrence that comes before the next kept one matters, which bounds the search.
      const own = kept.next(after);
      const moved = movedBy(own ?? Number.POSITIVE_INFINITY).next(after);
      return own === null || moved === null ? (own ?? moved) : Math.min(own, moved);
    },
    count(after, until) {
      const moved = stepsOf(movedBy(until), after, until);
      return kept.count(after, until) + moved.filter((time) => all.next(time - 1) !== time).length;
    },
  };
}

function stepsOf(recurrence: Recurrence, after: number, until: number): number[] {
  const times: number[] = [];
  for (let time = recurrence.next(after); time !== null && time <= until; time = recurrence.next(time))
    times.push(time);
  return times;
}
