import { bigint, customType, index, int, type MySqlTable, mysqlTable, primaryKey } from 'drizzle-orm/mysql-core';
import { allColumns, type KaalTables, pick } from '../format/definitions';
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
import { mysqlIndexes } from './indexes';
import { mysqlType } from './migrations';

function define(table: Table): MySqlTable {
  const columns = allColumns(table).map((name) => {
    const text = customType<{ data: string }>({ dataType: () => mysqlType(table, name), fromDriver: String });
    const column = isInteger(table, name) ? bigint(name, { mode: 'number' }) : text(name);
    return [name, isNullable(table, name) ? column : column.notNull()] as const;
  });
  return mysqlTable(table.name, Object.fromEntries(columns), (built) => [
    primaryKey({ columns: pick(built, ['namespace', table.key]) }),
    ...mysqlIndexes(table.indexes).map(({ name, columns }) =>
      index(name).on(...pick(built, ['namespace', ...columns])),
    ),
  ]);
}

/**
 * Kaal's tables, for drizzle-kit.
 *
 * @example
 * export * from '@kaal/sql/mysql';
 */
export const { kaalSchedules, kaalRuns, kaalEntries, kaalPausedQueues, kaalFormat }: KaalTables<MySqlTable> = {
  kaalSchedules: define(SCHEDULES),
  kaalRuns: define(RUNS),
  kaalEntries: define(ENTRIES),
  kaalPausedQueues: define(PAUSED_QUEUES),
  kaalFormat: mysqlTable(FORMAT_TABLE, {
    v1: int('v1').primaryKey(),
    ...Object.fromEntries(FORMAT_COLUMNS.map((name) => [name, int(name)])),
  }),
};
