import type { Due, DueQuery, ScheduleBody, ScheduleQuery, ScheduleRecord } from '@kaal/core/backend';
import { columnsOf, type RowOf, SCHEDULES } from '../format/tables';
import { EARLIEST } from '../query/dialect';
import type { Session } from '../query/session';
import { type SQL, sql } from '../query/sql';

const COLUMNS = columnsOf(SCHEDULES);
const { indexes } = SCHEDULES;

function scheduleRecord(row: RowOf<typeof SCHEDULES>): ScheduleRecord {
  return {
    key: row.schedule_key,
    revision: row.revision,
    source: row.source as ScheduleBody['source'],
    definition: row.definition,
    paused: row.paused === 1,
    cursor: row.cursor_at,
    nextAt: row.next_at,
    expect: row.expect_since === null ? null : { since: row.expect_since, within: Number(row.expect_within) },
    last: row.last_run === null ? null : JSON.parse(row.last_run),
    lastSuccessAt: row.last_success_at,
  };
}

/** The first text after all that start with `prefix`, in the order of code points, if there is one. */
function endOf(prefix: string): string | undefined {
  const points = Array.from(prefix.replace(/\u{10FFFF}+$/u, ''));
  const last = points.pop()?.codePointAt(0);
  return last === undefined ? undefined : points.join('') + String.fromCodePoint(last === 0xd7ff ? 0xe000 : last + 1);
}

/** A range and not a `like`, whose escapes and use of an index depend on settings. */
export function startsWith(column: string, prefix: string): SQL {
  const end = endOf(prefix);
  return sql`${sql.raw(column)} >= ${prefix} ${end === undefined ? undefined : sql`and ${sql.raw(column)} < ${end}`}`;
}

export async function getSchedules(db: Session, keys: readonly string[]): Promise<ScheduleRecord[]> {
  return Array.from((await db.lookup(SCHEDULES, COLUMNS, keys)).values(), scheduleRecord);
}

export async function listSchedules(db: Session, query: ScheduleQuery): Promise<ScheduleRecord[]> {
  const { source, overdue, prefix, after, limit } = query;
  const rest = sql``;
  if (overdue) rest.append(sql` and overdue_at between ${EARLIEST} and ${await db.now()}`);
  if (source) rest.append(sql` and source = ${source}`);
  if (prefix) rest.append(sql` and ${startsWith('schedule_key', prefix)}`);
  if (after !== undefined) rest.append(sql` and schedule_key > ${after}`);
  rest.append(sql` order by schedule_key ${db.dialect.limit(limit)}`);
  const index = overdue ? indexes.overdue : source && indexes.source;
  return (await db.select(SCHEDULES, COLUMNS, index, rest)).map(scheduleRecord);
}

export async function dueSchedules(db: Session, { until, after, limit }: DueQuery): Promise<Due> {
  const start = after
    ? db.dialect.after([
        ['next_at', after.nextAt],
        ['schedule_key', after.key],
      ])
    : sql`next_at >= ${EARLIEST}`;
  const rows = await db.select(
    SCHEDULES,
    ['schedule_key', 'revision', 'source', 'definition', 'cursor_at', 'next_at'],
    indexes.due,
    sql`and ${start} and next_at <= ${until} order by next_at, schedule_key ${db.dialect.limit(limit)}`,
  );
  const later = sql`and next_at > ${until} order by next_at limit 1`;
  const [next] = rows.length < limit ? await db.select(SCHEDULES, ['next_at'], indexes.due, later) : [];
  return {
    schedules: rows.map((row) => ({
      key: row.schedule_key,
      revision: row.revision,
      source: row.source as ScheduleBody['source'],
      definition: row.definition,
      cursor: row.cursor_at,
      nextAt: Number(row.next_at),
    })),
    laterAt: next?.next_at ?? null,
  };
}
