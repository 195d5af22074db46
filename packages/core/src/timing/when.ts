import { show } from '../basics/show';
import { invalidCron } from './field';
import { checkLength, parsePattern } from './pattern';
import { parsePhrase } from './phrase';
import { checkTimeZone, findTimeZone } from './time-zone';
import { fieldsToCron } from './when-fields';

/** A valid cron expression, or an interval in milliseconds that is a whole number of seconds. */
export type When = { cron: string; timeZone?: string } | { every: number; timeZone?: undefined };

/**
 * Reads a phrase, a cron expression or fields. A text may end with a zone, which an interval has no use for.
 * Throws INVALID_CRON, INVALID_TIME_ZONE or LIMIT_EXCEEDED.
 */
export function parseWhen(when: unknown): When {
  const parsed = typeof when === 'string' ? parseText(when) : { cron: fieldsToCron(checkObject(when)) };
  if ('cron' in parsed) parsePattern(parsed.cron);
  return parsed;
}

function checkObject(when: unknown): object {
  if (typeof when === 'object' && when !== null && !Array.isArray(when) && !(when instanceof Date)) return when;
  throw invalidCron(`expected a phrase such as 'monday 9am' or fields such as { hour: 9 }, got ${show(when)}.`);
}

function parseText(text: string): When {
  checkLength(text, 'phrase');
  const words = text.trim().split(/\s+/);
  const last = words.length > 1 ? (words.at(-1) ?? '') : '';
  // What looks like Area/City is a zone even when mistyped. A weekday with a step, such as MON/2, does not.
  const timeZone = /^[a-z]{2,}\/[a-z]/i.test(last) ? checkTimeZone(last) : findTimeZone(last);
  if (timeZone !== undefined) words.splice(words.at(-2)?.toLowerCase() === 'in' ? -2 : -1);

  const body = words.join(' ');
  const timing = /^(?:@|[*?]|[\d*,/-]+ [\d*,/?-]+(?: |$))/.test(body) ? { cron: body } : parsePhrase(body);
  return 'cron' in timing && timeZone !== undefined ? { cron: timing.cron, timeZone } : timing;
}
