import { columnDefinition, predicateOf, type TypeOf, tableBody } from '../format/definitions';
import { FORMAT_COLUMNS, FORMAT_TABLE, type Index, isInteger, isNullable, TABLES, type Table } from '../format/tables';
import { UPGRADES, type Upgrade } from '../format/upgrades';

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

function createIndexes(schema: string | undefined, table: Table): string[] {
  return Object.values(table.indexes).map((index) => {
    const predicate = postgresPredicate(table, index);
    const on = `${qualified(schema, table.name)} (${INDEXED_NAMESPACE}, ${index.columns.join(', ')})`;
    return `create index if not exists ${index.name} on ${on}${predicate ? ` where ${predicate}` : ''}`;
  });
}

/** None of it rewrites the table. */
function upgrade(
  schema: string | undefined,
  { table, renamed, added, droppedIndex, narrowedIndexes }: Upgrade,
): string {
  const name = qualified(schema, table.name);
  const changes = added.map((column) => `add column ${columnDefinition(table, column, postgresType)}`);
  if (isNullable(table, renamed.to)) changes.push(`alter column ${renamed.to} drop not null`);
  const dropped = [droppedIndex, ...narrowedIndexes.map((index) => index.name)];
  let quote = '$kaal$';
  while (name.includes(quote.slice(0, -1))) quote = `$_${quote.slice(1)}`;
  return `do ${quote} begin
  alter table ${name} rename column ${renamed.from} to ${renamed.to};
  alter table ${name}\n    ${changes.join(',\n    ')};
  drop index if exists ${dropped.map((index) => qualified(schema, index)).join(', ')};
exception when undefined_column then null;
end ${quote}`;
}

export const createSchema = (schema: string): string => `create schema if not exists ${quoted(schema)}`;

export function postgresMigrations(schema: string | undefined): string[] {
  const format = qualified(schema, FORMAT_TABLE);
  return [
    ...TABLES.map(
      (table) => `create table if not exists ${qualified(schema, table.name)} ${tableBody(table, postgresType)}`,
    ),
    ...UPGRADES.map((step) => upgrade(schema, step)),
    ...TABLES.flatMap((table) => createIndexes(schema, table)),
    `create table if not exists ${format} (v1 integer primary key)`,
    `alter table ${format} ${FORMAT_COLUMNS.map((column) => `add column if not exists ${column} integer`).join(', ')}`,
  ];
}
