import { ENTRIES, type Index, RUNS, type Table } from './tables';

/** How a table of format 1 becomes that of format 2. Whether it has `renamed.to` tells which it is. */
export interface Upgrade {
  readonly table: Table;
  readonly renamed: { readonly from: string; readonly to: string };
  readonly added: readonly string[];
  readonly widened: readonly string[];
  readonly droppedIndex: string;
  /** These leave out more rows than they did, where an index can. */
  readonly narrowedIndexes: readonly Index[];
  readonly addedIndexes: readonly Index[];
}

const { ready, backlog, aside, cohort, parent, job } = RUNS.indexes;

/**
 * The new names are a fence. Every statement with which a node of format 1 stores, reads, claims, reaps or prunes runs
 * names an old one, and fails. Those that renew and end its own leases do not, so what it is running is not run twice.
 */
export const UPGRADES: readonly Upgrade[] = [
  {
    table: RUNS,
    renamed: { from: 'created_at', to: 'made_at' },
    added: ['version', 'seq', 'parent', 'fair', 'round', 'backlog', 'aside', 'cohort', 'turn', 'extra'],
    widened: ['lane'],
    droppedIndex: 'kaal_runs_ready',
    narrowedIndexes: [job],
    addedIndexes: [ready, backlog, aside, cohort, parent],
  },
  {
    table: ENTRIES,
    renamed: { from: 'expires_at', to: 'ends_at' },
    added: [],
    widened: [],
    droppedIndex: 'kaal_entries_expiry',
    narrowedIndexes: [],
    addedIndexes: [ENTRIES.indexes.expiry],
  },
];
