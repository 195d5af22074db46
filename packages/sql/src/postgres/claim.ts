import type { Claim, Claimed } from '@kaal/core/backend';
import { BEFORE_GATE, BETWEEN, readLane } from '../format/lanes';
import { PAUSED_QUEUES, RUNS } from '../format/tables';
import { list } from '../query/dialect';
import { decode, type Session } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { byClaimOrder, PLACE_COLUMNS, RUN_COLUMNS, storedRecord } from '../store/run-columns';
import { firstWake, isOutdated } from '../store/survey';
import { array, integer, NOW } from './batch';
import { handling } from './handling';
import { tally } from './tally';

const HANDLED = handling<Claim>(
  'lease',
  'slots',
  'otherSlots',
  'jobs',
  'callbacks',
  'shares',
  'otherShare',
  'versions',
);

/** These are the same for every run that it takes, or are no part of a record. */
const KNOWN = [
  'state',
  'started_at',
  'node',
  'token',
  'lease_until',
  'cancel_requested',
  'finished_at',
  'schedule_key',
  'limits',
  'hold',
  'seq',
  'fair',
  'cohort',
  'turn',
  ...PLACE_COLUMNS,
] as const;
const RETURNED = RUN_COLUMNS.filter(
  (column): column is Exclude<typeof column, (typeof KNOWN)[number]> => !KNOWN.some((known) => known === column),
);
const ABSENT = {
  finished_at: null,
  schedule_key: null,
  limits: null,
  hold: null,
  seq: null,
  fair: null,
  cohort: null,
  turn: null,
};

const bounded = (slots: number): number => Math.max(0, Math.min(slots, 2 ** 31));
const part = (at: number): SQL => sql`split_part(name, ${BETWEEN}, ${at})`;

/**
 * `lanes`, every lane and the last gate of each; and `open`, those that the node may take from, with their queue's room.
 * It goes from the back, because the front of a lane has the index entries of all runs taken since the last vacuum.
 */
function openLanes(db: Session, { slots, otherSlots, jobs, callbacks, versions }: Claim): SQL {
  const last = (condition: SQL): SQL =>
    sql`(select lane from ${db.scan(RUNS, RUNS.indexes.ready)} and ${condition} order by lane desc limit 1)`;
  const gated = sql`strpos(name, ${BEFORE_GATE}) > 0`;
  const before = sql`case when ${gated} then split_part(name, ${BEFORE_GATE}, 1) || ${BEFORE_GATE} else name end`;
  const names = callbacks.size > 0 ? [...jobs, ''] : [...jobs];
  const wanted = sql`(${array(
    names.map((job) => versions?.get(job) ?? null),
    'text',
  )})[position]`;
  const named = sql`(${array(Array.from(slots.values(), bounded), 'bigint')})[array_position(${array([...slots.keys()], 'text')}, queue)]`;
  return sql`lanes(name) as (
      select ${last(sql`lane >= ''`)} union all select ${last(sql`lane < ${before}`)} from lanes where name is not null),
    open as materialized (
      select name, queue, gated, coalesce(${named}, ${integer(bounded(otherSlots))}) as room from (
        select name, ${part(1)} as queue, ${part(3)} as version, ${gated} as gated,
          array_position(${array(names, 'text')}, ${part(2)}) as position
        from lanes) lane
      where (position is not null and (queue = ''
        or coalesce(${wanted}, version) = version and queue not in (select queue from ${db.scan(PAUSED_QUEUES)}))) is true)`;
}

/**
 * Covers a claim in which no delayed run has fallen due and the runs at the front need no admission: they have no limits
 * and belong to no schedule. It looks before it locks, so that runs which it leaves are not hidden from other nodes. The
 * look merges each queue's lanes, in which a fair run competes by the latest time up to it, and gives each lane a quota.
 * A lane that has its queue to itself is judged by its two ends.
 */
export async function claim(db: Session, request: Claim): Promise<Claimed | undefined> {
  if (!HANDLED(request)) return undefined;
  const { lease } = request;
  const guarded = sql`schedule_key is not null or limits is not null as guarded`;
  const front = (lane: string, size: string): SQL =>
    sql`${db.scan(RUNS, RUNS.indexes.ready)} and lane = ${sql.raw(lane)} and run_at + 0 <= (select now from clock)
      order by priority, round, run_at, id limit ${sql.raw(size)}`;

  const rows = await db.frequent(sql`
    with recursive ${openLanes(db, request)},
    clock as materialized (select ${NOW} as now, ${firstWake(db)} as wake),
    queues as materialized (
      select room, array_agg(name) as names from open where room > 0 and not gated group by queue, room),
    quotas as materialized (
      select names[1] as name, room as quota, false as shared, case when (
          select ${guarded} from ${db.scan(RUNS, RUNS.indexes.ready)} and lane = names[1]
          order by priority desc, round desc, run_at desc, id desc limit 1)
        then (select ${guarded} from ${front('names[1]', '1')}) end as guarded
      from queues where cardinality(names) = 1
      union all select run.name, count(*), true, bool_or(guarded) from queues cross join lateral (
        select name, guarded from unnest(names) name cross join lateral (
          select priority, round, run_at, id, ${guarded},
            max(run_at) over (partition by priority order by round, run_at, id rows unbounded preceding) as reach
          from ${front('name', 'room')}) run
        order by priority, reach, round, run_at, id limit room) run
      where cardinality(names) > 1 group by run.name),
    ahead as materialized (
      select coalesce(wake <= now, false) or exists (select from quotas where guarded)
        or exists (select from open where gated and room > 0)
        or exists (select from lanes where strpos(name, ${BETWEEN}) = 0) as declined from clock),
    picked as materialized (
      select run.*, shared from quotas cross join lateral (
        select ctid as place, ${guarded} from ${front('quotas.name', 'quota')} for update skip locked) run
      where not (select declined from ahead)),
    verdict as materialized (
      select declined or exists (select from picked where guarded)
        or (select count(*) from picked where shared) < coalesce((select sum(quota) from quotas where shared), 0)
        as declined from ahead),
    taken as (
      update ${db.dialect.name(RUNS)} set state = 'running', attempt = attempt + 1, node = ${lease.node},
        token = ${lease.token}, started_at = (select now from clock), lease_until = (select now from clock) + ${lease.ttl},
        ${list(PLACE_COLUMNS.map((column) => `${column} = null`))},
        cohort = case when fair is null then cohort end, turn = case when fair is null then turn end
      where ctid = any(array(select place from picked)) and not (select declined from verdict)
      returning ${list(RETURNED)}),
    counted as (${tally(db, sql`select queue, -count(*), 0 from taken group by queue`)})
    select null::text, taken.* from taken
    union all select json_build_array(declined, wake, now, array(select name from lanes where name is not null))::text,
      ${list(RETURNED.map(() => 'null'))} from verdict cross join clock`);

  const [summary] = rows.splice(
    rows.findLastIndex((row) => row[0] !== null),
    1,
  );
  const [declined, nextAt, now, names]: [boolean, number | null, number, string[]] = JSON.parse(String(summary?.[0]));
  if (declined) return undefined;
  const { node, token, ttl } = lease;
  const same = {
    ...ABSENT,
    state: 'running',
    started_at: now,
    node,
    token,
    lease_until: now + ttl,
    cancel_requested: 0,
  };
  const taken = decode(RUNS, RETURNED, rows, 1, same);
  const lanes = names.flatMap((name) => readLane(name) ?? []);
  return {
    runs: taken.map(storedRecord).sort(byClaimOrder),
    nextAt,
    ...(lanes.some((lane) => isOutdated(lane, request)) && { outdated: true }),
  };
}
