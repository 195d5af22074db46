import type { RunQuery, RunRecord, RunState } from '@kaal/core/backend';
import { type Index, RUNS } from '../format/tables';
import { EARLIEST, list } from '../query/dialect';
import { decode, type Session } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { inBacklogs, isShortBacklog } from './backlog';
import { RUN_COLUMNS, storedRecord } from './run-columns';

const { indexes } = RUNS;

export async function getRuns(db: Session, ids: readonly string[]): Promise<RunRecord[]> {
  return Array.from((await db.lookup(RUNS, RUN_COLUMNS, ids)).values(), storedRecord);
}

export async function lapsedRuns(db: Session, limit: number): Promise<RunRecord[]> {
  const rest = sql`and lease_until between ${EARLIEST} and ${await db.now()} order by lease_until ${db.dialect.limit(limit)}`;
  return (await db.select(RUNS, RUN_COLUMNS, indexes.leased, rest)).map(storedRecord);
}

/** The index that is likely to pass over the fewest runs. Most of those that are kept have succeeded. */
function indexFor({ key, job, parent }: RunQuery, state: RunState | undefined): Index | undefined {
  if (parent !== undefined) return indexes.parent;
  if (state === 'running') return indexes.leased;
  if (key !== undefined) return indexes.key;
  if (job !== undefined && (state === undefined || state === 'succeeded')) return indexes.job;
  return state && indexes.state;
}

/** The states of the runs that an index lacks. */
function leftOut(index: Index | undefined): RunState[] {
  if (index === indexes.job) return ['running', 'waiting'];
  return index?.where ? ['running'] : [];
}

export async function listRuns(db: Session, query: RunQuery): Promise<RunRecord[]> {
  const { key, job, queue, node, parent, states, from, before, limit } = query;
  if (states?.length === 0) return [];
  const fewWait = job !== undefined && (states?.includes('waiting') ?? true) && (await isShortBacklog(db, job));
  const newest = sql`order by id desc ${db.dialect.limit(limit)}`;

  /** An index gives the runs of one state in order, so each state is read by itself. */
  function ofState(state: RunState | undefined, at: number): SQL {
    const usual = indexFor(query, state);
    const index: Index | undefined =
      fewWait && state === 'waiting' && usual === indexes.state ? indexes.backlog : usual;
    const part = sql`select ${list(RUN_COLUMNS)} from ${db.scan(RUNS, index)}`;
    if (index === indexes.backlog) part.append(sql` and ${inBacklogs(String(job))}`);
    if (index === indexes.leased) part.append(sql` and lease_until >= ${EARLIEST}`);
    else if (index?.where) part.append(sql.raw(` and ${index.where}`));
    for (const [column, value] of Object.entries({ schedule_key: key, job, queue, node, parent, state })) {
      // As an expression, a column cannot draw the planner to another index.
      const operand = column === index?.columns[0] ? column : `coalesce(${column}, ${column})`;
      if (value !== undefined) part.append(sql` and ${sql.raw(operand)} = ${value}`);
    }
    if (from !== undefined) part.append(sql` and id >= ${from}`);
    if (before !== undefined) part.append(sql` and id < ${before}`);
    return sql`select * from (${part} ${newest}) ${sql.raw(`part${at}`)}`;
  }

  const parts = [...new Set(states ?? [undefined, ...leftOut(indexFor(query, undefined))])].map(ofState);
  const rows = await db.query(sql`${sql.join(parts, ' union all ')} ${newest}`);
  return decode(RUNS, RUN_COLUMNS, rows).map(storedRecord);
}
