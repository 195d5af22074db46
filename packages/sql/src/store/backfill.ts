import { ENTRIES, RUNS, UNLEASED } from '../format/tables';
import type { Session } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { lockEntries, putEntries } from './entries';
import { placeRuns } from './wake';

/** How far a namespace has got: the last id that was dealt with, or `DONE`. */
const PROGRESS = 'backfill/2';
const DONE = 'done';
const BATCH = 1000;

export const WAITING: SQL = sql`and state = 'waiting' and ${sql.raw(UNLEASED)}`;

/** Before the first batch, every waiting run of format 1 lacks a round, so the first one tells. */
async function hasUnplaced(db: Session): Promise<boolean> {
  const [first] = await db.select(
    RUNS,
    ['round'],
    RUNS.indexes.state,
    sql`${WAITING} order by id ${db.dialect.limit(1)}`,
  );
  return first?.round === null;
}

async function backfillBatch(tx: Session): Promise<boolean> {
  const after = (await lockEntries(tx, [PROGRESS])).get(PROGRESS)?.data ?? '';
  if (after === DONE) return true;
  const rest = sql`${WAITING} and id > ${after} order by id ${tx.dialect.limit(BATCH)}`;
  const found = await tx.select(RUNS, ['id', 'round'], RUNS.indexes.state, rest);
  await placeRuns(
    tx,
    found.flatMap(({ id, round }) => (round === null ? id : [])),
  );
  const last = found[BATCH - 1]?.id;
  await putEntries(tx, [{ id: PROGRESS, data: last ?? DONE, ends_at: null }]);
  return last === undefined;
}

/**
 * Gives the runs that format 1 left waiting in this namespace their places and counts. Other runs need nothing. Each
 * batch commits with the progress, so nodes share the work, and the next one finishes what a crash left. With
 * nothing to do it writes nothing, so a connection that only reads is enough.
 */
export async function backfill(db: Session): Promise<void> {
  const progress = (await db.lookup(ENTRIES, ['data'], [PROGRESS])).get(PROGRESS);
  if (progress?.data === DONE) return;
  if (!progress && !(await hasUnplaced(db))) return;
  while (!(await db.transaction(backfillBatch)));
}
