import { type TypeOf, tableBody } from '../format/definitions';
import { FORMAT_TABLE, TABLES, type Table } from '../format/tables';

const TYPES: Readonly<Record<string, string>> = {
  id: 'varbinary(160)',
  name: 'varbinary(800)',
  text: 'mediumblob',
  integer: 'bigint',
};

/** Text is kept as UTF-8 bytes, which no collation folds or pads and no connection's character set can damage. */
export const mysqlType: TypeOf = (table, column) =>
  TYPES[table.columns[column]?.replace('?', '') ?? ''] ?? 'varbinary(64)';

function create(table: Table): string {
  const indexes = Object.values(table.indexes).map(
    ({ name, columns }) => `index ${name} (namespace, ${columns.join(', ')})`,
  );
  return `create table if not exists ${table.name} ${tableBody(table, mysqlType, indexes)} engine = InnoDB row_format = dynamic`;
}

/**
 * MySQL commits each of these by itself. Each is atomic and can be repeated, and the version comes last, so nodes need
 * no lock, and the next one finishes what a crash left.
 */
export const mysqlMigrations: readonly (readonly string[])[] = [
  [...TABLES.map(create), `create table if not exists ${FORMAT_TABLE} (v1 int not null primary key) engine = InnoDB`],
];
