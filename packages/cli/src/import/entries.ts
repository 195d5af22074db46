import { isRecord } from '@kaal/core/internal';

/** One timed task of another tool. */
export interface Entry {
  /** Where it stands in its file, as in `line 7`. */
  readonly place: string;
  /** What its key is made from. */
  readonly name: string;
  /** Fields of a schedule file, or else why it cannot become a schedule. */
  readonly fields: Readonly<Record<string, unknown>> | string;
  /** What it had that its schedule lacks. */
  readonly notes?: readonly string[];
}

export interface Reading {
  readonly entries: readonly Entry[];
  /** What holds for the whole file. */
  readonly notes: readonly string[];
}

export const recordOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const textOf = (value: unknown): string =>
  ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : '';

/** A note for each field that is not among the known ones. */
export function othersIn(record: Record<string, unknown>, known: readonly string[]): string[] {
  return Object.keys(record)
    .filter((name) => !known.includes(name))
    .map((name) => `${name} is not carried over.`);
}

/** A name or a path as a key. */
export function slug(name: string): string {
  const words = name.slice(0, 80).match(/[\p{L}\p{N}_]+/gu);
  return words?.join('-').toLowerCase() ?? 'task';
}
