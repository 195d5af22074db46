import { KaalError } from '../basics/errors';
import { show } from '../basics/show';

/** One position of a cron expression. `size` is the number of distinct values, which is also the longest step. */
export interface Field {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly size: number;
  readonly names?: readonly string[];
}

export const WEEKDAY_NAMES: readonly string[] = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTH_NAMES = 'January February March April May June July August September October November December'.split(' ');

export const SECOND: Field = { label: 'second', min: 0, max: 59, size: 60 };
export const MINUTE: Field = { label: 'minute', min: 0, max: 59, size: 60 };
export const HOUR: Field = { label: 'hour', min: 0, max: 23, size: 24 };
export const DAY: Field = { label: 'day-of-month', min: 1, max: 31, size: 31 };
export const MONTH: Field = { label: 'month', min: 1, max: 12, size: 12, names: MONTH_NAMES };
export const WEEKDAY: Field = { label: 'day-of-week', min: 0, max: 7, size: 7, names: WEEKDAY_NAMES };
export const YEAR: Field = { label: 'year', min: 0, max: 9999, size: 10_000 };

export function invalidCron(message: string): KaalError {
  return new KaalError('INVALID_CRON', message);
}

/** The number of a month or weekday, from its full name or first three letters in any case. */
export function valueOfName(field: Field, text: string): number | undefined {
  const word = text.toLowerCase();
  const index = field.names?.findIndex((name) => (word.length === 3 ? name.slice(0, 3) : name).toLowerCase() === word);
  return index === undefined || index < 0 ? undefined : index + field.min;
}

/** One number or name. Sunday stays 7 where it is written so, because `0-7` and `0-0` differ. */
export function parseValue(field: Field, text: string): number {
  const value = /^\d+$/.test(text) ? Number(text) : valueOfName(field, text);
  const range = `${field.min}-${field.max}`;
  if (value === undefined) {
    const name = field.names ? ` or a name such as '${field.names[1]?.slice(0, 3).toUpperCase()}'` : '';
    throw invalidCron(`${field.label} ${show(text)} is not a number (${range})${name}.`);
  }
  if (value < field.min || value > field.max) {
    throw invalidCron(`${field.label} ${show(text)} is out of range (${range}).`);
  }
  return value;
}

/** The values of one list item: a star, a value or a range, each with an optional step. A range may wrap. */
export function parseItem(field: Field, item: string): number[] {
  const [, first, last, stepText] = /^(\*|[^*/-]+)(?:-([^*/-]+))?(?:\/([^/]+))?$/.exec(item.replace(/^\?/, '*')) ?? [];
  if (first === undefined || (first === '*' && last !== undefined)) {
    throw invalidCron(`${field.label} ${show(item)} is not a value, a range such as '1-5' or a step such as '*/2'.`);
  }
  const { min, size } = field;
  const wrap = (value: number): number => min + ((value - min) % size);
  const from = first === '*' ? min : parseValue(field, first);
  const step = stepText === undefined ? 1 : parseStep(field, stepText);

  let length = 0;
  if (last !== undefined) length = parseValue(field, last) - from;
  else if (first === '*' || stepText !== undefined) length = min + size - 1 - wrap(from);
  if (length < 0 && field === YEAR) throw invalidCron(`year ${show(item)} ends before it starts.`);
  if (length < 0) length += size;

  const values: number[] = [];
  for (let distance = 0; distance <= length; distance += step) values.push(wrap(from + distance));
  return values;
}

function parseStep(field: Field, text: string): number {
  const step = /^\d+$/.test(text) ? Number(text) : undefined;
  if (step !== undefined && step >= 1 && step <= field.size) return step;
  const fault = step === undefined ? 'is not a whole number' : 'is out of range';
  throw invalidCron(`${field.label} step ${show(text)} ${fault}. Allowed step: 1-${field.size}.`);
}

export function splitList(field: Field, text: string): string[] {
  const items = text.split(',');
  if (items.includes('')) throw invalidCron(`${field.label} ${show(text)} has an empty item in its list.`);
  return items;
}

export function ascending(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** The values of a whole field, ascending and distinct. */
export function parseField(field: Field, text: string): number[] {
  return ascending(splitList(field, text).flatMap((item) => parseItem(field, item)));
}
