import type { Outcome } from '@kaal/core/backend';
import { RUNS } from '../format/tables';
import { type Session, textOf } from '../query/session';
import { sql } from '../query/sql';
import { batch, column } from './batch';

export async function forget(db: Session, outcomes: readonly Outcome[]): Promise<string[]> {
  const leases = new Map([
    ['id', outcomes.map(({ id }) => id)],
    ['token', column(outcomes, ({ token }) => token)],
  ]);
  const [row] = await db.frequent(sql`
    with gone as (
      delete from ${db.dialect.name(RUNS)} where ctid = any(array(
        select place from ${batch(leases, () => false)} done cross join lateral (
          select ctid as place from ${db.scan(RUNS)} and id = done.id and token = done.token
            and schedule_key is null and limits is null and extra is null limit 1 for update skip locked) run))
      returning id)
    select string_agg(id, ' ') from gone`);
  return textOf(row?.[0] ?? null)?.split(' ') ?? [];
}
