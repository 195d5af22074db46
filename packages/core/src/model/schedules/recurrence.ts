import { between, compileTiming, type Recurrence } from '../../timing';
import type { StoredDefinition } from './stored-definition';

export const floorSecond = (time: number): number => Math.floor(time / 1000) * 1000;
export const ceilSecond = (time: number): number => Math.ceil(time / 1000) * 1000;

const NEVER: Recurrence = { next: () => null, count: () => 0 };

/** A schedule's occurrences. One that counts from the last run's end has no fixed grid, and goes by its `nextAt`. */
export function recurrenceOf(definition: StoredDefinition, nextAt: number | null = null): Recurrence {
  const { startAt, endAt, firstAt } = definition;
  if (definition.enabled === false) return NEVER;
  const anchor = (definition.from === 'finish' ? nextAt : null) ?? definition.anchor ?? ceilSecond(startAt ?? 0);
  // An interval's steps from before it began must not be moved to after.
  const first = firstAt ?? (definition.calendar?.shift ? (startAt ?? anchor + 1) : 0);
  const all = compileTiming(definition, anchor, first);
  if (startAt === undefined && endAt === undefined) return all;
  return between(all, startAt ?? 0, endAt ?? Number.POSITIVE_INFINITY);
}

/** The first `most` occurrences in (after, until]. */
export function earliest(recurrence: Recurrence, after: number, until: number, most: number): number[] {
  const times: number[] = [];
  for (let time = after; times.length < most; times.push(time)) {
    const next = recurrence.next(time);
    if (next === null || next > until) break;
    time = next;
  }
  return times;
}

/** The last `most` occurrences in (after, until], oldest first, found without stepping through the others. */
export function latest(recurrence: Recurrence, after: number, until: number, most: number): number[] {
  if (most === 0 || after >= until) return [];
  const few = earliest(recurrence, after, until, 8);
  if (few.length < 8) return few.slice(-most);
  let [low, high] = [after, until];
  if (recurrence.count(low, until) <= most) high = low;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    // Occurrences are whole seconds, so once the count is right any bound will do.
    const count = recurrence.count(middle, until);
    if (count === most) [low, high] = [middle, middle];
    else if (count > most) low = middle;
    else high = middle;
  }
  return earliest(recurrence, high, until, most);
}
