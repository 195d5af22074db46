import { ENTRIES, RUNS } from '../format/tables';
import { EARLIEST } from '../query/dialect';
import type { Session } from '../query/session';
import { sql } from '../query/sql';
import { ENTRY_COLUMNS, RECHECK_AFTER } from './entries';
import { HOLD, lastingHolds } from './holds';
import { runningHolders, SLOTS } from './limits';

const SWEEP_BATCH = 1000;
/** Every call of `enqueue` leaves a receipt, so one batch would not keep up. This bounds a sweep, in milliseconds. */
const SWEEP_TIME = 1000;

/** Deletes a batch of expired entries, but puts off those that a run still uses. Resolves to how many it dealt with. */
async function sweep(db: Session): Promise<number> {
  const now = await db.now();
  const due = sql`and expires_at <= ${now} order by expires_at ${db.dialect.limit(SWEEP_BATCH)}`;
  const ids = (await db.select(ENTRIES, ['id'], ENTRIES.indexes.expiry, due)).map(({ id }) => id);
  if (ids.length === 0) return 0;
  return db.transaction(async (tx) => {
    const locked = await tx.lookup(ENTRIES, ENTRY_COLUMNS, ids, 'skip');
    const expired = [...locked.values()].filter((entry) => entry.expires_at <= now);
    const ofKind = (prefix: string): typeof expired => expired.filter(({ id }) => id.startsWith(prefix));
    const inUse = await lastingHolds(tx, ofKind(HOLD), now);
    for (const [id, holders] of await runningHolders(tx, ofKind(SLOTS))) if (holders.length > 0) inUse.add(id);
    const postponed = Array.from(inUse, (id) => ({ id, expires_at: now + RECHECK_AFTER }));
    const unused = expired.flatMap(({ id }) => (inUse.has(id) ? [] : id));
    await tx.update(ENTRIES, postponed);
    await tx.remove(ENTRIES, unused);
    return expired.length;
  });
}

export async function prune(db: Session, before: number, limit: number): Promise<number> {
  const deadline = performance.now() + SWEEP_TIME;
  while ((await sweep(db)) === SWEEP_BATCH && performance.now() < deadline);

  const old = sql`and finished_at >= ${EARLIEST} and finished_at < ${before} order by finished_at ${db.dialect.limit(limit)}`;
  const ids = (await db.select(RUNS, ['id'], RUNS.indexes.finished, old)).map(({ id }) => id);
  if (ids.length === 0) return 0;
  return db.transaction(async (tx) => {
    // A run may have been retried since it was read.
    const locked = await tx.lookup(RUNS, ['finished_at'], ids, 'skip');
    const doomed = ids.filter((id) => (locked.get(id)?.finished_at ?? before) < before);
    await tx.remove(RUNS, doomed);
    return doomed.length;
  });
}
