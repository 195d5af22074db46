import { columnDefinition, type TypeOf, tableBody } from '../format/definitions';
import { FORMAT_COLUMNS, FORMAT_TABLE, FORMAT_VERSION, type Index, TABLES, type Table } from '../format/tables';
import { UPGRADES, type Upgrade } from '../format/upgrades';
import { mysqlIndexes, replacedIndexes } from './indexes';

const TYPES: Readonly<Record<string, string>> = {
  id: 'varbinary(160)',
  name: 'varbinary(800)',
  path: 'varbinary(1700)',
  text: 'mediumblob',
  integer: 'bigint',
};

/** Text is kept as UTF-8 bytes, which no collation folds or pads and no connection's character set can damage. */
export const mysqlType: TypeOf = (table, column) =>
  TYPES[table.columns[column]?.replace('?', '') ?? ''] ?? 'varbinary(64)';

const indexDefinition = ({ name, columns }: Index): string => `index ${name} (namespace, ${columns.join(', ')})`;

function create(table: Table): string {
  const indexes = mysqlIndexes(table.indexes).map(indexDefinition);
  return `create table if not exists ${table.name} ${tableBody(table, mysqlType, indexes)} engine = InnoDB row_format = dynamic`;
}

/** MySQL has no `add column if not exists`, so the statement is chosen by a look at the catalogue. */
function alterUnless(table: string, column: string, changes: readonly string[]): string[] {
  return [
    `set @kaal_change = if(exists(
  select 1 from information_schema.columns
  where table_schema = database() and table_name = '${table}' and column_name = '${column}'
), 'do 0', 'alter table ${table}\n  ${changes.join(',\n  ')}')`,
    'prepare kaal_change from @kaal_change',
    'execute kaal_change',
    'deallocate prepare kaal_change',
  ];
}

function upgrade({ table, renamed, added, widened, droppedIndex, addedIndexes }: Upgrade): string[] {
  const definition = (column: string): string => columnDefinition(table, column, mysqlType);
  return alterUnless(table.name, renamed.to, [
    `change column ${renamed.from} ${definition(renamed.to)}`,
    ...widened.map((column) => `modify column ${definition(column)}`),
    ...added.map((column) => `add column ${definition(column)}`),
    ...[droppedIndex, ...replacedIndexes(table)].map((index) => `drop index ${index}`),
    ...mysqlIndexes(addedIndexes).map((index) => `add ${indexDefinition(index)}`),
  ]);
}

/**
 * MySQL commits each change by itself. Each is atomic and can be repeated, and the version comes last, so the next node
 * finishes what a crash left.
 */
export const mysqlMigrations: readonly string[] = [
  ...TABLES.map(create),
  ...UPGRADES.flatMap(upgrade),
  `create table if not exists ${FORMAT_TABLE} (v1 int not null primary key) engine = InnoDB`,
  ...alterUnless(
    FORMAT_TABLE,
    `v${FORMAT_VERSION}`,
    FORMAT_COLUMNS.map((column) => `add column ${column} int`),
  ),
];
