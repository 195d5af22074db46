import type { Outcome, RunState } from '@kaal/core/backend';
import { sql } from 'drizzle-orm/sql/sql';
import { RUNS, SCHEDULES } from '../format/tables';
import { type Session, transpose } from '../store/session';
import { batch, NOW } from './batch';

const isPlainSuccess = ({ state, ifLapsed, refund, runAt, errors, reason, terms }: Outcome): boolean =>
  state === 'succeeded' && !ifLapsed && !refund && (runAt ?? errors ?? reason ?? terms) === undefined;

/** Covers a batch of successes that change nothing else, and are all to be forgotten or all to be kept. */
export async function settle(db: Session, outcomes: readonly Outcome[]): Promise<Map<string, RunState> | undefined> {
  if (outcomes.length === 0) return new Map();
  const forget = !!outcomes[0]?.forget;
  if (!outcomes.every((outcome) => isPlainSuccess(outcome) && !!outcome.forget === forget)) return undefined;
  const runs = db.dialect.name(RUNS);
  // Runs are locked by id and then schedules by key, as everywhere.
  const leases = outcomes.map(({ id, token }, turn) => ({ id, token, turn })).sort((a, b) => (a.id < b.id ? -1 : 1));
  // A run that stays as its schedule's last takes the place of the one before it. Any other is itself deleted.
  const forgotten = sql`forgotten as (
    delete from ${runs} target using marked
    where target.namespace = marked.namespace and target.id = case when is_last then kept_run else marked.id end),`;

  const [row] = await db.query(sql`
    with clock as (select ${NOW} as now),
    ended as materialized (
      select given.turn, run.* from ${batch(transpose(leases), (column) => column === 'turn')} given
      cross join lateral (
        select namespace, id, schedule_key, fire_time, node, limits is not null as limited
        from ${db.scan(RUNS)} and id = given.id and token = given.token limit 1 for update) run),
    marked as materialized (
      select run.*, schedule.kept_run, schedule.found is not null as is_last from (
        select *, row_number() over (partition by schedule_key order by turn desc) as rank from ended order by schedule_key
      ) run left join lateral (
        select true as found, kept_run from ${db.scan(SCHEDULES)} and schedule_key = run.schedule_key
          and run.rank = 1 and run.schedule_key is not null
        limit 1 for update) schedule on true),
    ${forget ? forgotten : undefined}
    kept as (
      update ${runs} target
      set state = 'succeeded', finished_at = now, token = null, lease_until = null, cancel_requested = 0, hold = null
      from marked, clock
      where target.namespace = marked.namespace and target.id = marked.id ${forget ? sql`and is_last` : undefined}),
    noted as (
      update ${db.dialect.name(SCHEDULES)} target
      set last_success_at = now, overdue_at = greatest(expect_since, now) + expect_within,
        ${forget ? sql`kept_run = marked.id,` : undefined}
        last_run = json_build_object(
          'id', marked.id, 'state', 'succeeded', 'fireTime', fire_time, 'finishedAt', now, 'node', node)::text
      from marked, clock
      where target.namespace = marked.namespace and target.schedule_key = marked.schedule_key and is_last)
    select string_agg(id, ' '), case when bool_or(limited) then ${db.send('runs')}::text end from marked`);

  if (!row || row[0] === null) return new Map();
  if (row[1] !== null) db.scope.announce('runs');
  const ids = String(row[0]).split(' ');
  return new Map(ids.map((id) => [id, 'succeeded']));
}
