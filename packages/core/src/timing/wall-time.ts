import { type DayRule, monthLength } from './days';

// A wall time is what a clock on the wall shows, written as the Unix seconds of the same reading in UTC.
// Nothing here knows of zones, so every day has 86,400 seconds.

export const DAY_SECONDS = 86_400;

/** The wall times that an expression matches. Each list is ascending and not empty, and some day matches. */
export interface Pattern {
  readonly seconds: readonly number[];
  readonly minutes: readonly number[];
  readonly hours: readonly number[];
  readonly months: readonly number[];
  readonly days: DayRule;
  /** Absent where any year matches. */
  readonly years?: { readonly all: ReadonlySet<number>; readonly last: number } | undefined;
  /** It names its minutes and some of the hours, so it fires once per wall time whatever the clocks do. */
  readonly fixedTime: boolean;
}

/** The first matching wall time at or after `from`, or infinity once the pattern's years have passed. */
export function firstMatch(pattern: Pattern, from: number): number {
  const today = Math.floor(from / DAY_SECONDS);
  const day = firstDay(pattern, today);
  if (day > today) return day * DAY_SECONDS + timeAt(pattern, 0);
  const passed = timesBefore(pattern, from - today * DAY_SECONDS);
  return passed < timesPerDay(pattern)
    ? today * DAY_SECONDS + timeAt(pattern, passed)
    : firstDay(pattern, today + 1) * DAY_SECONDS + timeAt(pattern, 0);
}

/** How many wall times in [from, to) match. The work grows with the days, not with the matches. */
export function countMatches(pattern: Pattern, from: number, to: number): number {
  if (to <= from) return 0;
  let count = 0;
  let day = firstDay(pattern, Math.floor(from / DAY_SECONDS));
  for (; day * DAY_SECONDS < to; day = firstDay(pattern, day + 1)) {
    const midnight = day * DAY_SECONDS;
    count += timesBefore(pattern, to - midnight) - timesBefore(pattern, from - midnight);
  }
  return count;
}

/** The first matching day at or after `from`, both in days since 1970. */
export function firstDay(pattern: Pattern, from: number): number {
  const { years } = pattern;
  const date = new Date(from * DAY_SECONDS * 1000);
  let year = date.getUTCFullYear();
  let month = date.getUTCMonth() + 1;
  let passed = date.getUTCDate() - 1;
  for (let first = from - passed; ; passed = 0) {
    if (years && year > years.last) return Number.POSITIVE_INFINITY;
    const length = monthLength(year, month);
    const matches = pattern.months.includes(month) && (!years || years.all.has(year));
    // Day 0 was a Thursday.
    const days = matches ? pattern.days(length, ((first % 7) + 11) % 7) >>> passed : 0;
    if (days !== 0) return first + passed + 31 - Math.clz32(days & -days);
    first += length;
    if (month === 12) year += 1;
    month = (month % 12) + 1;
  }
}

function timesPerDay({ hours, minutes, seconds }: Pattern): number {
  return hours.length * minutes.length * seconds.length;
}

/** How many of a day's matching times come before this second of the day. */
function timesBefore(pattern: Pattern, time: number): number {
  if (time <= 0) return 0;
  if (time >= DAY_SECONDS) return timesPerDay(pattern);
  const { hours, minutes, seconds } = pattern;
  const hour = Math.floor(time / 3600);
  const minute = Math.floor(time / 60) % 60;
  let count = countBelow(hours, hour) * minutes.length * seconds.length;
  if (!hours.includes(hour)) return count;
  count += countBelow(minutes, minute) * seconds.length;
  return minutes.includes(minute) ? count + countBelow(seconds, time % 60) : count;
}

/** The second of the day of a day's matching time number `index`, counted from 0. */
function timeAt({ hours, minutes, seconds }: Pattern, index: number): number {
  const minuteIndex = Math.floor(index / seconds.length);
  const hour = hours[Math.floor(minuteIndex / minutes.length)] ?? 0;
  return hour * 3600 + (minutes[minuteIndex % minutes.length] ?? 0) * 60 + (seconds[index % seconds.length] ?? 0);
}

function countBelow(values: readonly number[], limit: number): number {
  const index = values.findIndex((value) => value >= limit);
  return index < 0 ? values.length : index;
}
