import type { RunQuery, RunRecord, RunState } from '@kaal/core/backend';
import { type SQL, sql } from 'drizzle-orm/sql/sql';
import { type Index, RUNS } from '../format/tables';
import { list } from './dialect';
import { EARLIEST } from './read-schedules';
import { RECORD_COLUMNS, runRecord } from './run-rows';
import { decode, type Session } from './session';

const { indexes } = RUNS;

export async function getRuns(db: Session, ids: readonly string[]): Promise<RunRecord[]> {
  return Array.from((await db.lookup(RUNS, RECORD_COLUMNS, ids)).values(), runRecord);
}

export async function lapsedRuns(db: Session, limit: number): Promise<RunRecord[]> {
  const rest = sql`and lease_until between ${EARLIEST} and ${await db.now()} order by lease_until ${db.dialect.limit(limit)}`;
  return (await db.select(RUNS, RECORD_COLUMNS, indexes.leased, rest)).map(runRecord);
}

/** The index that is likely to pass over the fewest runs. Most of those that are kept have succeeded. */
function indexFor({ key, job }: RunQuery, state: RunState | undefined): Index | undefined {
  if (key !== undefined) return indexes.key;
  if (job !== undefined && (state === undefined || state === 'succeeded')) return indexes.job;
  return state && indexes.state;
}

export async function listRuns(db: Session, query: RunQuery): Promise<RunRecord[]> {
  const { key, job, queue, node, states, from, before, limit } = query;
  if (states?.length === 0) return [];
  const newest = sql`order by id desc ${db.dialect.limit(limit)}`;

  /** An index gives the runs of one state in order, so each state is read by itself. */
  function ofState(state: RunState | undefined, at: number): SQL {
    const part = sql`select ${list(RECORD_COLUMNS)} from ${db.scan(RUNS, indexFor(query, state))}`;
    for (const [column, value] of Object.entries({ schedule_key: key, job, queue, node, state })) {
      if (value !== undefined) part.append(sql` and ${sql.raw(column)} = ${value}`);
    }
    if (from !== undefined) part.append(sql` and id >= ${from}`);
    if (before !== undefined) part.append(sql` and id < ${before}`);
    return sql`select * from (${part} ${newest}) ${sql.raw(`part${at}`)}`;
  }

  const parts = (states ? [...new Set(states)] : [undefined]).map(ofState);
  const rows = await db.query(sql`${sql.join(parts, sql` union all `)} ${newest}`);
  return decode(RUNS, RECORD_COLUMNS, rows).map(runRecord);
}
