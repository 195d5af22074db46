import type { CheckedSelection } from './selection';

// A prepared transaction has no session: PostgreSQL gives it the pid 0.
const session = (pid: string, activity: string): string => `
  'pid', ${pid}, 'user', ${activity}.usename, 'application', ${activity}.application_name,
  'state', ${activity}.state, 'query', coalesce(${activity}.query, '')`;

const ageSince = (time: string): string =>
  `greatest(0, floor(extract(epoch from statement_timestamp() - ${time}) * 1000))`;

const heldFor = (activity: string): string => ageSince(`coalesce(${activity}.xact_start, ${activity}.state_change)`);

const MODES = ['AccessShare', 'RowShare', 'RowExclusive', 'ShareUpdateExclusive', 'Share', 'ShareRowExclusive']
  .concat('Exclusive', 'AccessExclusive')
  .map((mode) => `'${mode}Lock'`);

const rowLimit = ({ filter, limit }: CheckedSelection<never>): string => (filter ? 'all' : String(limit));

/**
 * One statement, so both lists see the same locks. Its one value is JSON as text, which no driver's type parsers or
 * column transforms change. Only checked numbers are put into it.
 */
export function statement(locks: CheckedSelection<never>, blocking: CheckedSelection<never>): string {
  return `
with all_locks as materialized (select * from pg_catalog.pg_locks),
others as materialized (
  select * from pg_catalog.pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()
),
held as (
  select distinct on (l.pid, l.locktype, l.relation)
    ${heldFor('a')} as age, l.pid, l.relation,
    json_build_object(${session('l.pid', 'a')}, 'ageMs', ${heldFor('a')},
      'type', l.locktype, 'mode', l.mode, 'relation', l.relation::regclass::text) as entry
  from all_locks l
  join others a on a.pid = l.pid and a.backend_type = 'client backend'
  left join pg_catalog.pg_class c on c.oid = l.relation
  where l.granted and l.mode <> 'SIReadLock' and (l.locktype = 'advisory' or (
    l.locktype = 'relation' and c.relkind in ('r', 'p', 'm', 'f', 'v')
    and c.relnamespace <> 'pg_catalog'::regnamespace))
  order by l.pid, l.locktype, l.relation, array_position(array[${MODES.join(', ')}], l.mode) desc
),
waits as materialized (
  select a.*, l.locktype, l.mode, ${ageSince('l.waitstart')} as age,
    -- A wait for a row is a wait for a transaction, and the row's table is on the waiter's tuple lock.
    coalesce(l.relation, (select min(t.relation) from all_locks t where t.pid = l.pid and t.locktype = 'tuple')) as relation
  from all_locks l join others a on a.pid = l.pid
  where not l.granted and ${ageSince('l.waitstart')} >= ${blocking.minAgeMs}
),
pairs as (
  select w.age, w.pid, blocker.pid as blocker, b.wait_event_type is not distinct from 'Lock' as queued,
    json_build_object('type', w.locktype, 'mode', w.mode, 'relation', w.relation::regclass::text,
      'blocked', json_build_object(${session('w.pid', 'w')}, 'ageMs', w.age),
      'blocker', json_build_object(${session('blocker.pid', 'b')}, 'ageMs', ${heldFor('b')})) as entry
  from waits w
  cross join lateral (select distinct unnest(pg_blocking_pids(w.pid)) as pid) blocker
  left join pg_catalog.pg_stat_activity b on b.pid = blocker.pid
)
select json_build_object(
  'locks', array(
    select entry from held where age >= ${locks.minAgeMs} order by age desc, pid, relation limit ${rowLimit(locks)}),
  'blocking', array(select entry from pairs order by age desc, pid, queued, blocker limit ${rowLimit(blocking)})
)::text as snapshot`;
}
