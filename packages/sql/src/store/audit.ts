import { ENTRIES, KEPT, RUNS } from '../format/tables';
import { numberOf, type Session } from '../query/session';
import { sql } from '../query/sql';
import { WAITING } from './backfill';
import { type Entry, lockEntries, putEntries, RECHECK_AFTER } from './entries';
import { lockHeads } from './lines';
import { RunTable } from './run-table';
import { IS_TALLY, Tally } from './tallies';
import { placeRuns } from './wake';

const AUDIT = 'audit';
const BATCH = 1000;

/** Of the nodes that find it due, one gets `true`. The first call in a namespace only sets the time. */
async function takeTurn(db: Session): Promise<boolean> {
  const now = await db.now();
  const dueAt = (found: Map<string, Pick<Entry, 'data'>>): number => Number(found.get(AUDIT)?.data ?? 0);
  if (dueAt(await db.lookup(ENTRIES, ['data'], [AUDIT])) > now) return false;
  return db.transaction(async (tx) => {
    const at = dueAt(await lockEntries(tx, [AUDIT]));
    if (at <= now) await putEntries(tx, [{ id: AUDIT, data: String(now + RECHECK_AFTER), ends_at: null }]);
    return at > 0 && at <= now;
  });
}

/** One statement reads the runs and the tallies, so their difference is right whatever goes on meanwhile. */
async function recount(db: Session): Promise<void> {
  const rows = await db.query(sql`
    select queue, count(round), count(case when round is not null then wake_at end), count(*)
    from ${db.scan(RUNS, RUNS.indexes.state)} ${WAITING} group by queue
    union all select data, null, null, null from ${db.scan(ENTRIES)} and ${IS_TALLY}`);
  const error = new Tally();
  let strays = 0;
  for (const row of rows) {
    const [placed, asleep, all] = [numberOf(row[1]), Number(numberOf(row[2])), Number(numberOf(row[3]))];
    if (placed === null) error.addEntry(row[0], -1);
    else error.add(String(row[0]), placed - asleep, asleep);
    strays += all - (placed ?? 0);
  }
  if (error.counts().length > 0) await db.transaction((tx) => tx.insert(ENTRIES, error.entries()));
  if (strays === 0) return;
  const rest = sql`${WAITING} and round is null ${db.dialect.limit(BATCH)}`;
  const ids = (await db.select(RUNS, ['id'], RUNS.indexes.state, rest)).map(({ id }) => id);
  await db.transaction((tx) => placeRuns(tx, ids));
}

/** Gives the turn to the first run of each line in which every run is behind. */
async function restartLines(db: Session): Promise<void> {
  const rest = sql`and cohort >= ${''} and cohort <> ${KEPT} and fair is null and finished_at is null group by cohort
    having count(*) = count(case when extra like ${'%"behind":true%'} then 1 end) ${db.dialect.limit(BATCH)}`;
  const lines = (await db.select(RUNS, ['cohort'], RUNS.indexes.cohort, rest)).map(({ cohort }) => String(cohort));
  if (lines.length === 0) return;
  await db.transaction(async (tx) => {
    const runs = new RunTable(tx);
    const heads = await lockHeads(tx, runs, lines);
    await runs.write(
      heads.map((before) => ({ before, after: { ...before, behind: undefined } })),
      await tx.now(),
    );
    await runs.finish();
    tx.notify('runs');
  });
}

/** Now and then, mends what follows when a waiting run is changed by hand or by a node of format 1. It reads them all. */
export async function audit(db: Session): Promise<void> {
  if (!(await takeTurn(db))) return;
  await recount(db);
  await restartLines(db);
}
