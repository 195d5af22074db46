import { predicateOf, type TypeOf, tableBody } from '../format/definitions';
import { FORMAT_TABLE, isInteger, TABLES, type Table } from '../format/tables';

const sqliteType: TypeOf = (table, column) => (isInteger(table, column) ? 'integer' : 'text');

function create(table: Table): string[] {
  const indexes = Object.values(table.indexes).map((index) => {
    const predicate = predicateOf(table, index);
    const columns = `(namespace, ${index.columns.join(', ')})`;
    return `create index if not exists ${index.name} on ${table.name} ${columns}${predicate ? ` where ${predicate}` : ''}`;
  });
  return [`create table if not exists ${table.name} ${tableBody(table, sqliteType)}`, ...indexes];
}

export const sqliteMigrations: readonly (readonly string[])[] = [
  [...TABLES.flatMap(create), `create table if not exists ${FORMAT_TABLE} (v1 integer primary key not null)`],
];
