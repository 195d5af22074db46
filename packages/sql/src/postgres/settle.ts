import type { Outcome, RunState } from '@kaal/core/backend';
import { RUNS, SCHEDULES } from '../format/tables';
import { numberOf, type Session, textOf } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { isPlainSuccess } from '../store/shortcuts';
import { batch, column, NOW } from './batch';

/**
 * Covers a batch of successes that change nothing else, and are all to be forgotten or all to be kept, of runs that
 * concern no other run and have no entries. A row that was changed after the statement began can be locked but not
 * reached by its place, so then the statement changes nothing.
 */
export async function settle(db: Session, outcomes: readonly Outcome[]): Promise<Map<string, RunState> | undefined> {
  const forget = !!outcomes[0]?.forget;
  if (!outcomes.every((outcome) => isPlainSuccess(outcome) && !!outcome.forget === forget)) return undefined;
  const runs = db.dialect.name(RUNS);
  const schedules = db.dialect.name(SCHEDULES);
  // Runs are locked by id and then schedules by key, as everywhere.
  const turns = outcomes.map((_, turn) => turn);
  const at = (turn: number): Outcome => outcomes[turn] as Outcome;
  turns.sort((a, b) => (at(a).id < at(b).id ? -1 : 1));
  const leases = new Map([
    ['id', turns.map((turn) => at(turn).id)],
    ['token', column(turns, (turn) => at(turn).token)],
    ['turn', turns],
  ]);
  // A run that stays as its schedule's last takes over from the one before it. Any other is itself deleted.
  const forgotten = sql`forgotten as (
    delete from ${runs} where ctid = any(array(
      select case when schedule_place is null then place else kept_place end from settled))),`;
  const unreachable = (table: SQL, place: SQL): SQL => sql`(select count(${place}) from marked) >
    (select count(*) from ${table} where ctid = any(array(select ${place} from marked where ${place} is not null)))`;

  const [row] = await db.frequent(sql`
    with clock as (select ${NOW} as now),
    ended as materialized (
      select ending.turn, run.* from ${batch(leases, (name) => name === 'turn')} ending
      cross join lateral (
        select ctid as place, id, schedule_key, fire_time, node, limits is not null as limited,
          extra is not null or cohort is not null ${forget ? sql`and schedule_key is not null` : undefined} as involved
        from ${db.scan(RUNS)} and id = ending.id and token = ending.token limit 1 for update) run),
    marked as materialized (
      select run.*, schedule.*, earlier.* from (
        select *, row_number() over (partition by schedule_key order by turn desc) as rank from ended order by schedule_key
      ) run left join lateral (
        select ctid as schedule_place, kept_run from ${db.scan(SCHEDULES)} and schedule_key = run.schedule_key
          and run.rank = 1 and run.schedule_key is not null
        limit 1 for update) schedule on true
      left join lateral (
        select ctid as kept_place, extra as kept_extra from ${db.scan(RUNS)} and id = schedule.kept_run
          and schedule.kept_run is not null limit 1) earlier on true),
    verdict as materialized (
      select ${unreachable(runs, sql`place`)} or ${unreachable(schedules, sql`schedule_place`)}
        or exists (select from marked where involved or kept_extra is not null) as declined),
    settled as materialized (select marked.*, (select now from clock) from marked where not (select declined from verdict)),
    ${forget ? forgotten : undefined}
    kept as (
      update ${runs} target
      set state = 'succeeded', finished_at = now, token = null, lease_until = null, cancel_requested = 0, hold = null
      from settled where target.ctid = place ${forget ? sql`and schedule_place is not null` : undefined}),
    noted as (
      update ${schedules} target
      set last_success_at = now, overdue_at = greatest(expect_since, now) + expect_within,
        ${forget ? sql`kept_run = settled.id,` : undefined}
        last_run = json_build_object(
          'id', settled.id, 'state', 'succeeded', 'fireTime', fire_time, 'finishedAt', now, 'node', node)::text
      from settled where target.ctid = schedule_place and schedule_place is not null)
    select (select declined::int from verdict), string_agg(id, ' '),
      case when bool_or(limited) then ${db.send('runs')}::text end
    from settled`);

  if (!row || numberOf(row[0]) === 1) return undefined;
  if (row[2] !== null) db.scope.announce('runs');
  const ids = textOf(row[1])?.split(' ') ?? [];
  return new Map(ids.map((id) => [id, 'succeeded']));
}
