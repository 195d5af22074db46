import { show } from '../basics/show';
import { invalidCron } from './field';
import { checkNames } from './names';
import { joinFields } from './pattern';

type WhenValue = number | string | readonly (number | string)[];

/**
 * A timing as fields. Each is a number, a name, a piece of cron (`'mon-fri'`, `'*'`) or a list of those.
 * A unit that is left out is its minimum where a larger one is given, and otherwise takes every value.
 *
 * @example
 * const tuesdays: WhenFields = { weekday: 'tue', hour: [9, 16], minute: 30 };
 */
export interface WhenFields {
  /** 0 to 59. */
  second?: WhenValue | undefined;
  /** 0 to 59. */
  minute?: WhenValue | undefined;
  /** 0 to 23. */
  hour?: WhenValue | undefined;
  /** 1 to 31, or `'last'`. Not together with `weekday`. */
  day?: WhenValue | undefined;
  /** 1 to 12, or a name. */
  month?: WhenValue | undefined;
  /** 0 to 7, where both are Sunday, or a name. */
  weekday?: WhenValue | undefined;
}

const NAMES = ['second', 'minute', 'hour', 'day', 'month', 'weekday'] as const;
const EXAMPLE = "Example: { weekday: 'tue', hour: [9, 16], minute: 30 }.";

/** The cron expression for some fields. Their values are checked when that is parsed. */
export function fieldsToCron(fields: object): string {
  checkNames(fields, NAMES, 'INVALID_CRON', 'field');
  const given: Partial<Record<string, unknown>> = fields;
  const [second, minute, hour, day, month, weekday] = NAMES.map((name) => fieldText(name, given[name]));
  const date = month ?? day ?? weekday;
  if ((date ?? hour ?? minute ?? second) === undefined) throw invalidCron(`no field is given. ${EXAMPLE}`);
  if (day && weekday && day !== '*' && weekday !== '*') {
    throw invalidCron("day and weekday cannot be combined. For the first Monday of a month, write weekday: 'mon#1'.");
  }
  return joinFields([
    second ?? '0',
    minute ?? (date || hour ? '0' : '*'),
    hour ?? (date ? '0' : '*'),
    day ?? (month && !weekday ? '1' : '*'),
    month ?? '*',
    weekday ?? '*',
  ]);
}

function fieldText(name: string, value: unknown): string | undefined {
  if (value === undefined) return undefined;
  const items: unknown[] = Array.isArray(value) ? value : [value];
  if (items.length === 0 || items.length > 100) throw invalidCron(`${name} must list between 1 and 100 values.`);
  return Array.from(items, (item) => {
    const text = typeof item === 'string' ? item.trim() : Number.isInteger(item) ? String(item) : '';
    // A space would move what follows it into the next field.
    if (!/^[^\s-]\S*$/.test(text)) throw invalidCron(`${name} ${show(item)} is not a valid number or name. ${EXAMPLE}`);
    return name === 'day' && text.toLowerCase() === 'last' ? 'L' : text;
  }).join();
}
