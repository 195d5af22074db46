import { KaalError } from '@kaal/core';
import { show } from '@kaal/core/internal';
import { type BetterSqlite3, betterSqlite3Driver } from './better-sqlite3';
import { type Adapter, type Driver, type Execute, field } from './driver';
import { executeOnLibsql, type LibsqlClient, type LibsqlQueries, libsqlDriver } from './libsql';
import { executeOnMysql, type MysqlConnection, type MysqlPool, mysql2Driver } from './mysql2';
import { executeOnPg, nodePostgresDriver, type PgClient, type PgPool } from './node-postgres';
import { executeOnPostgresJs, type PostgresJs, type PostgresJsQueries, postgresJsDriver } from './postgres-js';

/** A database that a store can connect to. */
export interface Source {
  readonly adapter: Adapter;
  readonly location: string;
  connect(timeout: number): Promise<Driver>;
}

/** Clients are known by their shape: a bundler renames classes, and the app may have its own copy of a package. */
const has = (value: unknown, ...methods: string[]): boolean =>
  methods.every((method) => typeof field(value, method) === 'function');

const isPgClient = (value: unknown): boolean => has(value, 'query', 'escapeIdentifier');
const isPostgresJs = (value: unknown): boolean => typeof value === 'function' && has(value, 'unsafe');
const isMysqlConnection = (value: unknown): boolean => has(value, 'query', 'beginTransaction');
const isLibsql = (value: unknown): boolean => has(value, 'execute', 'executeMultiple');
const isBetterSqlite3 = (value: unknown): boolean => has(value, 'prepare', 'pragma', 'exec');
const isDrizzleTransaction = (value: unknown): boolean => has(value, 'rollback', 'select') && !!field(value, 'session');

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
  if (has(client, 'getConnection', 'releaseConnection')) return mysqlSource(client);
  if (isLibsql(client) && has(client, 'transaction')) {
    return source('sqlite', 'a libsql client', (timeout) => libsqlDriver(client as LibsqlClient, timeout));
  }
  if (isBetterSqlite3(client)) {
    const location = String(field(client, 'name') || ':memory:');
    return source('sqlite', location, (timeout) => betterSqlite3Driver(client as BetterSqlite3, timeout));
  }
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
      "mysql2, better-sqlite3 or @libsql/client, or a Drizzle instance over one. For a wrapped pool, set 'adapter'.",
  );
}

function transactionClient(client: unknown): readonly [Adapter, Execute] | undefined {
  if (isPgClient(client)) return ['postgres', executeOnPg(client as PgClient)];
  if (isPostgresJs(client)) return ['postgres', executeOnPostgresJs(client as PostgresJsQueries)];
  if (isLibsql(client)) return ['sqlite', executeOnLibsql(client as LibsqlQueries)];
  if (!isMysqlConnection(client)) return undefined;
  const inner = field(client, 'connection');
  return ['mysql', executeOnMysql((isMysqlConnection(inner) ? inner : client) as MysqlConnection)];
}

/** Runs statements in the app's Drizzle transaction, past its logger, cache and error wrapper. */
export function joinTransaction(tx: unknown, adapter: Adapter): Execute {
  if (!isDrizzleTransaction(tx)) {
    throw new KaalError(
      'UNSUPPORTED',
      `'tx' must be the transaction that Drizzle's db.transaction() passes to its callback, and ${show(tx)} is not one.`,
    );
  }
  const session = field(tx, 'session');
  const client = field(session, 'tx') ?? field(session, 'client');
  if (isBetterSqlite3(client)) {
    throw new KaalError(
      'UNSUPPORTED',
      "A better-sqlite3 transaction cannot await, so it cannot be given as 'tx'. Use @libsql/client, or enqueue after it.",
    );
  }
  const [dialect, execute] = transactionClient(client) ?? [];
  if (!execute) {
    throw new KaalError('UNSUPPORTED', "'tx' must be a transaction over pg, postgres, mysql2 or @libsql/client.");
  }
  if (dialect !== adapter) throw invalid(`'tx' is a ${dialect} transaction, but the backend is ${adapter}.`);
  // Its connection is back in the pool, where the runs would be stored whatever became of the transaction.
  const status = has(client, 'getTransactionStatus') && (client as { getTransactionStatus(): unknown });
  if (status && status.getTransactionStatus() === 'I') {
    throw invalid("'tx' has already ended. Await enqueue() inside the transaction's callback.");
  }
  return execute;
}
