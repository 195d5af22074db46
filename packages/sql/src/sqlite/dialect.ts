import { field } from '../drivers/driver';
import { FORMAT_TABLE, type Table } from '../format/tables';
import { type Columns, type Dialect, isUniform, list, render, replacing, rowAfter } from '../query/dialect';
import { type SQL, sql } from '../query/sql';
import { sqliteMigrations } from './migrations';

const name = (table: Table): SQL => sql.raw(table.name);

const among: Dialect['among'] = (expression, values) =>
  sql`${expression} in (select value from json_each(${JSON.stringify(values)}))`;

const packed = (columns: readonly string[]): SQL => sql`json_array(${list(columns)})`;

/** A batch is one JSON parameter, since their number is limited. A column that does not vary is sent once. */
function batch(table: Table, columns: Columns): { from: SQL; values: Map<string, SQL> } {
  const varying = [...columns].filter(([column, values]) => column === table.key || !isUniform(values));
  const rows = (columns.get(table.key) ?? []).map((_, row) => varying.map(([, values]) => values[row]));
  const values = new Map(Array.from(columns, ([column, [first]]) => [column, sql`${first}`]));
  for (const [at, [column]] of varying.entries()) values.set(column, sql`given.value ->> ${at}`);
  return { from: sql`json_each(${JSON.stringify(rows)}) given`, values };
}

/** A write transaction has the whole database to itself, so no statement locks rows. */
export const sqliteDialect: Dialect = {
  render: (query) =>
    render(query, (text, params) => {
      params.push(text);
      return '?';
    }),
  now: sql.raw(`cast(round((julianday('now') - 2440587.5) * 86400000) as integer)`),
  name,
  scan: (table, namespace, index) =>
    sql`${name(table)} ${index && sql.raw(`indexed by ${index.name}`)} where namespace = ${namespace}`,
  limit: (count) => sql`limit ${count}`,
  among,
  after: rowAfter,
  packed,
  lookup: (table, namespace, keys, columns) =>
    sql`select ${packed(columns)} from ${name(table)} where namespace = ${namespace} and ${among(sql.raw(table.key), keys)}`,
  each(table, scan, given, columns, probe) {
    const [names, values] = [[...given.keys()], [...given.values()]];
    const rows = (values[0] ?? []).map((_, row) => values.map((column) => column[row]));
    return sql`select ${packed(columns.map((column) => `stored.${column}`))}
      from json_each(${JSON.stringify(rows)}) given cross join ${name(table)} stored on stored.rowid in (
        select rowid from ${scan} ${probe((column) => sql`(given.value ->> ${names.indexOf(column)})`)})`;
  },
  insert(table, namespace, columns, conflict) {
    const changes = replacing(table, columns, (column) => `excluded.${column}`);
    const action = conflict === 'replace' ? `(namespace, ${table.key}) do update set ${changes}` : 'do nothing';
    const { from, values } = batch(table, columns);
    return sql`insert into ${name(table)} (namespace, ${list([...values.keys()])})
      select ${namespace}, ${list([...values.values()])} from ${from} where true on conflict ${sql.raw(action)}`;
  },
  update(table, namespace, columns) {
    const { from, values } = batch(table, columns);
    const changes = [...values].flatMap(([column, value]) =>
      column === table.key ? [] : sql`${sql.raw(column)} = ${value}`,
    );
    // Only a cross join fixes which table is the outer one, and an update cannot cross join its own.
    const rowId = sql`select rowid from ${name(table)} stored
      where stored.namespace = ${namespace} and stored.${sql.raw(table.key)} = ${values.get(table.key)}`;
    return sql`update ${name(table)} as target set ${list(changes)} from ${from} where target.rowid = (${rowId})`;
  },
  remove: (table, namespace, keys) =>
    sql`delete from ${name(table)} where namespace = ${namespace} and ${among(sql.raw(table.key), keys)}`,
  formatColumns: sql`select name from pragma_table_info(${FORMAT_TABLE})`,
  isUndefined: (error) => /no such (table|column)/.test(String(field(error, 'message'))),
  migrations: sqliteMigrations,
};
