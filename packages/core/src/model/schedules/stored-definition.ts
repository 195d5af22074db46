import { isDeepStrictEqual } from 'node:util';
import type { Definition } from './definition';

/** A definition with what the cluster notes beside it. */
export interface StoredDefinition extends Definition {
  /** For `every`: a time that its occurrences are a whole number of intervals from. */
  readonly anchor?: number | undefined;
  /** With `initialDelay`: the first occurrence, fixed when the schedule was first stored. */
  readonly firstAt?: number | undefined;
  /** For a declared schedule: the manifest of a node that held this definition. It is held while such a node lives. */
  readonly manifest?: string | undefined;
  /** When a declared schedule was first found with no node that declares it. */
  readonly orphanedAt?: number | undefined;
}

export function readStored(record: { readonly definition: string }): StoredDefinition {
  return JSON.parse(record.definition);
}

export function sameDefinition(stored: StoredDefinition, definition: Definition): boolean {
  const { anchor: _anchor, firstAt: _firstAt, manifest: _manifest, orphanedAt: _orphanedAt, ...rest } = stored;
  return isDeepStrictEqual(rest, JSON.parse(JSON.stringify(definition)));
}

/** Whether two definitions have the same occurrences. */
export function sameTiming(a: Definition, b: Definition): boolean {
  return (
    a.cron === b.cron &&
    a.every === b.every &&
    (a.from ?? 'start') === (b.from ?? 'start') &&
    a.initialDelay === b.initialDelay &&
    isDeepStrictEqual(a.rules, b.rules) &&
    isDeepStrictEqual(a.calendar, b.calendar) &&
    ((a.every !== undefined && !a.calendar) || a.timeZone === b.timeZone) &&
    a.startAt === b.startAt &&
    a.endAt === b.endAt &&
    (a.enabled ?? true) === (b.enabled ?? true)
  );
}
