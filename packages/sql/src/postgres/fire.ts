import type { Fired, Firing, Lease, NewRun } from '@kaal/core/backend';
import { isInteger, PAUSED_QUEUES, SCHEDULES } from '../format/tables';
import { numberOf, type Session } from '../query/session';
import { sql } from '../query/sql';
import { batch, column, NOW } from './batch';
import { ADDED, firstRow, fitOneStatement, givenColumns, insertRuns } from './new-runs';
import { tally } from './tally';

/** Each run of a call, with its schedule's key and whether it is to be leased. */
function runsOf(firings: readonly Firing[]) {
  const [runs, keys, asked]: [NewRun[], string[], ('yes' | 'no')[]] = [[], [], []];
  for (const firing of firings) {
    let { leases } = firing;
    for (const run of firing.runs) {
      runs.push(run);
      keys.push(firing.key);
      asked.push(run.state === 'waiting' && leases-- > 0 ? 'yes' : 'no');
    }
  }
  return { runs, keys, asked };
}

export async function fire(db: Session, firings: readonly Firing[], lease: Lease): Promise<Fired | undefined> {
  const { runs, keys, asked } = runsOf(firings);
  if (!fitOneStatement(runs)) return undefined;
  const schedules = db.dialect.name(SCHEDULES);
  const moves = new Map([
    ['schedule_key', firings.map(({ key }) => key)],
    ['expected', column(firings, ({ expected }) => expected)],
    ['revision', column(firings, ({ revision }) => revision)],
    ['cursor_at', column(firings, ({ cursor }) => cursor)],
    ['next_at', column(firings, ({ nextAt }) => nextAt)],
  ]);
  const columns = givenColumns(runs).set('firing', keys).set('asked', asked);
  // `is true` makes it a hashed subplan. As a join it would be a nested loop, since each side is taken for one row.
  const applied = sql`(firing in (select schedule_key from moved)) is true`;
  const leased = sql`asked = 'yes' and queue not in (select queue from paused)`;

  const row = await firstRow(
    db,
    sql`with clock as (select ${NOW} as now),
    paused as (select queue from ${db.scan(PAUSED_QUEUES)}),
    locked as materialized (
      select given.*, stored.place from ${batch(moves, (name) => isInteger(SCHEDULES, name))} given
      cross join lateral (
        select ctid as place from ${db.scan(SCHEDULES)} and schedule_key = given.schedule_key and revision = given.expected
          and given.cursor_at <= (select now from clock)
        limit 1 for update skip locked) stored),
    moved as (
      update ${schedules} target set revision = locked.revision, cursor_at = locked.cursor_at, next_at = locked.next_at
      from locked where target.ctid = locked.place
      returning target.schedule_key),
    stored as (${insertRuns(db, columns, applied, leased, lease)}),
    counted as (${tally(db, ADDED)})
    select now, (select json_agg(schedule_key) from moved)::text, (select json_agg(queue) from paused)::text,
      (select ${db.send('runs')}::text where exists (select from stored where state = 'waiting'))
    from clock`,
  );
  if (!row) return undefined;
  if (row[3] !== null) db.scope.announce('runs');
  const moved = new Set<string>(JSON.parse(String(row[1] ?? '[]')));
  const paused = new Set<string>(JSON.parse(String(row[2] ?? '[]')));
  const started = new Set<string>();
  runs.forEach(({ id, queue }, at) => {
    if (asked[at] === 'yes' && moved.has(keys[at] as string) && !paused.has(queue)) started.add(id);
  });
  return { at: Number(numberOf(row[0])), keys: moved, leased: started, skipped: new Set() };
}
