import { field } from '../drivers/driver';
import { ENTRIES, FORMAT_TABLE, type Table } from '../format/tables';
import { type Columns, type Dialect, isUniform, list, numeral, render, replacing, type Value } from '../query/dialect';
import { type SQL, sql } from '../query/sql';
import { partOf } from './indexes';
import { mysqlMigrations } from './migrations';

const NO_SUCH_TABLE = 1146;
const NO_SUCH_COLUMN = 1054;
const LOCKS = { wait: 'for update', skip: 'for update skip locked' };

/**
 * mysql2 puts values into the text too, but how it must escape them depends on `sql_mode` and the character set. Hex
 * depends on nothing, and neither do these few characters.
 */
function literal(value: Value | undefined): string {
  if (typeof value !== 'string') return numeral(value);
  return /^[\w/.-]+$/.test(value) ? `'${value}'` : `x'${Buffer.from(value).toString('hex')}'`;
}

const name = (table: Table): SQL => sql.raw(table.name);

const among: Dialect['among'] = (expression, values) =>
  values.length === 0 ? sql`false` : sql`${expression} in (${sql.raw(values.map(literal).join(', '))})`;

const isGiven = (value: Value): boolean => value !== null;

/** The literals of each row. */
function rowsOf(columns: Columns): string[][] {
  const all = [...columns.values()];
  const same = all.map((values) => (values.length > 0 && isUniform(values) ? literal(values[0]) : undefined));
  return (all[0] ?? []).map((_, row) => all.map((values, at) => same[at] ?? literal(values[row])));
}

/** Joins the given rows to their own in `table`, one by one. With `in`, the optimizer may scan and lock its way there. */
function joined(table: Table, namespace: string, columns: Columns): SQL {
  const names = [...columns.keys()];
  const selects = rowsOf(columns).map((row, at) =>
    (at === 0 ? row.map((value, column) => `${value} as ${names[column]}`) : row).join(', '),
  );
  return sql.raw(`(select ${selects.join(' union all select ')}) given
    straight_join ${table.name} force index (primary)
    on ${table.name}.namespace = ${namespace} and ${table.name}.${table.key} = given.${table.key}`);
}

/** A comparison of rows does not use an index here. */
const after: Dialect['after'] = ([first, ...rest]) => {
  if (!first) return sql`false`;
  const [column, value] = [sql.raw(first[0]), first[1]];
  return rest.length === 0
    ? sql`${column} > ${value}`
    : sql`(${column} > ${value} or ${column} = ${value} and ${after(rest)})`;
};

/** `spell` gives the expression for the namespace. */
const writes = (spell: (namespace: string) => string): Pick<Dialect, 'insert' | 'update'> => ({
  // `insert ignore` would take a shared lock, on which writers deadlock, and would hide other errors.
  insert(table, namespace, given, conflict) {
    // A null costs the server as much to read as any value, and is what a column gets unless it is named.
    const columns = new Map([...given].filter(([, values]) => conflict === 'replace' || values.some(isGiven)));
    const changes =
      conflict === 'replace' ? replacing(table, columns, (column) => `values(${column})`) : 'namespace = namespace';
    const first = spell(namespace);
    const rows = rowsOf(columns).map((row) => `(${first}, ${row.join(', ')})`);
    return sql.raw(`insert into ${table.name} (namespace, ${[...columns.keys()].join(', ')}) values ${rows.join(', ')}
      on duplicate key update ${changes}`);
  },
  update(table, namespace, columns) {
    const varying = new Map([...columns].filter(([column, values]) => column === table.key || !isUniform(values)));
    const changes = [...columns].flatMap(([column, [first]]) =>
      column === table.key
        ? []
        : `${table.name}.${column} = ${varying.has(column) ? `given.${column}` : literal(first)}`,
    );
    return sql`update ${joined(table, spell(namespace), varying)} set ${list(changes)}`;
  },
});

export const mysqlDialect: Dialect = {
  render: (query) => render(query, literal),
  // unix_timestamp(now()) would go through the session's zone, and be an hour out when its clocks go back.
  now: sql.raw(`(timestampdiff(microsecond, '1970-01-01', utc_timestamp(3)) div 1000)`),
  micros: sql.raw(`timestampdiff(microsecond, '1970-01-01', utc_timestamp(6))`),
  name,
  scan(table, namespace, index) {
    const part = index ? partOf(index) : { name: 'primary', nulls: [] };
    const nulls = sql.raw(part.nulls.map((column) => ` and ${column} is null`).join(''));
    return sql`${name(table)} force index (${sql.raw(part.name)}) where namespace = ${namespace}${nulls}`;
  },
  limit: (count) => sql`limit ${count}`,
  among,
  after,
  lookup(table, namespace, keys, columns, lock) {
    if (lock === 'none') {
      return sql`select ${list(columns)} from ${mysqlDialect.scan(table, namespace)} and ${among(sql.raw(table.key), keys)}`;
    }
    const selected = list(columns.map((column) => `${table.name}.${column}`));
    return sql`select ${selected} from ${joined(table, literal(namespace), new Map([[table.key, keys]]))} ${sql.raw(LOCKS[lock])}`;
  },
  // A subquery that depends on an outer row cannot read a range of an index, so each has its values written out.
  each(_, scan, given, columns, probe) {
    const [first = []] = given.values();
    const parts = first.map(
      (_, row) => sql`(select ${list(columns)} from ${scan} ${probe((column) => sql`${given.get(column)?.[row]}`)})`,
    );
    return sql.join(parts, ' union all ');
  },
  ...writes(literal),
  // The limit makes the inner query a table of its own, which may then be read while its source is written.
  witnessed: (entry) => ({
    ...mysqlDialect,
    ...writes(
      (namespace) => `(select namespace from (select namespace from ${ENTRIES.name}
        where namespace = ${literal(namespace)} and id = ${literal(entry)} limit 1) witness)`,
    ),
  }),
  remove: (table, namespace, keys) =>
    sql`delete ${name(table)} from ${joined(table, literal(namespace), new Map([[table.key, keys]]))}`,
  formatColumns: sql`select column_name from information_schema.columns
    where table_schema = database() and table_name = ${FORMAT_TABLE}`,
  isUndefined: (error) => [NO_SUCH_TABLE, NO_SUCH_COLUMN].includes(Number(field(error, 'errno'))),
  migrations: mysqlMigrations,
};
