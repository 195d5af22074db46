import { compileCron, type Recurrence } from '../../timing';
import type { StoredDefinition } from './stored-definition';

export const floorSecond = (time: number): number => Math.floor(time / 1000) * 1000;
export const ceilSecond = (time: number): number => Math.ceil(time / 1000) * 1000;

const NEVER: Recurrence = { next: () => null, count: () => 0 };

function interval(every: number, anchor: number): Recurrence {
  const steps = (time: number): number => Math.floor((time - anchor) / every);
  return {
    next: (after) => anchor + (steps(after) + 1) * every,
    count: (after, until) => Math.max(0, steps(until) - steps(after)),
  };
}

/** A schedule's occurrences. One that counts from the last run's end has no fixed grid, and goes by its `nextAt`. */
export function recurrenceOf(definition: StoredDefinition, nextAt: number | null = null): Recurrence {
  const { cron, every, startAt, endAt } = definition;
  if (definition.enabled === false) return NEVER;
  const anchor = (definition.from === 'finish' ? nextAt : null) ?? definition.anchor ?? ceilSecond(startAt ?? 0);
  const all = every === undefined ? compileCron(cron ?? '', definition.timeZone) : interval(every, anchor);
  if (startAt === undefined && endAt === undefined) return all;
  const [from, to] = [(startAt ?? 0) - 1, endAt ?? Number.POSITIVE_INFINITY];
  return {
    next(after) {
      const time = all.next(Math.max(after, from));
      return time !== null && time <= to ? time : null;
    },
    count(after, until) {
      const [low, high] = [Math.max(after, from), Math.min(until, to)];
      return low < high ? all.count(low, high) : 0;
    },
  };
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
