import { KaalError } from '../basics/errors';
import { show } from '../basics/show';
import { MACROS, type Pattern, parsePattern } from './pattern';
import { compileCron } from './recurrence';
import { checkExpression, checkOptions } from './tool-input';

/** Options of {@link nextFireTimes}. */
export interface NextFireTimesOptions {
  /** How many times to give, up to 10,000. Default: 5. */
  count?: number | undefined;
  /** The times are strictly after this one. Default: now. */
  after?: Date | undefined;
  /** An IANA name. Default: `'UTC'`. */
  timeZone?: string | undefined;
}

const MOST = 10_000;

/**
 * The next times at which a schedule with this expression fires, up to the end of the year 9999.
 *
 * @example
 * nextFireTimes('0 9 * * 1', { count: 3, timeZone: 'Europe/Berlin' });
 */
export function nextFireTimes(expression: string, options: NextFireTimesOptions = {}): Date[] {
  checkExpression(expression);
  checkOptions(options, ['count', 'after', 'timeZone']);
  const { count = 5, after = new Date(), timeZone = 'UTC' } = options;
  if (!Number.isInteger(count) || count < 0) {
    throw new KaalError('INVALID_OPTION', `count: ${show(count)} is not a whole number from 0 to 10,000.`);
  }
  if (count > MOST) throw new KaalError('LIMIT_EXCEEDED', `count: ${count} is over the limit of 10,000.`);
  if (!(after instanceof Date) || Number.isNaN(after.getTime())) {
    throw new KaalError('INVALID_OPTION', `after: expected a valid Date, got ${show(after)}.`);
  }

  const recurrence = compileCron(expression, timeZone);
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
    parsePattern(expression);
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
  const meaning = meaningOf(checkExpression(expression));
  const macro = [...MACROS.keys()].find((name) => meaningOf(parsePattern(name)) === meaning);
  return macro ?? expression.trim().replace(/\s+/g, ' ');
}

function meaningOf({ days, ...times }: Pattern): string {
  const shapes = [28, 29, 30, 31].map((length) => [0, 1, 2, 3, 4, 5, 6].map((first) => days(length, first)));
  return JSON.stringify([times, shapes]);
}
