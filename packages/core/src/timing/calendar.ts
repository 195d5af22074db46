import { KaalError } from '../basics/errors';
import { oneOf } from '../basics/options/checks';
import { type Check, invalid, readOptions } from '../basics/options/read-options';
import { show } from '../basics/show';
import { dateOf, modulo, parseDay, weekdayOf } from './day-times';
import { ascending, parseItem, valueOfName, WEEKDAY } from './field';

/**
 * Days, in the schedule's zone, on which it does not fire.
 *
 * @example
 * const banking: Calendar = { exclude: ['sat', 'sun', '12-25', '2027-08-02..2027-08-13'], shift: 'previous' };
 */
export interface Calendar {
  /** Weekdays (`'sat'`), dates (`'2027-12-31'`), days of every year (`'12-25'`), and ranges of each with `..`. */
  exclude: readonly string[];
  /** Moves an excluded day's occurrences to the next or previous allowed day. Without it they are dropped. */
  shift?: 'next' | 'previous' | undefined;
}

const MOST_ENTRIES = 5_000;
const MOST_DATES = 20_000;
/** The first day of 2000. */
const LEAP_YEAR = 10_957;
const FORMS = "a weekday ('sat'), a date ('2027-12-31'), a month and day ('12-25'), or a range of those with '..'";

export interface Exclusions {
  readonly weekdays: ReadonlySet<number>;
  readonly dates: ReadonlySet<number>;
  has(day: number): boolean;
}

function monthAndDay(day: number): number {
  const date = dateOf(day);
  return date.getUTCMonth() * 32 + date.getUTCDate();
}

/** Throws INVALID_OPTION or LIMIT_EXCEEDED, with `name` as the place. */
export function readExclusions(entries: readonly string[], name = 'calendar'): Exclusions {
  const [weekdays, yearly, dates] = [new Set<number>(), new Set<number>(), new Set<number>()];
  let listed = 0;
  for (const entry of entries) {
    const text = entry.trim().replace(/^weekends?$/i, 'sat..sun');
    const ends = text.split(/^[a-z]+-[a-z]+$/i.test(text) ? '-' : '..').map((end) => end.trim());
    const [first = '', last = first] = ends.length > 2 ? [] : ends;
    const [from, to] = [parseDay(first), parseDay(last)];
    // In a leap year, so that 29 February is a day like any other.
    const [opens, closes] = [parseDay(`2000-${first}`), parseDay(`2000-${last}`)];
    if (from !== undefined && to !== undefined) {
      if (to < from) throw new KaalError('INVALID_OPTION', `${name}: ${show(entry)} ends before it starts.`);
      listed += to - from + 1;
      if (listed > MOST_DATES) {
        throw new KaalError('LIMIT_EXCEEDED', `${name}: ${show(entry)} takes it over the limit of 20,000 dates.`);
      }
      for (let day = from; day <= to; day++) dates.add(day);
    } else if (opens !== undefined && closes !== undefined) {
      for (let step = 0; step <= modulo(closes - opens, 366); step++) {
        yearly.add(monthAndDay(LEAP_YEAR + ((opens - LEAP_YEAR + step) % 366)));
      }
    } else if ([first, last].every((end) => valueOfName(WEEKDAY, end) !== undefined)) {
      for (const weekday of parseItem(WEEKDAY, `${first}-${last}`)) weekdays.add(weekday);
    } else throw invalid(name, entry, FORMS);
  }
  if (weekdays.size === 7 || yearly.size === 366) {
    throw new KaalError('INVALID_OPTION', `${name}: it excludes every day, so this would never fire.`);
  }
  return {
    weekdays,
    dates,
    has: (day) => weekdays.has(weekdayOf(day)) || dates.has(day) || (yearly.size > 0 && yearly.has(monthAndDay(day))),
  };
}

const exclude: Check<string[]> = (value, name) => {
  if (!Array.isArray(value)) throw invalid(name, value, "a list such as ['sat', 'sun', '12-25']");
  if (value.length > MOST_ENTRIES) {
    throw new KaalError('LIMIT_EXCEEDED', `${name}: ${value.length} entries are over the limit of 5,000.`);
  }
  const entries = Array.from(value, (entry: unknown) => {
    if (typeof entry !== 'string' || entry.length > 40) throw invalid(name, entry, FORMS);
    return entry;
  });
  readExclusions(entries, name);
  return entries;
};

/** A shift gathers the times of all the days that it passes, so it may not pass too many. */
function checkShift({ dates, has }: Exclusions, name: string): void {
  let end = Number.NEGATIVE_INFINITY;
  for (const start of ascending([...dates])) {
    if (start < end) continue;
    for (end = start; has(end); end++) {
      if (end - start < 366) continue;
      const from = dateOf(start).toISOString().slice(0, 10);
      throw new KaalError(
        'LIMIT_EXCEEDED',
        `${name}: from ${from}, a shift would pass more than the limit of 366 days.`,
      );
    }
  }
}

export const calendar: Check<Calendar> = (value, name) => {
  const checked = readOptions(value, { exclude, shift: oneOf('next', 'previous') }, `the ${name}`);
  if (!checked.exclude) throw new KaalError('INVALID_OPTION', `${name}: give exclude, a list such as ['sat', 'sun'].`);
  if (checked.shift) checkShift(readExclusions(checked.exclude), name);
  return { ...checked, exclude: checked.exclude };
};
