import { type Duration, parseDuration } from '@kaal/core';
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

export function readSelection<Entry>(
  given: Selection<Entry> | undefined,
  name: string,
  defaultAge: Duration,
): CheckedSelection<Entry> {
  checkNames(given ?? {}, ['minAge', 'limit', 'filter'], name);
  const { minAge = defaultAge, limit = 5, filter } = given ?? {};
  if (!Number.isSafeInteger(limit) || limit < 0) throw invalid(`${name}.limit`, 'a whole number, 0 or more');
  if (filter !== undefined && typeof filter !== 'function') throw invalid(`${name}.filter`, 'a function');
  return { minAgeMs: parseDuration(minAge, `${name}.minAge`), limit, filter };
}

export function select<Entry>(entries: Entry[], { filter, limit }: CheckedSelection<Entry>): Entry[] {
  return (filter ? entries.filter((entry) => filter(entry)) : entries).slice(0, limit);
}
