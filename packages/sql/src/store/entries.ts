import { ENTRIES, type RowOf } from '../format/tables';
import type { Session } from '../query/session';

export type Entry = RowOf<typeof ENTRIES>;

export const ENTRY_COLUMNS = ['id', 'data', 'ends_at'] as const;

/** Holds and counts of running runs end with their runs, not at a time. `prune` looks at them this often. */
export const RECHECK_AFTER: number = 10 * 60_000;

/** An entry that says nothing, and has expired. */
const blank = (id: string): Entry => ({ id, data: null, ends_at: 0 });

export const byId = (a: { id: string }, b: { id: string }): number => (a.id < b.id ? -1 : 1);

/** Locks each entry, first storing a blank one where it is absent: only a row that exists can be locked. */
export const lockBlanks = (tx: Session, ids: Iterable<string>): Promise<void> =>
  tx.insert(ENTRIES, [...new Set(ids)].sort().map(blank), 'lock');

export async function lockEntries(tx: Session, ids: readonly string[]): Promise<Map<string, Entry>> {
  await lockBlanks(tx, ids);
  return tx.lookup(ENTRIES, ENTRY_COLUMNS, ids, 'wait');
}

export const putEntries = (tx: Session, entries: readonly Entry[]): Promise<void> =>
  tx.insert(ENTRIES, entries.toSorted(byId), 'replace');
