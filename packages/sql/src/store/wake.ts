import { readLane } from '../format/lanes';
import { RUNS } from '../format/tables';
import { EARLIEST } from '../query/dialect';
import type { Session } from '../query/session';
import { sql } from '../query/sql';
import { RunTable } from './run-table';
import { type Survey, survey } from './survey';

const BATCH = 1000;
/** Bounds one claim when a great many delayed runs fall due at once. The next claim goes on. */
const MOST_BATCHES = 20;

/**
 * Gives each of these runs its place, if it waits and has none: it has fallen due, or format 1 left it. It waits for a
 * node that is placing the same runs, whose lanes a claim would otherwise find empty.
 */
export async function placeRuns(tx: Session, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  const runs = new RunTable(tx);
  const locked = await runs.lock(ids);
  const now = await tx.now();
  const misplaced = locked.filter(({ id, state }) => {
    const { round = null, lane = null, wake_at = null } = runs.stored(id) ?? {};
    const stray = round === null || (lane !== null && !readLane(lane));
    return state === 'waiting' && (stray || (wake_at !== null && wake_at <= now));
  });
  await runs.write(
    misplaced.map((run) => ({ before: run, after: run })),
    now,
  );
  await runs.finish();
}

async function unplaced(db: Session, { now, wakeAt, strays: [stray] }: Survey): Promise<string[]> {
  const limit = db.dialect.limit(BATCH);
  const due = sql`and wake_at between ${EARLIEST} and ${now} order by wake_at ${limit}`;
  const woken = wakeAt !== null && wakeAt <= now ? await db.select(RUNS, ['id'], RUNS.indexes.delayed, due) : [];
  const left =
    stray === undefined ? [] : await db.select(RUNS, ['id'], RUNS.indexes.ready, sql`and lane = ${stray} ${limit}`);
  return [...woken, ...left].map(({ id }) => id);
}

/** Moves the runs that have fallen due to their lanes, while there is time, and then surveys those. */
export async function wake(db: Session, hasTime: () => boolean): Promise<Survey> {
  let seen = await survey(db);
  for (let batch = 0; batch < MOST_BATCHES; batch++) {
    const ids = await unplaced(db, seen);
    // With none found, another node has just moved them.
    if (ids.length === 0 && (seen.wakeAt ?? Number.POSITIVE_INFINITY) > seen.now && seen.strays.length === 0) break;
    if (ids.length > 0) await db.transaction((tx) => placeRuns(tx, ids));
    seen = await survey(db);
    if ((ids.length < BATCH && seen.strays.length === 0) || !hasTime()) break;
  }
  return seen;
}
