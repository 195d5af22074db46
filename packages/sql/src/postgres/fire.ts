import type { Fired, Firing, Lease } from '@kaal/core/backend';
import { isInteger, PAUSED_QUEUES, SCHEDULES } from '../format/tables';
import { numberOf, type Session, transpose } from '../query/session';
import { sql } from '../query/sql';
import { runsToLease } from '../store/fire';
import { batch, NOW } from './batch';
import { ADDED, columnsMaker, firstRow, fitOneStatement, insertRuns } from './new-runs';
import { tally } from './tally';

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
  const columnsOf = columnsMaker();
  const rows = firings.flatMap(({ key, runs }) =>
    runs.map((run) => Object.assign(columnsOf(run), { firing: key, asked: asked.has(run) ? 'yes' : 'no' })),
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
