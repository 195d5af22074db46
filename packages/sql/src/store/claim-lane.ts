import type { Claim, Lease, RunRecord } from '@kaal/core/backend';
import { RUNS } from '../format/tables';
import type { Session } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { type Admission, CANDIDATE_COLUMNS, type Candidate } from './admission';
import { Usage } from './limits';
import { leaseColumns, limitsOf, RECORD_COLUMNS, storedRecord } from './run-rows';

const LONGEST_PAGE = 1000;
const MOST_EXCLUSIONS = 200;

/** The runs that are due and that the node may have the handler for. Callbacks are too many to send. */
export function workable(db: Session, { jobs, callbacks }: Claim): SQL {
  const names = callbacks.size > 0 ? [...jobs, ''] : [...jobs];
  // The sum keeps `run_at` from being tried as a bound of the index.
  return sql`run_at + 0 <= ${db.dialect.now} and ${db.dialect.among(sql`coalesce(job, ${''})`, names)}`;
}

function excluding(db: Session, column: string, values: ReadonlySet<string>): SQL | undefined {
  if (values.size === 0) return undefined;
  const among = db.dialect.among(sql.raw(column), [...values].slice(-MOST_EXCLUSIONS));
  return sql`and (${sql.raw(column)} is null or not (${among}))`;
}

function placeOf({ priority, run_at, id }: Candidate): [string, string | number][] {
  return Object.entries({ priority, run_at, id });
}

/** Leases those of the chosen runs that are still waiting and, with their limits locked, still fit. */
function lease(
  db: Session,
  lane: string,
  chosen: Candidate[],
  admission: Admission,
  terms: Lease,
): Promise<RunRecord[]> {
  return db.transaction(async (tx) => {
    const ids = chosen.map(({ id }) => id);
    const locked = await tx.lookup(RUNS, [...RECORD_COLUMNS, 'lane'], ids, 'skip');
    const waiting = ids.flatMap((id) => locked.get(id) ?? []).filter((row) => row.lane === lane);
    if (waiting.length === 0) return [];
    const usage = await Usage.read(tx, waiting.flatMap(limitsOf), true);
    const leases = admission
      .choose(waiting, usage)
      .map((row) => ({ row, change: { id: row.id, ...leaseColumns(row.attempt + 1, terms, usage.now) } }));
    const changes = leases.map(({ change }) => change);
    await tx.update(RUNS, changes);
    await usage.save(tx);
    return leases.map(({ row, change }) => storedRecord(Object.assign(row, change)));
  });
}

/**
 * Walks a lane in order, and yields the runs of each lease as it commits. Candidates are read without locks, so that a
 * run which this node passes over is never hidden from another, and a full limit costs no write.
 */
export async function* claimLane(
  db: Session,
  claim: Claim,
  lane: string,
  admission: Admission,
): AsyncGenerator<RunRecord[]> {
  let last: Candidate | undefined;
  let size = Math.min(admission.room, LONGEST_PAGE);
  while (admission.room > 0) {
    const page: Candidate[] = await db.select(
      RUNS,
      CANDIDATE_COLUMNS,
      RUNS.indexes.ready,
      sql`and lane = ${lane} and ${workable(db, claim)} ${last && sql`and ${db.dialect.after(placeOf(last))}`}
        ${excluding(db, 'limits', admission.fullLimits)} ${excluding(db, 'schedule_key', admission.fullKeys)}
        order by priority, run_at, id ${db.dialect.limit(size)}`,
    );
    let candidates = page.filter((run) => admission.hasHandler(run));
    while (candidates.length > 0 && admission.room > 0) {
      const limits = candidates.flatMap(limitsOf);
      const chosen = admission.choose(
        candidates,
        limits.length > 0 ? await Usage.read(db, limits, false) : new Usage(0),
      );
      if (chosen.length === 0) break;
      const leased = await lease(db, lane, chosen, admission, claim.lease);
      for (const { key } of leased) admission.taken(key);
      yield leased;
      if (leased.length === chosen.length) break;
      admission.reconsider();
      const tried = new Set(chosen);
      candidates = candidates.filter((run) => !tried.has(run));
    }
    if (page.length < size) return;
    last = page.at(-1);
    size = Math.min(size * 4, LONGEST_PAGE);
  }
}
