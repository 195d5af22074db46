import { createHash } from 'node:crypto';
import { field } from '../drivers/driver';
import { FORMAT_TABLE, isInteger, type Table } from '../format/tables';
import { type Columns, type Dialect, list, render, replacing, rowAfter } from '../query/dialect';
import { type SQL, sql } from '../query/sql';
import { array, batch, hiddenLimit, MICROS, NOW } from './batch';
import { createSchema, INDEXED_NAMESPACE, postgresMigrations, qualified } from './migrations';

const UNDEFINED_TABLE = '42P01';
const UNDEFINED_COLUMN = '42703';
/** 'kaal' in ASCII. */
const MIGRATION_LOCK = 0x6b61616c;
const LOCKS = { none: '', wait: 'for update', skip: 'for update skip locked' };

const given = (table: Table, columns: Columns): SQL =>
  sql`${batch(columns, (column) => isInteger(table, column))} given`;

/**
 * Here and in the shortcuts, a statement finds each row by its key in a lateral subquery and then writes it by its
 * place (`ctid`). A join on the key would be left to the planner, which turns it inside out on stale statistics.
 */
export function postgresDialect(schema: string | undefined): Dialect {
  const name = (table: Table): SQL => sql.raw(qualified(schema, table.name));

  /** Each given row, with its stored one. The limit keeps the lookup from being turned into a join. */
  const found = (table: Table, namespace: string, columns: Columns, selected: SQL, lock = ''): SQL =>
    sql`${given(table, columns)} cross join lateral (
      select ${selected} from ${name(table)}
      where namespace = ${namespace} and ${sql.raw(`${table.key} = given.${table.key} limit 1 ${lock}`)}) stored`;

  const channel = (namespace: string): string =>
    `kaal_${createHash('sha256')
      .update(`${namespace} ${schema ?? 'public'}`)
      .digest('hex')
      .slice(0, 32)}`;

  return {
    render: (query) =>
      render(query, (text, params) => {
        const known = params.indexOf(text);
        return `$${known < 0 ? params.push(text) : known + 1}::text`;
      }),
    now: NOW,
    micros: MICROS,
    name,
    scan: (table, namespace, index) =>
      sql`${name(table)} where ${sql.raw(index ? INDEXED_NAMESPACE : 'namespace')} = ${namespace}`,
    limit: hiddenLimit,
    among: (expression, values) => sql`${expression} = any(${array(values, 'text')})`,
    after: rowAfter,
    lookup: (table, namespace, keys, columns, lock) =>
      sql`select stored.* from ${found(table, namespace, new Map([[table.key, keys]]), list(columns), LOCKS[lock])}`,
    each(_, scan, rows, columns, probe) {
      const values = batch(rows, (column) => typeof rows.get(column)?.[0] === 'number');
      return sql`select stored.* from ${values} given cross join lateral (
        select ${list(columns)} from ${scan} ${probe((column) => sql.raw(`given.${column}`))}) stored`;
    },
    insert(table, namespace, columns, how) {
      // An update whose condition fails writes nothing, but locks the row.
      const changes =
        how === 'lock'
          ? 'namespace = excluded.namespace where false'
          : replacing(table, columns, (column) => `excluded.${column}`);
      const conflict = how === 'leave' ? 'do nothing' : `(namespace, ${table.key}) do update set ${changes}`;
      return sql`insert into ${name(table)} (namespace, ${list([...columns.keys()])})
        select ${namespace}, given.* from ${given(table, columns)} on conflict ${sql.raw(conflict)}`;
    },
    update(table, namespace, columns) {
      const changes = [...columns.keys()].flatMap((column) =>
        column === table.key ? [] : `${column} = given.${column}`,
      );
      return sql`update ${name(table)} target set ${list(changes)}
        from ${found(table, namespace, columns, sql`ctid as place`)} where target.ctid = stored.place`;
    },
    remove: (table, namespace, keys) =>
      sql`delete from ${name(table)} target
        using ${found(table, namespace, new Map([[table.key, keys]]), sql`ctid as place`)} where target.ctid = stored.place`,
    // Not through to_regclass, whose cache can miss a table that was made while this transaction waited for its lock.
    formatColumns: sql`select attname from pg_attribute where not attisdropped and attrelid = (
      select c.oid from pg_class c join pg_namespace n on n.oid = c.relnamespace
      where c.relname = ${FORMAT_TABLE} and n.nspname = ${schema ?? sql`any(current_schemas(false))`}
      order by array_position(current_schemas(false), n.nspname) limit 1)`,
    isUndefined: (error) => [UNDEFINED_TABLE, UNDEFINED_COLUMN].includes(String(field(error, 'code'))),
    migrations: postgresMigrations(schema),
    async beforeMigrating(tx) {
      await tx.query(
        sql`select pg_advisory_xact_lock(${MIGRATION_LOCK}), set_config('client_min_messages', 'warning', true)`,
      );
      if (schema === undefined) return;
      // Even with `if not exists`, making a schema takes a right on the database that its owner may lack.
      const existing = await tx.query(sql`select 1 from pg_namespace where nspname = ${schema}`);
      if (existing.length === 0) await tx.query(sql.raw(createSchema(schema)));
    },
    // Prisma cannot read a column of the type void.
    broadcast: { channel, send: (namespace, payload) => sql`pg_notify(${channel(namespace)}, ${payload})::text` },
  };
}
