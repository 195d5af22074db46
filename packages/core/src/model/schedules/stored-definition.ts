import { isDeepStrictEqual } from 'node:util';
import { digest } from '../../basics/ids';
import { fingerprint } from '../../basics/json';
import type { Definition } from './definition';

/** A definition with what the cluster notes beside it. */
export interface StoredDefinition extends Definition {
  /** For `every`: a time that its occurrences are a whole number of intervals from. */
  readonly anchor?: number | undefined;
  /** With `initialDelay`: the first occurrence, fixed when the schedule was first stored. */
  readonly firstAt?: number | undefined;
  /** For a declared schedule: the manifest of a node that held this definition. It is held while such a node lives. */
  readonly manifest?: string | undefined;
  /** The tags of the definitions that this one took over from. A node that has one of them yields while this is held. */
  readonly replaced?: readonly string[] | undefined;
  /** When a declared schedule was first found with no node that declares it. */
  readonly orphanedAt?: number | undefined;
}

export function readStored(record: { readonly definition: string }): StoredDefinition {
  return JSON.parse(record.definition);
}

export function withoutNotes(stored: StoredDefinition): Definition {
  const { anchor: _a, firstAt: _f, manifest: _m, orphanedAt: _o, replaced: _r, ...definition } = stored;
  return definition;
}

export function sameDefinition(stored: StoredDefinition, definition: Definition): boolean {
  return isDeepStrictEqual(withoutNotes(stored), JSON.parse(JSON.stringify(definition)));
}

const MOST_REPLACED = 4;

const tagOf = (definition: Definition): string =>
  digest(fingerprint(JSON.stringify(withoutNotes(definition)))).slice(0, 8);

export function hasReplaced(stored: StoredDefinition, definition: Definition): boolean {
  return stored.replaced?.includes(tagOf(definition)) ?? false;
}

/** The `replaced` of a declared definition that is written over `old`. */
export function replacing(old: StoredDefinition, definition: Definition): readonly string[] | undefined {
  if (sameDefinition(old, definition)) return old.replaced;
  const own = tagOf(definition);
  return [tagOf(old), ...(old.replaced ?? []).filter((tag) => tag !== own)].slice(0, MOST_REPLACED);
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
