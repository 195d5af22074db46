import { integer } from './options/checks';
import type { Check } from './options/read-options';

export interface Page<T> {
  items: T[];
  /** Pass it as `after` for the next page; `null` on the last. */
  next: string | null;
}

export interface PageOptions {
  /** From 1 to 1,000. Default 100. */
  limit?: number;
  /** The `next` of the page before. */
  after?: string | null;
}

export const DEFAULT_PAGE_SIZE = 100;
export const pageSize: Check<number> = integer(1, 1_000);

/** `found` was read with a limit one higher, to learn whether another page follows. */
export function toPage<T>(found: readonly T[], limit: number, place: (item: T) => string): Page<T> {
  const items = found.slice(0, limit);
  const last = items.at(-1);
  return { items, next: found.length > limit && last !== undefined ? place(last) : null };
}
