import { predicateOf, type TypeOf, tableBody } from '../format/definitions';
import { FORMAT_TABLE, type Index, isInteger, TABLES, type Table } from '../format/tables';

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const qualified = (schema: string | undefined, table: string): string =>
  schema === undefined ? table : `${quoted(schema)}.${table}`;

export const postgresType: TypeOf = (table, column) => (isInteger(table, column) ? 'bigint' : 'text collate "C"');

/**
 * What each secondary index starts with. A queue's table is often analysed while nearly empty, and then every index
 * looks as cheap as any other. The primary key cannot serve a condition on this expression, so a statement that is
 * meant for one of these indexes cannot be planned as a walk through the whole namespace.
 */
export const INDEXED_NAMESPACE = `(namespace || '')`;

/** For the same reason each is partial, even where that leaves out no row: a lookup by key then cannot be given it. */
export function postgresPredicate(table: Table, index: Index): string | undefined {
  const [first] = index.columns;
  return predicateOf(table, index) ?? (isInteger(table, first) ? undefined : `${first} <> ''`);
}

function create(schema: string | undefined, table: Table): string[] {
  const name = qualified(schema, table.name);
  const indexes = Object.values(table.indexes).map((index) => {
    const predicate = postgresPredicate(table, index);
    const columns = `(${INDEXED_NAMESPACE}, ${index.columns.join(', ')})`;
    return `create index if not exists ${index.name} on ${name} ${columns}${predicate ? ` where ${predicate}` : ''}`;
  });
  return [`create table if not exists ${name} ${tableBody(table, postgresType)}`, ...indexes];
}

export const createSchema = (schema: string): string => `create schema if not exists ${quoted(schema)}`;

export function postgresMigrations(schema: string | undefined): string[][] {
  const format = `create table if not exists ${qualified(schema, FORMAT_TABLE)} (v1 integer primary key)`;
  return [[...TABLES.flatMap((table) => create(schema, table)), format]];
}
