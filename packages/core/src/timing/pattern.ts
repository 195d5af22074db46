import { KaalError } from '../basics/errors';
import { show } from '../basics/show';
import { BoundedCache } from './bounded-cache';
import { type DayRule, isUnrestricted, parseDays, picksAnyDay } from './days';
import { DAY, type Field, HOUR, invalidCron, MINUTE, MONTH, parseField, SECOND, WEEKDAY, YEAR } from './field';
import { firstDay, type Pattern } from './wall-time';

/** The fields as they were written, with `'0'` for seconds that were left out. */
export type FieldTexts = [
  second: string,
  minute: string,
  hour: string,
  day: string,
  month: string,
  weekday: string,
  year?: string,
];

const LONGEST = 1000;

/** Of two macros with one meaning, the canonical one comes first. */
export const MACROS: ReadonlyMap<string, string> = new Map([
  ['@yearly', '0 0 1 1 *'],
  ['@annually', '0 0 1 1 *'],
  ['@monthly', '0 0 1 * *'],
  ['@weekly', '0 0 * * 0'],
  ['@daily', '0 0 * * *'],
  ['@midnight', '0 0 * * *'],
  ['@hourly', '0 * * * *'],
]);

export function checkLength(text: string, what: string): void {
  if (text.length <= LONGEST) return;
  throw new KaalError('LIMIT_EXCEEDED', `${what} ${show(text)} is over the limit of 1,000 characters.`);
}

/** Expands a macro and counts the fields, without reading them. */
export function splitFields(expression: unknown): FieldTexts {
  if (typeof expression !== 'string') {
    throw invalidCron(`expected a cron expression such as '*/5 * * * *', got ${show(expression)}.`);
  }
  checkLength(expression, 'cron expression');
  const text = expression.trim();
  const expanded = text.startsWith('@') ? MACROS.get(text.toLowerCase()) : text;
  if (expanded === undefined) {
    throw invalidCron(`macro ${show(text)} is unknown. Use one of ${[...MACROS.keys()].join(', ')}.`);
  }
  const fields = expanded.match(/\S+/g) ?? [];
  if (fields.length === 5) return ['0', ...fields] as FieldTexts;
  if (fields.length === 7 && numbersAsQuartz(fields as FieldTexts)) {
    throw invalidCron(
      `${WEEKDAY.label} ${show(fields[5])} is unclear: with '?' and a year this looks like Quartz, where Sunday is 1, but in cron Monday is 1. Write the weekdays as names, such as MON-FRI.`,
    );
  }
  if (fields.length === 6 || fields.length === 7) return fields as FieldTexts;
  const advice =
    'Write five (minute, hour, day-of-month, month, day-of-week), six with seconds first, or seven with a year last';
  throw invalidCron(`${show(text)} has ${fields.length} ${fields.length === 1 ? 'field' : 'fields'}. ${advice}.`);
}

/** Whether it has the `?` that Quartz demands, and weekdays as numbers that Quartz would read a day earlier. */
export function numbersAsQuartz([, , , day, , weekday]: Readonly<FieldTexts>): boolean {
  const numbers = weekday.match(/(?<![#/\d]|#-)\d+/g) ?? [];
  return day === '?' && numbers.length > 0 && numbers.every((number) => Number(number) > 0);
}

/** The expression of some fields, written as five where it can be. */
export function joinFields(fields: Readonly<FieldTexts>): string {
  return fields.slice(fields[0] === '0' && fields.length === 6 ? 1 : 0).join(' ');
}

// Expressions that differ still have most of their fields in common.
const valueLists = new BoundedCache<string, readonly number[]>(4096);
const dayRules = new BoundedCache<string, DayRule>(4096);

function valuesOf(field: Field, text: string): readonly number[] {
  return valueLists.get(`${field.label} ${text}`, () => parseField(field, text));
}

/** Throws INVALID_CRON with a message that leads with the bad field, or LIMIT_EXCEEDED. */
export function parsePattern(expression: unknown): Pattern {
  const [second, minute, hour, day, month, weekday, year = '*'] = splitFields(expression);
  const pattern: Pattern = {
    seconds: valuesOf(SECOND, second),
    minutes: valuesOf(MINUTE, minute),
    hours: valuesOf(HOUR, hour),
    days: dayRules.get(`${day} ${weekday}`, () => parseDays(day, weekday)),
    months: valuesOf(MONTH, month),
    years: isUnrestricted(year) ? undefined : yearsOf(year),
    fixedTime: !/^[*?]/.test(minute) && !/^[*?]/.test(hour) && valuesOf(HOUR, hour).length < HOUR.size,
  };
  if (!picksAnyDay(pattern.days, pattern.months)) {
    throw invalidCron(`${DAY.label} ${show(day)} never occurs in month ${show(month)}, so this would never fire.`);
  }
  if (pattern.years && firstDay(pattern, 0) === Number.POSITIVE_INFINITY) {
    throw invalidCron(`year ${show(year)} has no such day from 1970 on, so this would never fire.`);
  }
  return pattern;
}

function yearsOf(text: string): Pattern['years'] {
  const years = parseField(YEAR, text);
  return { all: new Set(years), last: years.at(-1) ?? 0 };
}
