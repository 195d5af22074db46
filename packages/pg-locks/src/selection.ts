import { type Duration, KaalError } from '@kaal/core';
import { checkNames, invalid } from './options';

/** Which entries a snapshot keeps. The oldest come first. */
export interface Selection<Entry> {
  /** Default `'200ms'` for locks, and `'100ms'` for blocked queries. */
  minAge?: Duration;
  /** Default 5. It counts the entries that pass `filter`. */
  limit?: number;
  filter?: (entry: Entry) => boolean;
}

export interface CheckedSelection<Entry> {
  readonly minAgeMs: number;
  readonly limit: number;
  readonly filter: ((entry: Entry) => boolean) | undefined;
}

const UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };

function milliseconds(value: unknown, name: string): number {
  const match = typeof value === 'string' ? /^(\d{1,9}(?:\.\d{1,9})?)(ms|[smhdw])$/.exec(value) : null;
  const unit = UNITS[match?.[2] ?? ''];
  if (match && unit) return Math.round(Number(match[1]) * unit);
  throw new KaalError('INVALID_DURATION', `${name} must be a number with a unit, such as '200ms' or '5s'.`);
}

export function readSelection<Entry>(
  given: Selection<Entry> | undefined,
  name: string,
  defaultAge: Duration,
): CheckedSelection<Entry> {
  checkNames(given ?? {}, ['minAge', 'limit', 'filter'], name);
  const { minAge = defaultAge, limit = 5, filter } = given ?? {};
  if (!Number.isSafeInteger(limit) || limit < 0) throw invalid(`${name}.limit`, 'a whole number, 0 or more');
  if (filter !== undefined && typeof filter !== 'function') throw invalid(`${name}.filter`, 'a function');
  return { minAgeMs: milliseconds(minAge, `${name}.minAge`), limit, filter };
}

export function select<Entry>(entries: Entry[], { filter, limit }: CheckedSelection<Entry>): Entry[] {
  return (filter ? entries.filter((entry) => filter(entry)) : entries).slice(0, limit);
}
