import { KaalError } from '@kaal/core';
import { type Database, readDatabase } from './database';
import { checkNames } from './options';
import { readSelection, type Selection, select } from './selection';
import { statement } from './statement';

/** One connection to PostgreSQL. */
export interface Session {
  /** 0 for a prepared transaction, which has no connection. */
  pid: number;
  user: string | null;
  application: string | null;
  /** Such as `'active'` or `'idle in transaction'`. */
  state: string | null;
  /** Its latest statement, which need not be the one that took the lock. */
  query: string;
  /** How long a blocked query has waited. For a holder, the age of its transaction: a lock's own is not recorded. */
  ageMs: number;
}

interface Target {
  /** Such as `'relation'`, `'advisory'` or, in a wait for a row, `'transactionid'`. */
  type: string;
  /** Such as `'AccessExclusiveLock'`. */
  mode: string;
  relation: string | null;
}

/** The strongest lock that a session holds on one table or view, or the strongest of its advisory locks. */
export interface Lock extends Session, Target {}

/** A query that waits for a lock, and one session that is in its way. */
export interface Blocking extends Target {
  blocked: Session;
  blocker: Session;
}

export interface Snapshot {
  locks: Lock[];
  blocking: Blocking[];
}

export interface SnapshotOptions {
  locks?: Selection<Lock>;
  blocking?: Selection<Blocking>;
}

/** Checks its input at once, and returns a function that takes a snapshot. */
export function prepareSnapshot(database: Database, options: SnapshotOptions): () => Promise<Snapshot> {
  checkNames(options, ['locks', 'blocking'], 'the options of snapshot()');
  const query = readDatabase(database);
  const locks = readSelection(options.locks, 'locks', '200ms');
  const blocking = readSelection(options.blocking, 'blocking', '100ms');
  const text = statement(locks, blocking);
  return async () => {
    const [row] = await query(text).catch((error: unknown) => {
      if (error instanceof KaalError) throw error;
      // No cause is attached: a driver's error can hold the URL.
      const { message, code } = Object(error);
      throw new KaalError('BACKEND_UNAVAILABLE', `Could not read PostgreSQL's locks: ${message || code}`);
    });
    const found: Snapshot = JSON.parse(Object.values(row ?? {})[0]);
    return { locks: select(found.locks, locks), blocking: select(found.blocking, blocking) };
  };
}

/**
 * The long-held locks and blocked queries of one database, oldest first. It needs PostgreSQL 14 or later.
 *
 * @example
 * const { locks, blocking } = await snapshot(pool, { locks: { minAge: '1s' } });
 */
export async function snapshot(database: Database, options: SnapshotOptions = {}): Promise<Snapshot> {
  return prepareSnapshot(database, options)();
}
