import { KaalError } from '../basics/errors';
import { show } from '../basics/show';
import { type Calendar, calendar as checkCalendar } from './calendar';
import { MACROS, parsePattern } from './pattern';
import { checkTimeZone } from './time-zone';
import { checkTiming, compileTiming } from './timing';
import { checkOptions, checkWhen, quoting } from './tool-input';
import type { Pattern } from './wall-time';
import { parseCron, type When } from './when';

/** Options of {@link nextFireTimes}. */
export interface NextFireTimesOptions {
  /** How many times to give, up to 10,000. Default: 5. */
  count?: number | undefined;
  /** The times are strictly after this one. Default: now. */
  after?: Date | undefined;
  /** An IANA name. Default: the zone that the timing names, or `'UTC'`. */
  timeZone?: string | undefined;
  /** Days on which it does not fire. */
  calendar?: Calendar | undefined;
}

const MOST = 10_000;

/**
 * The next times at which a schedule with this `when` fires. An interval counts from `after`.
 *
 * @example
 * nextFireTimes('0 9 * * 1', { count: 3, timeZone: 'Europe/Berlin' });
 */
export function nextFireTimes(expression: When, options: NextFireTimesOptions = {}): Date[] {
  const meaning = checkWhen(expression);
  checkOptions(options, ['count', 'after', 'timeZone', 'calendar']);
  const { count = 5, after = new Date() } = options;
  if (!Number.isInteger(count) || count < 0) {
    throw new KaalError('INVALID_OPTION', `count: ${show(count)} is not a whole number from 0 to 10,000.`);
  }
  if (count > MOST) throw new KaalError('LIMIT_EXCEEDED', `count: ${count} is over the limit of 10,000.`);
  if (!(after instanceof Date) || Number.isNaN(after.getTime())) {
    throw new KaalError('INVALID_OPTION', `after: expected a valid Date, got ${show(after)}.`);
  }

  const timeZone = checkTimeZone(options.timeZone === undefined ? (meaning.timeZone ?? 'UTC') : options.timeZone);
  if (meaning.timeZone && meaning.timeZone !== timeZone) {
    throw new KaalError(
      'INVALID_OPTION',
      `timeZone: ${show(timeZone)} differs from the timing's own, ${show(meaning.timeZone)}.`,
    );
  }
  const calendar = options.calendar === undefined ? undefined : checkCalendar(options.calendar, 'calendar');
  const anchor = Math.floor(after.getTime() / 1000) * 1000;
  const timing = { ...meaning, timeZone, calendar, startAt: 'every' in meaning ? anchor : undefined };
  checkTiming(timing);
  const recurrence = compileTiming(timing, anchor, anchor + 1);
  const times: Date[] = [];
  while (times.length < count) {
    const next = recurrence.next((times.at(-1) ?? after).getTime());
    if (next === null) break;
    times.push(new Date(next));
  }
  return times;
}

/**
 * Whether a schedule would accept this cron expression. One that can never fire is not valid.
 *
 * @example
 * isValid('0 9 * * 1'); // true
 * isValid('0 0 30 2 *'); // false
 */
export function isValid(expression: unknown): boolean {
  try {
    parseCron(expression);
    return true;
  } catch (error) {
    if (error instanceof KaalError) return false;
    throw error;
  }
}

/**
 * The canonical macro that fires at the same times, or else the expression with single spaces. Throws if it is invalid.
 *
 * @example
 * simplify('0 0 * * *'); // '@daily'
 */
export function simplify(expression: string): string {
  const { cron, timeZone } = quoting(expression, parseCron);
  const meaning = meaningOf(parsePattern(cron));
  const macro = [...MACROS.keys()].find((name) => meaningOf(parsePattern(name)) === meaning);
  return timeZone ? `${macro ?? cron} ${timeZone}` : (macro ?? cron);
}

function meaningOf({ days, ...times }: Pattern): string {
  const shapes = [28, 29, 30, 31].map((length) => [0, 1, 2, 3, 4, 5, 6].map((first) => days(length, first)));
  return JSON.stringify([times, shapes]);
}
