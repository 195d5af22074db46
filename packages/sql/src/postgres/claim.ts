import type { Claim, Claimed } from '@kaal/core/backend';
import type { Statement } from '../drivers/driver';
import { BEFORE_GATE, BETWEEN, readLane } from '../format/lanes';
import { PAUSED_QUEUES, RUNS } from '../format/tables';
import { list } from '../query/dialect';
import type { Scope, Session } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { handling } from '../store/handling';
import { byClaimOrder, PLACE_COLUMNS } from '../store/run-columns';
import { firstWake, isOutdated } from '../store/survey';
import { newTallyId } from '../store/tallies';
import { array, integer, NOW } from './batch';
import { CLAIMED, CLAIMED_FIELDS, readClaimed } from './claimed-rows';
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

const bounded = (slots: number): number => Math.max(0, Math.min(slots, 2 ** 31));

/** Stand-ins for what is new in every claim. No parameter has a NUL. */
const [TOKEN, TALLY_ID] = ['\0token', '\0tally'];

/** All else that the statement depends on. Callbacks are the job `''`. */
function wishOf({ lease: { node, ttl }, slots, otherSlots, jobs, callbacks, versions }: Claim) {
  const names = callbacks.size > 0 ? [...jobs, ''] : [...jobs];
  return {
    node,
    ttl,
    names,
    versions: names.map((job) => versions?.get(job) ?? null),
    queues: [...slots.keys()],
    rooms: Array.from(slots.values(), bounded),
    otherRoom: bounded(otherSlots),
  };
}
type Wish = ReturnType<typeof wishOf>;

const part = (at: number): SQL => sql`split_part(name, ${BETWEEN}, ${at})`;

/**
 * `lanes`, every lane and the last gate of each; and `open`, those that the node may take from, with their queue's room.
 * It goes from the back, because the front of a lane has the index entries of all runs taken since the last vacuum.
 */
function openLanes(db: Session, { names, versions, queues, rooms, otherRoom }: Wish): SQL {
  const last = (condition: SQL): SQL =>
    sql`(select lane from ${db.scan(RUNS, RUNS.indexes.ready)} and ${condition} order by lane desc limit 1)`;
  const gated = sql`strpos(name, ${BEFORE_GATE}) > 0`;
  const before = sql`case when ${gated} then split_part(name, ${BEFORE_GATE}, 1) || ${BEFORE_GATE} else name end`;
  const wanted = sql`(${array(versions, 'text')})[position]`;
  const named = sql`(${array(rooms, 'bigint')})[array_position(${array(queues, 'text')}, queue)]`;
  return sql`lanes(name) as (
      select ${last(sql`lane >= ''`)} union all select ${last(sql`lane < ${before}`)} from lanes where name is not null),
    open as materialized (
      select name, queue, gated, coalesce(${named}, ${integer(otherRoom)}) as room from (
        select name, ${part(1)} as queue, ${part(3)} as version, ${gated} as gated,
          array_position(${array(names, 'text')}, ${part(2)}) as position
        from lanes) lane
      where (position is not null and (queue = ''
        or coalesce(${wanted}, version) = version and queue not in (select queue from ${db.scan(PAUSED_QUEUES)}))) is true)`;
}

/**
 * It looks before it locks, so that runs which it leaves are not hidden from other nodes. The look
 * merges each queue's lanes, in which a fair run competes by the latest time up to it, and gives each lane a quota.
 * A lane that has its queue to itself is judged by its two ends.
 */
function claimQuery(db: Session, wish: Wish): SQL {
  const guarded = sql`schedule_key is not null or limits is not null as guarded`;
  const front = (lane: string, size: string): SQL =>
    sql`${db.scan(RUNS, RUNS.indexes.ready)} and lane = ${sql.raw(lane)} and run_at + 0 <= (select now from clock)
      order by priority, round, run_at, id limit ${sql.raw(size)}`;

  return sql`
    with recursive ${openLanes(db, wish)},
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
      update ${db.dialect.name(RUNS)} set state = 'running', attempt = attempt + 1, node = ${wish.node},
        token = ${TOKEN}, started_at = (select now from clock), lease_until = (select now from clock) + ${wish.ttl},
        ${list(PLACE_COLUMNS.map((column) => `${column} = null`))},
        cohort = case when fair is null then cohort end, turn = case when fair is null then turn end
      where ctid = any(array(select place from picked)) and not (select declined from verdict)
      returning queue, ${CLAIMED}),
    counted as (${tally(db, sql`select queue, -count(*), 0 from taken group by queue`, TALLY_ID)})
    select ${list(CLAIMED_FIELDS)} from taken
    union all select null, json_build_array(declined, wake, now, array(select name from lanes where name is not null))::text,
      ${list(CLAIMED_FIELDS.slice(2).map(() => 'null'))} from verdict cross join clock`;
}

/** The last statement of each store. A node mostly asks what it asked before, and writing that out takes longer than sending it. */
const lastSent = new WeakMap<Scope, { readonly wish: string; readonly statement: Statement }>();

function statementFor(db: Session, request: Claim): Statement {
  const wish = wishOf(request);
  const key = JSON.stringify(wish);
  let last = lastSent.get(db.scope);
  if (last?.wish !== key) last = { wish: key, statement: db.dialect.render(claimQuery(db, wish)) };
  lastSent.set(db.scope, last);
  const { text, params } = last.statement;
  const fill = (param: string): string =>
    param === TOKEN ? request.lease.token : param === TALLY_ID ? newTallyId() : param;
  return { text, params: params.map(fill) };
}

/**
 * Covers a claim in which no delayed run has fallen due and the runs at the front need no admission: they have no limits
 * and belong to no schedule.
 */
export async function claim(db: Session, request: Claim): Promise<Claimed | undefined> {
  if (!HANDLED(request)) return undefined;
  const rows = await db.frequent(statementFor(db, request));
  const [summary] = rows.splice(
    rows.findLastIndex((row) => row[0] === null),
    1,
  );
  const [declined, nextAt, now, names]: [boolean, number | null, number, string[]] = JSON.parse(String(summary?.[1]));
  if (declined) return undefined;
  const lanes = names.flatMap((name) => readLane(name) ?? []);
  return {
    runs: readClaimed(rows, request.lease, now).sort(byClaimOrder),
    nextAt,
    ...(lanes.some((lane) => isOutdated(lane, request)) && { outdated: true }),
  };
}
