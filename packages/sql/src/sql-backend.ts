import { KaalError } from '@kaal/core';
import type { Backend } from '@kaal/core/backend';
import { JOIN, show } from '@kaal/core/internal';
import type { Adapter, Execute } from './drivers/driver';
import { clientSource } from './drivers/given-client';
import { Joined } from './drivers/joining/joined';
import { urlSource } from './drivers/url';
import { FORMAT_TABLE, TABLES } from './format/tables';
import { mysqlDialect } from './mysql/dialect';
import { checkAdapter, checkNames, checkSchema, type SqlBackendOptions } from './options';
import { postgresDialect } from './postgres/dialect';
import { locateTables } from './postgres/locate';
import { createSchema } from './postgres/migrations';
import { postgresShortcuts } from './postgres/shortcuts';
import type { Dialect } from './query/dialect';
import { sqliteDialect } from './sqlite/dialect';
import { readPollInterval } from './store/poll';
import { sqlStore } from './store/sql-store';
import { Subscribers } from './store/subscribers';

/**
 * A URL, a Drizzle instance, or a pool or client of pg, postgres, PGlite, mysql2, node:sqlite, better-sqlite3 or
 * @libsql/client. They are described by shape, so that these types need no driver installed.
 */
export type SqlDatabase =
  | string
  | URL
  | { select: unknown; transaction: unknown }
  | { connect: unknown }
  | { unsafe: unknown }
  | { getConnection: unknown }
  | { pragma: unknown }
  | { executeMultiple: unknown }
  | { exec: unknown };

const DIALECTS: Record<Adapter, (schema: string | undefined) => Dialect> = {
  sqlite: () => sqliteDialect,
  postgres: postgresDialect,
  mysql: () => mysqlDialect,
};

/**
 * Keeps schedules and runs in SQLite, PostgreSQL or MySQL. It connects on first use, and never closes a client that it
 * was given.
 *
 * @example
 * const kaal = createKaal({ backend: sqlBackend('postgres://localhost/shop', { schema: 'kaal' }) });
 */
export function sqlBackend(database: SqlDatabase, options: SqlBackendOptions = {}): Backend {
  checkNames(options, ['adapter', 'schema', 'migrate', 'pollInterval'], 'sqlBackend()');
  const { adapter, schema, migrate = true } = options;
  if (adapter !== undefined) checkAdapter(adapter);
  if (typeof migrate !== 'boolean') {
    throw new KaalError('INVALID_OPTION', `'migrate' must be true or false, not ${show(migrate)}.`);
  }
  const isUrl = typeof database === 'string' || database instanceof URL;
  const found = isUrl ? urlSource(String(database), adapter) : clientSource(database, adapter);
  const source = { ...found, adapter: adapter ?? found.adapter };
  checkSchema(schema ?? source.schema, source.adapter);

  const shortcuts = source.adapter === 'postgres' ? postgresShortcuts : undefined;
  const setup = {
    source,
    locate: async (execute: Execute) =>
      source.adapter === 'postgres' && schema === undefined
        ? locateTables(execute, source.schema)
        : { dialect: DIALECTS[source.adapter](schema), warnings: [] },
    shortcuts,
    migrate,
    pollInterval: readPollInterval(options.pollInterval),
    subscribers: new Subscribers(),
  };
  const mismatch = `'adapter' is '${adapter}', but the database that was given is ${found.adapter}. Leave 'adapter' out.`;
  if (source.adapter !== found.adapter)
    source.connect = () => Promise.reject(new KaalError('INVALID_OPTION', mismatch));
  const backend: Backend = {
    name: source.adapter,
    location: schema === undefined ? source.location : `${source.location} (schema ${schema})`,
    open: (context) => sqlStore(setup, context),
  };
  // Not enumerable, so that an app's wrapper made by spreading still sees the app's own `tx`.
  return Object.defineProperty(backend, JOIN, { value: (tx: unknown) => new Joined(tx, source.adapter) });
}

/**
 * The SQL that makes Kaal's tables, for a migration tool of your own. It can be applied more than once.
 *
 * @example
 * writeFileSync('migrations/0007_kaal.sql', migrationSql('postgres', { schema: 'kaal' }));
 */
export function migrationSql(
  adapter: 'sqlite' | 'postgres' | 'mysql',
  options: Pick<SqlBackendOptions, 'schema'> = {},
): string {
  checkAdapter(adapter);
  checkNames(options, ['schema'], 'migrationSql()');
  const { schema } = options;
  checkSchema(schema, adapter);
  const statements = [
    ...(schema === undefined ? [] : [createSchema(schema)]),
    ...DIALECTS[adapter](schema).migrations.flat(),
  ];
  return `${statements.join(';\n\n')};\n`;
}

/**
 * The names of Kaal's tables, for a migration tool that must leave them alone. With `schema`, each starts with it.
 *
 * @example
 * export default defineConfig({ experimental: { externalTables: true }, tables: { external: tableNames() } });
 */
export function tableNames(options: Pick<SqlBackendOptions, 'schema'> = {}): string[] {
  checkNames(options, ['schema'], 'tableNames()');
  checkSchema(options.schema, 'postgres');
  const start = options.schema === undefined ? '' : `${options.schema}.`;
  return [...TABLES.map(({ name }) => start + name), start + FORMAT_TABLE];
}
