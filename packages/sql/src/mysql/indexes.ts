import { type Index, RUNS, type Table } from '../format/tables';

const { leased, delayed, finished, ready } = RUNS.indexes;

/**
 * MySQL has no partial indexes, so every run costs a write to every index. A run is in at most one of these four, so they
 * share one. Each is the part of it where the columns before its own are null.
 */
const SHARING: readonly Index[] = [leased, delayed, finished, ready];
const SHARED: Index = {
  name: 'kaal_runs_times',
  columns: [...leased.columns, ...SHARING.slice(1).flatMap(({ columns }) => columns)],
};

/** The indexes that MySQL has in place of these. */
export function mysqlIndexes(indexes: Table['indexes'] | readonly Index[]): Index[] {
  return [...new Set(Object.values(indexes).map((index) => (SHARING.includes(index) ? SHARED : index)))];
}

/** The index to read for this one, and the columns that must be null to reach its part. */
export function partOf(index: Index): { name: string; nulls: readonly string[] } {
  if (!SHARING.includes(index)) return { name: index.name, nulls: [] };
  return { name: SHARED.name, nulls: SHARED.columns.slice(0, SHARED.columns.indexOf(index.columns[0])) };
}

/** The names of the table's indexes of format 1 that the shared one replaces. */
export function replacedIndexes(table: Table): string[] {
  return table === RUNS ? [leased.name, delayed.name, finished.name] : [];
}
