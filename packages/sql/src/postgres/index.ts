import { sql } from 'drizzle-orm';
import { bigint, customType, index, integer, type PgTable, pgSchema, pgTable, primaryKey } from 'drizzle-orm/pg-core';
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
import { checkNames, checkSchema } from '../options';
import { INDEXED_NAMESPACE, postgresPredicate, postgresType } from './migrations';

function define(create: typeof pgTable, table: Table): PgTable {
  const columns = allColumns(table).map((name) => {
    const text = customType<{ data: string }>({ dataType: () => postgresType(table, name) });
    const column = isInteger(table, name) ? bigint(name, { mode: 'number' }) : text(name);
    return [name, isNullable(table, name) ? column : column.notNull()] as const;
  });
  return create(table.name, Object.fromEntries(columns), (built) => [
    primaryKey({ name: `${table.name}_pkey`, columns: pick(built, ['namespace', table.key]) }),
    ...Object.values(table.indexes).map((definition) => {
      const whole = index(definition.name).on(sql.raw(INDEXED_NAMESPACE), ...pick(built, definition.columns));
      const predicate = postgresPredicate(table, definition);
      return predicate ? whole.where(sql.raw(predicate)) : whole;
    }),
  ]);
}

/**
 * Kaal's tables in a PostgreSQL schema, for drizzle-kit. Give `sqlBackend()` the same `schema`.
 *
 * @example
 * export const kaalSchema = pgSchema('kaal');
 * export const { kaalSchedules, kaalRuns, kaalEntries, kaalPausedQueues, kaalFormat } = kaalTables({ schema: 'kaal' });
 */
export function kaalTables(options: { schema?: string | undefined } = {}): KaalTables<PgTable> {
  checkNames(options, ['schema'], 'kaalTables()');
  checkSchema(options.schema, 'postgres');
  const { schema = 'public' } = options;
  const create = schema === 'public' ? pgTable : (pgSchema(schema).table as unknown as typeof pgTable);
  return {
    kaalSchedules: define(create, SCHEDULES),
    kaalRuns: define(create, RUNS),
    kaalEntries: define(create, ENTRIES),
    kaalPausedQueues: define(create, PAUSED_QUEUES),
    kaalFormat: create(FORMAT_TABLE, {
      v1: integer('v1').primaryKey(),
      ...Object.fromEntries(FORMAT_COLUMNS.map((name) => [name, integer(name)])),
    }),
  };
}

/**
 * Kaal's tables in the default schema, for drizzle-kit.
 *
 * @example
 * export * from '@kaal/sql/postgres';
 */
export const { kaalSchedules, kaalRuns, kaalEntries, kaalPausedQueues, kaalFormat }: KaalTables<PgTable> = kaalTables();
