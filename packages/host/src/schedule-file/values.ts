import { isoDate, plainCalendar } from './dates';
import type { Report } from './problems';
import type { Field } from './tree';

/** A field's value as core takes it, from the ways in which YAML and people write it. */
export function optionValue(option: string, { name, tree: { at, value, source } }: Field, report: Report): unknown {
  const refuse = (message: string): void => report(at, `${name}: ${message}`);
  if (option === 'calendar') return plainCalendar(value, refuse);
  if (option === 'startAt' || option === 'endAt') return isoDate(value, refuse);
  if (typeof value === 'number' && ['key', 'job', 'queue'].includes(option)) return source;
  if (typeof value === 'boolean' && option === 'command') return source;
  if (typeof value !== 'string') return value;
  if (option === 'job') return value.trim();
  // Ruby reads YAML 1.1, in which these words are booleans.
  if (option === 'enabled' && /^(true|yes|on|false|no|off)$/i.test(value)) return /^(true|yes|on)$/i.test(value);
  if (['priority', 'maxAttempts'].includes(option) && /^-?\d+$/.test(value)) return Number(value);
  return ['from', 'catchUp', 'overlap', 'lookback'].includes(option) ? value.toLowerCase() : value;
}
