import { allColumns, predicateOf, type TypeOf, tableBody } from '../format/definitions';
import { FORMAT_COLUMNS, FORMAT_TABLE, isInteger, TABLES, type Table } from '../format/tables';
import { UPGRADES, type Upgrade } from '../format/upgrades';

const sqliteType: TypeOf = (table, column) => (isInteger(table, column) ? 'integer' : 'text');

function createIndexes(table: Table): string[] {
  return Object.values(table.indexes).map((index) => {
    const predicate = predicateOf(table, index);
    const columns = `(namespace, ${index.columns.join(', ')})`;
    return `create index if not exists ${index.name} on ${table.name} ${columns}${predicate ? ` where ${predicate}` : ''}`;
  });
}

/**
 * SQLite cannot alter a table on a condition, so the rows are copied to a new one. The natural join supplies a null for
 * each column that the old table lacks, and leaves those that it has, so the copy is right from either format.
 */
function upgrade({ table, renamed, added }: Upgrade): string[] {
  const next = `${table.name}_next`;
  const columns = allColumns(table);
  const values = columns.map((column) => (column === renamed.to ? `coalesce(${column}, ${renamed.from})` : column));
  const absent = [renamed.from, renamed.to, ...added].map((column) => `null as ${column}`);
  return [
    `create table ${next} ${tableBody(table, sqliteType)}`,
    `insert into ${next} (${columns.join(', ')})
select ${values.join(', ')}
from ${table.name} natural left join (select ${absent.join(', ')})`,
    `drop table ${table.name}`,
    `alter table ${next} rename to ${table.name}`,
  ];
}

const formatColumns = ['v1 integer primary key not null', ...FORMAT_COLUMNS.map((column) => `${column} integer`)];

/** The savepoint makes the upgrade atomic, inside a transaction or outside any. */
export const sqliteMigrations: readonly string[] = [
  ...TABLES.map((table) => `create table if not exists ${table.name} ${tableBody(table, sqliteType)}`),
  'savepoint kaal_upgrade',
  ...UPGRADES.flatMap(upgrade),
  ...TABLES.flatMap(createIndexes),
  `drop table if exists ${FORMAT_TABLE}`,
  `create table ${FORMAT_TABLE} (${formatColumns.join(', ')})`,
  'release kaal_upgrade',
];
