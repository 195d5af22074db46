import type { Claim, Claimed } from '@kaal/core/backend';
import { PAUSED_QUEUES, RUNS } from '../format/tables';
import { list } from '../query/dialect';
import { decode, numberOf, type Session } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { firstLane, firstWake } from '../store/claim';
import { workable } from '../store/claim-lane';
import {
  byClaimOrder,
  leaseColumns,
  RECORD_COLUMNS,
  runRecord,
  STATUS_COLUMNS,
  type StatusColumn,
} from '../store/run-rows';
import { array, NOW } from './batch';

/** The rest is the same for every run of a claim. */
const RETURNED = RECORD_COLUMNS.filter(
  (column): column is Exclude<typeof column, StatusColumn> => !STATUS_COLUMNS.some((status) => status === column),
);

const bounded = (slots: number): number => Math.max(0, Math.min(slots, 2 ** 31));

/**
 * Covers a claim in which no delayed run has fallen due and the runs at the front need no admission: they have no limits
 * and belong to no schedule. It looks before it locks, so that runs which it leaves are not hidden from other nodes.
 */
export async function claim(db: Session, request: Claim): Promise<Claimed | undefined> {
  const { lease, slots, otherSlots } = request;
  const front = (lock: SQL): SQL => sql`open cross join lateral (
    select ctid as place, schedule_key is not null or limits is not null as guarded
    from ${db.scan(RUNS, RUNS.indexes.ready)} and lane = open.name and ${workable(db, request)}
    order by priority, run_at, id limit open.room ${lock}) run`;
  const named = sql`(${array(Array.from(slots.values(), bounded), 'bigint')})[array_position(${array([...slots.keys()], 'text')}, name)]`;

  const rows = await db.frequent(sql`
    with recursive lanes(name) as (
      select ${firstLane(db, sql`lane >= ''`)}
      union all select ${firstLane(db, sql`lane > name`)} from lanes where name is not null),
    clock as materialized (select ${NOW} as now, ${firstWake(db)} as wake),
    open as materialized (
      select name, coalesce(${named}, ${bounded(otherSlots)}) as room from lanes
      where (name = '' or name is not null and name not in (select queue from ${db.scan(PAUSED_QUEUES)})) is true),
    ahead as materialized (
      select coalesce(wake <= now, false) or exists (select from ${front(sql``)} where guarded) as declined from clock),
    picked as materialized (
      select run.* from ${front(sql`for update skip locked`)} where not (select declined from ahead)),
    verdict as materialized (select declined or exists (select from picked where guarded) as declined from ahead),
    taken as (
      update ${db.dialect.name(RUNS)} set state = 'running', lane = null, attempt = attempt + 1, node = ${lease.node},
        token = ${lease.token}, started_at = (select now from clock), lease_until = (select now from clock) + ${lease.ttl}
      where ctid = any(array(select place from picked)) and not (select declined from verdict)
      returning ${list(RETURNED)})
    select declined::int, wake, now, taken.* from verdict cross join clock left join taken on true`);

  const [first] = rows;
  if (!first || numberOf(first[0]) === 1) return undefined;
  const leased = { ...leaseColumns(0, lease, Number(numberOf(first[2]))), cancel_requested: 0, finished_at: null };
  const taken = first[3] === null ? [] : decode(RUNS, RETURNED, rows, 3);
  const runs = taken.map((row) => runRecord(row, leased));
  return { runs: runs.sort(byClaimOrder), nextAt: numberOf(first[1]) };
}
