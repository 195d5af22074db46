import { type Fired, type Firing, type Lease, type NewRun, RECEIPT_TTL } from '@kaal/core/backend';
import { field, type RawRow } from '../drivers/driver';
import { backlogOf, laneOf } from '../format/lanes';
import { ENTRIES, isInteger, PAUSED_QUEUES, RUNS, SCHEDULES } from '../format/tables';
import { list, type Value } from '../query/dialect';
import { numberOf, type Session, transpose } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { receiptId } from '../store/enqueue';
import { runsToLease } from '../store/fire';
import { limitsText, storable } from '../store/run-columns';
import { batch, MICROS, NOW } from './batch';
import { handling } from './handling';
import { tally } from './tally';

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

/** The columns of a new run that do not depend on the time, and those that it has if it waits and if it is due. */
const givenColumns = (run: NewRun): Record<string, Value> => ({
  id: run.id,
  schedule_key: run.key,
  job: run.job,
  queue: run.queue,
  priority: run.priority,
  max_attempts: run.maxAttempts,
  limits: limitsText(run.limits),
  draft: Number(run.draft),
  payload: run.payload,
  details: run.details,
  fire_time: run.fireTime,
  run_at: run.runAt,
  state: run.state,
  reason: storable(run.reason),
  version: run.version ?? null,
  due_lane: laneOf(run),
  waiting_backlog: backlogOf(run),
});

/** Holds, lines and turns take several steps, and a very large batch several statements. */
function fitOneStatement(runs: readonly NewRun[]): boolean {
  let characters = 0;
  for (const run of runs) {
    if (!HANDLED(run)) return false;
    const { payload, details } = run;
    characters += 200 + (payload?.length ?? 0) + (details?.length ?? 0);
  }
  return runs.length > 0 && characters <= MOST_CHARACTERS;
}

/** A run that is already stored is rare enough to leave to the long way, and `on conflict` would slow every insert. */
async function firstRow(db: Session, query: SQL): Promise<RawRow | undefined> {
  try {
    return (await db.frequent(query))[0];
  } catch (error) {
    if (field(error, 'code') === UNIQUE_VIOLATION) return undefined;
    throw error;
  }
}

/** Inserts the runs for which `wanted` holds, as running where `leased` does. Both may name columns of the rows. */
function insertRuns(db: Session, rows: readonly Record<string, Value>[], wanted: SQL, leased: SQL, lease?: Lease): SQL {
  const columns = transpose(rows);
  const copied = [...columns.keys()].filter((column) => column !== 'state' && column in RUNS.columns);
  return sql`insert into ${db.dialect.name(RUNS)} (namespace, ${list(copied)}, made_at, cancel_requested, seq,
      state, attempt, started_at, node, token, lease_until, lane, wake_at, finished_at, round, backlog, aside)
    select ${db.scope.namespace}, ${list(copied)}, now, 0, (select ${MICROS}) + row_number() over (),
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
      from ${batch(columns, (column) => isInteger(RUNS, column))} given where ${wanted} offset 0
    ) run returning queue, state, wake_at`;
}

const ADDED = sql`select queue, count(*) - count(wake_at), count(wake_at) from stored where state = 'waiting' group by queue`;

export async function enqueue(db: Session, runs: readonly NewRun[]): Promise<Map<string, string> | undefined> {
  if (!fitOneStatement(runs)) return undefined;
  const row = await firstRow(
    db,
    sql`with clock as (select ${NOW} as now),
    receipt as (
      insert into ${db.dialect.name(ENTRIES)} (namespace, id, data, ends_at)
      select ${db.scope.namespace}, ${receiptId(runs)}, '[]', now + ${RECEIPT_TTL} from clock
      on conflict do nothing returning 1),
    stored as (${insertRuns(db, runs.map(givenColumns), sql`exists (select from receipt)`, sql`false`)}),
    counted as (${tally(db, ADDED)})
    select ${db.send('runs')} from receipt`,
  );
  // With no new receipt this is a repeat, whose result the long way reads.
  if (!row) return undefined;
  db.scope.announce('runs');
  return new Map();
}

export async function fire(db: Session, firings: readonly Firing[], lease: Lease): Promise<Fired | undefined> {
  if (!fitOneStatement(firings.flatMap(({ runs }) => runs))) return undefined;
  const schedules = db.dialect.name(SCHEDULES);
  const moves = firings.map(({ key, expected, revision, cursor, nextAt }) => ({
    schedule_key: key,
    expected,
    revision,
    cursor_at: cursor,
    next_at: nextAt,
  }));
  const asked = new Set(firings.flatMap(runsToLease));
  const rows = firings.flatMap(({ key, runs }) =>
    runs.map((run) => Object.assign(givenColumns(run), { firing: key, asked: asked.has(run) ? 'yes' : 'no' })),
  );
  // `is true` makes it a hashed subplan. As a join it would be a nested loop, since each side is taken for one row.
  const applied = sql`(firing in (select schedule_key from moved)) is true`;
  const leased = sql`asked = 'yes' and queue not in (select queue from paused)`;

  const row = await firstRow(
    db,
    sql`with clock as (select ${NOW} as now),
    paused as (select queue from ${db.scan(PAUSED_QUEUES)}),
    locked as materialized (
      select given.*, stored.place from ${batch(transpose(moves), (column) => isInteger(SCHEDULES, column))} given
      cross join lateral (
        select ctid as place from ${db.scan(SCHEDULES)} and schedule_key = given.schedule_key and revision = given.expected
          and given.cursor_at <= (select now from clock)
        limit 1 for update skip locked) stored),
    moved as (
      update ${schedules} target set revision = locked.revision, cursor_at = locked.cursor_at, next_at = locked.next_at
      from locked where target.ctid = locked.place
      returning target.schedule_key),
    stored as (${insertRuns(db, rows, applied, leased, lease)}),
    counted as (${tally(db, ADDED)})
    select now, (select json_agg(schedule_key) from moved)::text, (select json_agg(queue) from paused)::text,
      (select ${db.send('runs')}::text where exists (select from stored where state = 'waiting'))
    from clock`,
  );
  if (!row) return undefined;
  if (row[3] !== null) db.scope.announce('runs');
  const keys = new Set<string>(JSON.parse(String(row[1] ?? '[]')));
  const paused = new Set<string>(JSON.parse(String(row[2] ?? '[]')));
  const started = firings.flatMap(({ key, runs }) =>
    keys.has(key) ? runs.filter((run) => asked.has(run) && !paused.has(run.queue)) : [],
  );
  return { at: Number(numberOf(row[0])), keys, leased: new Set(started.map(({ id }) => id)), skipped: new Set() };
}
