import type { Claim, Claimed, RunRecord } from '@kaal/core/backend';
import { PAUSED_QUEUES, RUNS } from '../format/tables';
import { EARLIEST } from '../query/dialect';
import { numberOf, type Session, textOf } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { Admission } from './admission';
import { claimLane } from './claim-lane';
import { byClaimOrder, laneOf } from './run-rows';

const WAKE_BATCH = 1000;
/** Bounds one claim when a great many delayed runs fall due at once. The next claim goes on. */
const MOST_WAKE_BATCHES = 20;

/** When the first delayed run falls due. */
export const firstWake = (db: Session): SQL =>
  sql`(select wake_at from ${db.scan(RUNS, RUNS.indexes.delayed)} and wake_at >= ${EARLIEST} order by wake_at limit 1)`;

/** The first lane that has a run and meets the condition. Each costs one step into the index. */
export const firstLane = (db: Session, condition: SQL): SQL =>
  sql`(select lane from ${db.scan(RUNS, RUNS.indexes.ready)} and ${condition} order by lane limit 1)`;

/** All that an idle claim reads. */
async function survey(db: Session): Promise<{ now: number; wakeAt: number | null; lane: string | null }> {
  const [row] = await db.query(sql`select ${db.dialect.now}, ${firstWake(db)}, ${firstLane(db, sql`lane >= ${''}`)}`);
  return { now: Number(numberOf(row?.[0])), wakeAt: numberOf(row?.[1]), lane: textOf(row?.[2]) };
}

/** Moves some of the delayed runs that have fallen due to their lanes, and resolves to their number. */
function wake(db: Session, now: number): Promise<number> {
  return db.transaction(async (tx) => {
    const due = sql`and wake_at between ${EARLIEST} and ${now} order by wake_at ${tx.dialect.limit(WAKE_BATCH)}`;
    const ids = (await tx.select(RUNS, ['id'], RUNS.indexes.delayed, due)).map(({ id }) => id);
    // It waits for a node that is waking the same runs, whose lanes this claim would otherwise find empty.
    const locked = await tx.lookup(RUNS, ['id', 'draft', 'queue', 'wake_at'], ids, 'wait');
    const woken = [...locked.values()]
      .filter((row) => row.wake_at !== null && row.wake_at <= now)
      .map((row) => ({ id: row.id, lane: laneOf(row), wake_at: null }));
    await tx.update(RUNS, woken);
    return ids.length;
  });
}

/**
 * A claim can take many transactions, and a node that gives up on it starts none of the runs that it leased. So on a slow
 * database it ends early with what it has: after a quarter of `timeout` each lane gets one lease, after half no lane is
 * begun if there are runs to return, and after all of it none at all.
 */
export async function claim(db: Session, request: Claim, timeout: number): Promise<Claimed> {
  const began = performance.now();
  const spent = (): number => (performance.now() - began) / timeout;
  let seen = await survey(db);
  for (let batch = 0; batch < MOST_WAKE_BATCHES && seen.wakeAt !== null && seen.wakeAt <= seen.now; batch++) {
    const found = await wake(db, seen.now);
    seen = await survey(db);
    if (found < WAKE_BATCH) break;
  }

  const runs: RunRecord[] = [];
  let nextAt = seen.wakeAt ?? Number.POSITIVE_INFINITY;
  // An error is passed on even after some leases: the failed one may have committed, and only then does the node look.
  const queues = seen.lane === null ? [] : await db.select(PAUSED_QUEUES, ['queue'], undefined, sql``);
  const paused = new Set(queues.map(({ queue }) => queue));
  for (let { lane } = seen; lane !== null; ) {
    if (spent() > (runs.length > 0 ? 0.5 : 1)) {
      nextAt = seen.now;
      break;
    }
    if (lane === '' || !paused.has(lane)) {
      const admission = new Admission(request, lane);
      for await (const leased of claimLane(db, request, lane, admission)) {
        runs.push(...leased);
        if (spent() <= 0.25) continue;
        nextAt = seen.now;
        break;
      }
      nextAt = Math.min(nextAt, admission.opensAt);
    }
    const [row] = await db.query(sql`select ${firstLane(db, sql`lane > ${lane}`)}`);
    lane = textOf(row?.[0]);
  }
  const now = Math.max(seen.now, runs.at(-1)?.startedAt ?? 0);
  return { runs: runs.sort(byClaimOrder), nextAt: Number.isFinite(nextAt) ? Math.max(nextAt, now + 1) : null };
}
