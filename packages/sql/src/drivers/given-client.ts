import { KaalError } from '@kaal/core';
import { show } from '@kaal/core/internal';
import { type BetterSqlite3, betterSqlite3Driver, isBetterSqlite3 } from './better-sqlite3';
import { type Adapter, type Driver, field, has } from './driver';
import { isDrizzleTransaction } from './joining/drizzle';
import { isLibsql, type LibsqlClient, libsqlDriver } from './libsql';
import { isMysqlConnection, type MysqlPool, mysql2Driver } from './mysql2';
import { isPgClient, nodePostgresDriver, type PgPool } from './node-postgres';
import { asBetterSqlite3, isNodeSqlite, type NodeSqlite } from './node-sqlite';
import { isPglite, type Pglite, pgliteDriver } from './pglite';
import { type PostgresJs, postgresJsDriver } from './postgres-js';
import { isPostgresJs } from './postgres-js-queries';

/** A database that a store can connect to. */
export interface Source {
  readonly adapter: Adapter;
  readonly location: string;
  /** The PostgreSQL schema that its URL names. */
  readonly schema?: string | undefined;
  connect(timeout: number): Promise<Driver>;
}

const invalid = (message: string): KaalError => new KaalError('INVALID_OPTION', message);

function address(scheme: string, settings: unknown): string {
  const [host, port, database] = ['host', 'port', 'database'].map((name) => field(settings, name));
  return `${scheme}://${host ?? 'localhost'}${port ? `:${port}` : ''}/${database ?? ''}`;
}

/** Names the server of a URL, and leaves out all that might be part of a password. */
export function addressOfUrl(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  // An '@' after the host means a password with an unescaped '/', '?' or '#', whose start was taken for the host.
  if (!parsed || `${parsed.pathname}${parsed.search}${parsed.hash}`.includes('@')) return `${/^\w+/.exec(url)}://…`;
  return `${parsed.protocol}//${parsed.host}${parsed.pathname}`;
}

function source(adapter: Adapter, location: string, driver: (timeout: number) => Driver): Source {
  return { adapter, location, connect: async (timeout) => driver(timeout) };
}

function pgSource(pool: unknown): Source {
  const options = field(pool, 'options');
  const url = field(options, 'connectionString');
  const location = typeof url === 'string' ? addressOfUrl(url) : address('postgres', options);
  return source('postgres', location, (timeout) => nodePostgresDriver(pool as PgPool, timeout));
}

function mysqlSource(client: unknown): Source {
  const pool = has(field(client, 'pool'), 'getConnection') ? field(client, 'pool') : client;
  const location = address('mysql', field(field(pool, 'config'), 'connectionConfig'));
  return source('mysql', location, (timeout) => mysql2Driver(pool as MysqlPool, timeout));
}

function recognise(client: unknown): Source | undefined {
  if (isPgClient(client) || isMysqlConnection(client) || (isPostgresJs(client) && !has(client, 'reserve'))) {
    throw invalid(
      "sqlBackend() was given a single connection, on which Kaal's writes would join the app's transactions. " +
        'Pass a pool (new pg.Pool(), mysql.createPool(), postgres()) or a URL.',
    );
  }
  if (isPostgresJs(client)) {
    const location = address('postgres', field(client, 'options'));
    return source('postgres', location, (timeout) => postgresJsDriver(client as PostgresJs, timeout));
  }
  if (has(client, 'connect', 'query') && typeof field(client, 'totalCount') === 'number') return pgSource(client);
  if ([client, field(client, 'pool')].some((pool) => has(pool, 'getConnection', 'releaseConnection')))
    return mysqlSource(client);
  if (isLibsql(client) && has(client, 'transaction')) {
    return source('sqlite', 'a libsql client', (timeout) => libsqlDriver(client as LibsqlClient, timeout));
  }
  if (isBetterSqlite3(client)) {
    const location = String(field(client, 'name') || ':memory:');
    return source('sqlite', location, (timeout) => betterSqlite3Driver(client as BetterSqlite3, timeout));
  }
  if (isNodeSqlite(client)) {
    const handle = asBetterSqlite3(client as NodeSqlite);
    return source('sqlite', (client as NodeSqlite).location?.() || ':memory:', (timeout) =>
      betterSqlite3Driver(handle, timeout),
    );
  }
  if (isPglite(client)) return source('postgres', 'a PGlite database', () => pgliteDriver(client as Pglite));
  return undefined;
}

/** With the dialect given, a wrapper needs only the method that Kaal borrows connections with. */
function assume(client: unknown, adapter: Adapter | undefined): Source | undefined {
  if (adapter === 'postgres' && has(client, 'connect')) return pgSource(client);
  if (adapter === 'mysql' && has(client, 'getConnection')) return mysqlSource(client);
  return undefined;
}

/** A Drizzle instance, or a driver's own pool or client. */
export function clientSource(database: unknown, adapter: Adapter | undefined): Source {
  if (isDrizzleTransaction(database)) {
    throw invalid(
      "sqlBackend() was given a transaction. Pass the database, and give the transaction as enqueue's 'tx'.",
    );
  }
  if (has(database, 'then') && typeof database !== 'function')
    throw invalid('sqlBackend() was given a promise. Await it.');
  const client = field(database, '$client') ?? field(field(database, 'session'), 'client') ?? database;
  const found = recognise(client) ?? assume(client, adapter);
  if (found) return found;
  throw invalid(
    `sqlBackend() cannot tell which database ${show(database)} is for. Pass a URL, a pool or client of pg, postgres, ` +
      "PGlite, mysql2, node:sqlite, better-sqlite3 or @libsql/client, or a Drizzle instance over one. For a wrapped pool, set 'adapter'.",
  );
}
