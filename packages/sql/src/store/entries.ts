import { ENTRIES, type RowOf } from '../format/tables';
import type { Session } from '../query/session';

export type Entry = RowOf<typeof ENTRIES>;

export const ENTRY_COLUMNS = ['id', 'data', 'expires_at'] as const;

/** Holds and counts of running runs end with their runs, not at a time. `prune` looks at them this often. */
export const RECHECK_AFTER: number = 10 * 60_000;

/** An entry that says nothing, and has expired. */
export const blank = (id: string): Entry => ({ id, data: null, expires_at: 0 });

/** Locks each entry and reads it, first storing those that are absent: only a row that exists can be locked. */
export async function lockEntries(tx: Session, initial: readonly Entry[]): Promise<Map<string, Entry>> {
  const sorted = initial.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  await tx.insert(ENTRIES, sorted, true);
  const ids = sorted.map(({ id }) => id);
  return tx.lookup(ENTRIES, ENTRY_COLUMNS, ids, 'wait');
}
