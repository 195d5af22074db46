import { sql } from 'drizzle-orm';
import { index, integer, primaryKey, type SQLiteTable, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { allColumns, type KaalTables, pick, predicateOf } from '../format/definitions';
import {
  ENTRIES,
  FORMAT_COLUMNS,
  FORMAT_TABLE,
  isInteger,
  isNullable,
  PAUSED_QUEUES,
  RUNS,
  SCHEDULES,
  type Table,
} from '../format/tables';

function define(table: Table): SQLiteTable {
  const columns = allColumns(table).map((name) => {
    const column = isInteger(table, name) ? integer(name) : text(name);
    return [name, isNullable(table, name) ? column : column.notNull()] as const;
  });
  return sqliteTable(table.name, Object.fromEntries(columns), (built) => [
    primaryKey({ columns: pick(built, ['namespace', table.key]) }),
    ...Object.values(table.indexes).map((definition) => {
      const whole = index(definition.name).on(...pick(built, ['namespace', ...definition.columns]));
      const predicate = predicateOf(table, definition);
      return predicate ? whole.where(sql.raw(predicate)) : whole;
    }),
  ]);
}

/**
 * Kaal's tables, for drizzle-kit.
 *
 * @example
 * export * from '@kaal/sql/sqlite';
 */
export const { kaalSchedules, kaalRuns, kaalEntries, kaalPausedQueues, kaalFormat }: KaalTables<SQLiteTable> = {
  kaalSchedules: define(SCHEDULES),
  kaalRuns: define(RUNS),
  kaalEntries: define(ENTRIES),
  kaalPausedQueues: define(PAUSED_QUEUES),
  kaalFormat: sqliteTable(FORMAT_TABLE, {
    v1: integer('v1').primaryKey(),
    ...Object.fromEntries(FORMAT_COLUMNS.map((name) => [name, integer(name)])),
  }),
};
