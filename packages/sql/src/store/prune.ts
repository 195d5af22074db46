import { ENTRIES, KEPT, RUNS } from '../format/tables';
import { EARLIEST } from '../query/dialect';
import type { Session } from '../query/session';
import { sql } from '../query/sql';
import { audit } from './audit';
import { ENTRY_COLUMNS, RECHECK_AFTER } from './entries';
import { GATE, occupiedGates } from './gate-entries';
import { HOLD, lastingHolds } from './holds';
import { runningHolders, SLOTS } from './limits';
import { RunTable } from './run-table';
import { foldTallies } from './tallies';

const SWEEP_BATCH = 1000;
/** Every call of `enqueue` leaves a receipt, so one batch would not keep up. This bounds a sweep, in milliseconds. */
const SWEEP_TIME = 1000;

/** Deletes a batch of expired entries, but puts off those that a run still uses. Resolves to how many it dealt with. */
async function sweep(db: Session): Promise<number> {
  const now = await db.now();
  const due = sql`and ends_at between ${EARLIEST} and ${now} order by ends_at ${db.dialect.limit(SWEEP_BATCH)}`;
  const ids = (await db.select(ENTRIES, ['id'], ENTRIES.indexes.expiry, due)).map(({ id }) => id);
  if (ids.length === 0) return 0;
  return db.transaction(async (tx) => {
    const locked = await tx.lookup(ENTRIES, ENTRY_COLUMNS, ids, 'skip');
    const expired = [...locked.values()].filter((entry) => entry.ends_at !== null && entry.ends_at <= now);
    const ofKind = (prefix: string): typeof expired => expired.filter(({ id }) => id.startsWith(prefix));
    const inUse = await lastingHolds(tx, ofKind(HOLD), now);
    for (const [id, holders] of await runningHolders(tx, ofKind(SLOTS))) if (holders.length > 0) inUse.add(id);
    for (const id of await occupiedGates(tx, ofKind(GATE))) inUse.add(id);
    const postponed = Array.from(inUse, (id) => ({ id, ends_at: now + RECHECK_AFTER }));
    const unused = expired.flatMap(({ id }) => (inUse.has(id) ? [] : id));
    await tx.update(ENTRIES, postponed);
    await tx.remove(ENTRIES, unused);
    return expired.length;
  });
}

async function pruneRuns(db: Session, before: number, limit: number): Promise<number> {
  const now = await db.now();
  const old = sql`and finished_at >= ${EARLIEST} and finished_at < ${before} order by finished_at ${db.dialect.limit(limit)}`;
  const found = await db.select(RUNS, ['id'], RUNS.indexes.finished, old);
  const kept = sql`and cohort = ${KEPT} and turn <= ${now} order by turn ${db.dialect.limit(limit - found.length)}`;
  const ids = [...found, ...(await db.select(RUNS, ['id'], RUNS.indexes.cohort, kept))].map(({ id }) => id);
  if (ids.length === 0) return 0;
  return db.transaction(async (tx) => {
    const runs = new RunTable(tx);
    // A run may have been retried since it was read.
    const doomed = (await runs.lock(ids, { lock: 'skip' })).filter(({ finishedAt, keptUntil }) =>
      keptUntil !== undefined ? keptUntil <= now : (finishedAt ?? before) < before,
    );
    await runs.write(
      doomed.map((run) => ({ before: run, after: undefined })),
      now,
    );
    return doomed.length;
  });
}

export async function prune(db: Session, before: number, limit: number): Promise<number> {
  const deadline = performance.now() + SWEEP_TIME;
  while ((await sweep(db)) === SWEEP_BATCH && performance.now() < deadline);
  await foldTallies(db);
  await audit(db);
  return pruneRuns(db, before, limit);
}
