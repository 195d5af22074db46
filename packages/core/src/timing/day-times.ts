import { BoundedCache } from './bounded-cache';
import type { WallTimes } from './recurrence';
import { DAY_SECONDS, firstDay, type Pattern } from './wall-time';

/** Seconds of a day, ascending and distinct. */
export type Times = readonly number[];

/** Wall times told day by day, in which form they can be joined and moved. Days count from 1970. */
export interface DayTimes {
  /** The first day at or after `from` that has a time, or infinity. */
  nextDay(from: number): number;
  timesOn(day: number): Times;
}

export const NO_TIMES: Times = [];
export const NO_DAY: number = Number.POSITIVE_INFINITY;
/** A search that has to try each day gives up after the year 2999. */
export const LAST_DAY: number = Date.UTC(2999, 11, 31) / 1000 / DAY_SECONDS;

export const dayOf = (wall: number): number => Math.floor(wall / DAY_SECONDS);
export const dateOf = (day: number): Date => new Date(day * DAY_SECONDS * 1000);
export const modulo = (value: number, size: number): number => ((value % size) + size) % size;
/** Sunday is 0. */
export const weekdayOf = (day: number): number => modulo(day + 4, 7);

/** The day of a date such as `2027-12-31`, if there is such a date. */
export function parseDay(text: string): number | undefined {
  const date = new Date(/^\d{4}-\d\d-\d\d$/.test(text) ? text : Number.NaN);
  // Date would roll 30 February over into March.
  return date.getUTCDate() === Number(text.slice(8)) ? dayOf(date.getTime() / 1000) : undefined;
}

const products = new BoundedCache<string, Times>(256);

/** Every combination of some hours, minutes and seconds. */
export function timesOf(hours: Times, minutes: Times, seconds: Times): Times {
  return products.get(`${hours} ${minutes} ${seconds}`, () =>
    hours.flatMap((hour) => minutes.flatMap((minute) => seconds.map((second) => hour * 3600 + minute * 60 + second))),
  );
}

const merged = new WeakMap<Times, WeakMap<Times, Times>>();

/** Most days repeat the same few lists, so each pair is merged once. */
export function mergeTimes(a: Times, b: Times): Times {
  if (a === b || b.length === 0) return a;
  if (a.length === 0) return b;
  const known = merged.get(a) ?? new WeakMap<Times, Times>();
  let both = known.get(b);
  if (!both) {
    const all = [...new Set([...a, ...b])];
    both = all.length === a.length ? a : all.sort((x, y) => x - y);
    merged.set(a, known.set(b, both));
  }
  return both;
}

export function countBelow(times: Times, limit: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((times[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Keeps the last answer of a search, which holds for every day from the one asked up to the one found. */
export function remembering(search: DayTimes['nextDay']): DayTimes['nextDay'] {
  let [asked, found] = [NO_DAY, NO_DAY];
  return (from) => {
    if (from < asked || from > found) [asked, found] = [from, search(from)];
    return found;
  };
}

export function patternDays(pattern: Pattern): DayTimes {
  const nextDay = remembering((from) => firstDay(pattern, from));
  const times = timesOf(pattern.hours, pattern.minutes, pattern.seconds);
  return { nextDay, timesOn: (day) => (nextDay(day) === day ? times : NO_TIMES) };
}

export function joinDays(parts: readonly DayTimes[]): DayTimes {
  return {
    nextDay: (from) => Math.min(...parts.map((part) => part.nextDay(from))),
    timesOn: (day) => parts.reduce((times, part) => mergeTimes(times, part.timesOn(day)), NO_TIMES),
  };
}

export function wallTimesOf({ nextDay, timesOn }: DayTimes): WallTimes {
  return {
    first(from) {
      for (let day = nextDay(dayOf(from)); day < NO_DAY; day = nextDay(day + 1)) {
        const times = timesOn(day);
        const time = times[countBelow(times, from - day * DAY_SECONDS)];
        if (time !== undefined) return day * DAY_SECONDS + time;
      }
      return Number.POSITIVE_INFINITY;
    },
    count(from, to) {
      if (to <= from) return 0;
      let count = 0;
      for (let day = nextDay(dayOf(from)); day * DAY_SECONDS < to; day = nextDay(day + 1)) {
        const times = timesOn(day);
        count += countBelow(times, to - day * DAY_SECONDS) - countBelow(times, from - day * DAY_SECONDS);
      }
      return count;
    },
  };
}
