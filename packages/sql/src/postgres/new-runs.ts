import type { Lease, NewRun } from '@kaal/core/backend';
import { field, type RawRow } from '../drivers/driver';
import { backlogOf, laneOf } from '../format/lanes';
import { isInteger, RUNS } from '../format/tables';
import { type Columns, list, type Value } from '../query/dialect';
import type { Session } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { handling } from '../store/handling';
import { limitsText, storable } from '../store/run-columns';
import { batch, column, MICROS } from './batch';

const UNIQUE_VIOLATION = '23505';
const MOST_CHARACTERS = 8_000_000;

const HANDLED = handling<NewRun>(
  'id',
  'key',
  'job',
  'queue',
  'priority',
  'maxAttempts',
  'limits',
  'draft',
  'payload',
  'details',
  'fireTime',
  'runAt',
  'state',
  'reason',
  'version',
);

const inOneLane = (a: NewRun, b: NewRun): boolean =>
  a.job === b.job && a.version === b.version && a.queue === b.queue && a.draft === b.draft;

/** The columns of new runs that do not depend on the time, and those that they have if they wait and if they are due. */
export function givenColumns(runs: readonly NewRun[]): Map<string, readonly Value[]> {
  const placed = runs.every((run) => inOneLane(run, runs[0] as NewRun)) ? runs.slice(0, 1) : runs;
  return new Map([
    ['id', runs.map((run) => run.id)],
    ['schedule_key', column(runs, (run) => run.key)],
    ['job', column(placed, (run) => run.job)],
    ['queue', column(placed, (run) => run.queue)],
    ['priority', column(runs, (run) => run.priority)],
    ['max_attempts', column(runs, (run) => run.maxAttempts)],
    ['limits', column(runs, (run) => limitsText(run.limits))],
    ['draft', column(placed, (run) => Number(run.draft))],
    ['payload', column(runs, (run) => run.payload)],
    ['details', column(runs, (run) => run.details)],
    ['fire_time', column(runs, (run) => run.fireTime)],
    ['run_at', column(runs, (run) => run.runAt)],
    ['state', column(runs, (run) => run.state)],
    ['reason', column(runs, (run) => storable(run.reason))],
    ['version', column(placed, (run) => run.version ?? null)],
    ['due_lane', column(placed, laneOf)],
    ['waiting_backlog', column(placed, backlogOf)],
  ]);
}

/** Holds, lines and turns take several steps, and a very large batch several statements. */
export function fitOneStatement(runs: readonly NewRun[]): boolean {
  let characters = 0;
  for (const run of runs) {
    if (!HANDLED(run)) return false;
    const { payload, details } = run;
    characters += 200 + (payload?.length ?? 0) + (details?.length ?? 0);
  }
  return runs.length > 0 && characters <= MOST_CHARACTERS;
}

/** A run that is already stored is rare enough to leave to the long way, and `on conflict` would slow every insert. */
export async function firstRow(db: Session, query: SQL): Promise<RawRow | undefined> {
  try {
    return (await db.frequent(query))[0];
  } catch (error) {
    if (field(error, 'code') === UNIQUE_VIOLATION) return undefined;
    throw error;
  }
}

/** Inserts the runs for which `wanted` holds, as running where `leased` does. Both may name columns of the rows. */
export function insertRuns(db: Session, columns: Columns, wanted: SQL, leased: SQL, lease?: Lease): SQL {
  const copied = [...columns.keys()].filter((name) => name !== 'state' && name in RUNS.columns);
  return sql`insert into ${db.dialect.name(RUNS)} (namespace, ${list(copied)}, made_at, cancel_requested, seq,
      state, attempt, started_at, node, token, lease_until, lane, wake_at, finished_at, round, backlog, aside)
    select ${db.scope.namespace}, ${list(copied)}, now, 0, (select ${MICROS}) + arrival,
      case when leased then 'running' else state end,
      leased::int,
      case when leased then now end,
      case when leased then ${lease?.node ?? null} end,
      case when leased then ${lease?.token ?? null} end,
      case when leased then now + ${lease?.ttl ?? 0} end,
      case when not leased and state = 'waiting' and run_at <= now then due_lane end,
      case when not leased and state = 'waiting' and run_at > now then run_at end,
      case when state <> 'waiting' then now end,
      case when not leased and state = 'waiting' then 0 end,
      case when not leased and state = 'waiting' then waiting_backlog end,
      case when not leased and state = 'waiting' and run_at <= now and draft = 1 then queue end
    from (
      select given.*, (select now from clock), ${leased} as leased
      from ${batch(columns, (name) => isInteger(RUNS, name), 'arrival')} given where ${wanted} offset 0
    ) run returning queue, state, wake_at`;
}

export const ADDED: SQL = sql`select queue, count(*) - count(wake_at), count(wake_at) from stored where state = 'waiting' group by queue`;
