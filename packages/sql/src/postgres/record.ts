import type { RunWrite } from '@kaal/core/backend';
import { ENTRIES, RUNS } from '../format/tables';
import { numberOf, type Session, textOf, transpose } from '../query/session';
import { sql } from '../query/sql';
import { byId } from '../store/entries';
import { handling } from '../store/handling';
import { runEntryId } from '../store/run-entries';
import { batch } from './batch';

const HANDLED = handling<RunWrite>('id', 'token', 'entries');
const MOST_CHARACTERS = 8_000_000;

/** Covers writes with no children. As in `settle`, it changes nothing if a run that it must mark has just been changed. */
export async function record(db: Session, writes: readonly RunWrite[]): Promise<Set<string> | undefined> {
  const entries = writes.flatMap(({ id: run, entries }) =>
    Array.from(entries, ([name, data]) => ({ id: runEntryId({ run, name }), run, data })),
  );
  const characters = entries.reduce((sum, { data }) => sum + 100 + data.length, 0);
  if (!writes.every(HANDLED) || entries.length === 0 || characters > MOST_CHARACTERS) return undefined;
  const runs = db.dialect.name(RUNS);
  const leases = writes.map(({ id, token }) => ({ id, token })).sort(byId);
  const unmarked = sql`ctid = any(array(select place from own where bare))`;

  const [row] = await db.frequent(sql`
    with own as materialized (
      select run.* from ${batch(transpose(leases), () => false)} given cross join lateral (
        select ctid as place, id, extra is null or extra::jsonb -> 'attached' is null as bare
        from ${db.scan(RUNS)} and id = given.id and token = given.token limit 1 for update) run),
    verdict as materialized (
      select (select count(*) from own where bare) > (select count(*) from ${runs} where ${unmarked}) as declined),
    marked as (
      update ${runs} set extra = '{"attached":"entries"' || coalesce(',' || substr(extra, 2), '}')
      where ${unmarked} and not (select declined from verdict)),
    written as (
      insert into ${db.dialect.name(ENTRIES)} (namespace, id, data)
      select ${db.scope.namespace}, id, data from ${batch(transpose(entries), () => false)} given
      where (run in (select id from own)) is true and not (select declined from verdict)
      on conflict (namespace, id) do update set data = excluded.data)
    select (select declined::int from verdict), string_agg(id, ' ') from own`);

  return !row || numberOf(row[0]) === 1 ? undefined : new Set(textOf(row[1])?.split(' '));
}
