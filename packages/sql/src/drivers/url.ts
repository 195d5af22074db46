import { mkdirSync } from 'node:fs';
import { connect, Socket } from 'node:net';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { KaalError } from '@kaal/core';
import { answered, importDriver } from '@kaal/core/internal';
import { type BetterSqlite3, betterSqlite3Driver } from './better-sqlite3';
import { type Adapter, type Driver, ignore } from './driver';
import { addressOfUrl, type Source } from './given-client';
import { type LibsqlClient, libsqlDriver } from './libsql';
import { type MysqlPool, mysql2Driver } from './mysql2';
import { nodePostgresDriver, type PgPool } from './node-postgres';
import { type PostgresJs, postgresJsDriver } from './postgres-js';
import { inOwnTurn } from './sqlite-file';

const POOL_SIZE = 10;
const MEMORY = ':memory:';

const load = async <T>(name: string): Promise<T> => (await importDriver(name, name, import.meta.url)) as T;

/** If neither driver is installed, the error is the one that names the first. */
function either(first: Promise<Driver>, second: () => Promise<Driver>): Promise<Driver> {
  const isMissing = (error: unknown): boolean => error instanceof KaalError && error.code === 'MISSING_DRIVER';
  return first.catch((error: unknown) => {
    if (!isMissing(error)) throw error;
    return second().catch((other: unknown) => Promise.reject(isMissing(other) ? error : other));
  });
}

/** The sockets of a pool, so that it can be closed even when its server is silent. */
class Sockets {
  readonly #open = new Set<Socket>();

  add(socket: Socket): Socket {
    this.#open.add(socket);
    return socket.once('close', () => this.#open.delete(socket));
  }

  async closeAfter(goodbye: Promise<unknown>): Promise<void> {
    await answered(500, goodbye).catch(ignore);
    for (const socket of this.#open) socket.destroy();
  }
}

async function openPg(url: string, timeout: number): Promise<Driver> {
  type OwnPool = PgPool & { end(): Promise<void>; on(event: 'error', listener: () => void): void };
  const { Pool } = await load<{ Pool: new (options: object) => OwnPool }>('pg');
  const sockets = new Sockets();
  const pool = new Pool({
    connectionString: url,
    max: POOL_SIZE,
    connectionTimeoutMillis: timeout,
    idleTimeoutMillis: 60_000,
    allowExitOnIdle: true,
    keepAlive: true,
    fallback_application_name: 'kaal',
    stream: () => sockets.add(new Socket()),
  });
  // The pool has dropped the idle connection that failed, and the next call reports a server that is still away.
  pool.on('error', ignore);
  return { ...nodePostgresDriver(pool, timeout, true), close: () => sockets.closeAfter(pool.end()) };
}

async function openPostgresJs(url: string, timeout: number): Promise<Driver> {
  type Open = (url: string, options: object) => PostgresJs & { end(options: object): Promise<void> };
  const { default: open } = await load<{ default: Open }>('postgres');
  const options = { max: POOL_SIZE, connect_timeout: Math.ceil(timeout / 1000), idle_timeout: 1, onnotice: ignore };
  const client = open(url, options);
  return { ...postgresJsDriver(client, timeout), close: () => client.end({ timeout: 0.5 }) };
}

async function openMysql(url: string, timeout: number): Promise<Driver> {
  interface OwnPool extends MysqlPool {
    end(done: () => void): void;
    on(event: string, listener: (connection: { stream: Socket; on: Socket['on'] }) => void): void;
  }
  const { createPool } = await load<{ createPool(options: object): OwnPool }>('mysql2');
  const sockets = new Sockets();
  const pool = createPool({
    uri: url,
    connectionLimit: POOL_SIZE,
    connectTimeout: timeout,
    stream: ({ config }: { config: { host: string; port: number; socketPath?: string } }) =>
      sockets.add(
        config.socketPath
          ? connect(config.socketPath)
          : connect({ host: config.host, port: config.port, noDelay: true, keepAlive: true }),
      ),
  });
  // A call in flight keeps the process alive through its timeout, so no socket needs to.
  pool.on('connection', (connection) => {
    connection.on('error', ignore);
    connection.stream.unref();
  });
  return {
    ...mysql2Driver(pool, timeout),
    close: () => sockets.closeAfter(new Promise<void>((done) => pool.end(done))),
  };
}

const SQLITE_SETTINGS = 'pragma journal_mode = wal; pragma synchronous = full';

async function setUp(driver: Driver, timeout: number, settings: () => unknown, close: () => unknown): Promise<Driver> {
  try {
    await inOwnTurn(timeout, async () => settings());
  } catch (error) {
    close();
    throw error;
  }
  return { ...driver, close: async () => void close() };
}

async function openLibsql(path: string, timeout: number): Promise<Driver> {
  const { createClient } = await load<{ createClient(options: object): LibsqlClient }>('@libsql/client');
  const url = path === MEMORY ? MEMORY : pathToFileURL(path).href;
  const client = await inOwnTurn(timeout, async () => createClient({ url }));
  const settings = (): Promise<void> => client.executeMultiple(SQLITE_SETTINGS);
  return setUp(libsqlDriver(client, timeout), timeout, settings, () => client.close());
}

async function openBetterSqlite3(path: string, timeout: number): Promise<Driver> {
  type Open = new (path: string, options: object) => BetterSqlite3;
  const { default: Database } = await load<{ default: Open }>('better-sqlite3');
  const handle = new Database(path, { timeout: 0 });
  const settings = (): unknown => handle.exec(SQLITE_SETTINGS);
  return setUp(betterSqlite3Driver(handle, timeout), timeout, settings, () => handle.close());
}

function sqlitePath(url: string): string {
  const [rest = ''] = url.replace(/^(file|sqlite):/i, '').split('?');
  try {
    if (/^file:\/\/(\/|localhost\/)/i.test(url)) return fileURLToPath(`file:${rest}`);
    const path = decodeURIComponent(rest.replace(/^\/\//, ''));
    if (path !== '') return path === MEMORY ? path : resolve(path);
  } catch (cause) {
    throw new KaalError('INVALID_OPTION', "The SQLite URL is malformed. Write a '%' in its path as '%25'.", { cause });
  }
  throw new KaalError('INVALID_OPTION', "The SQLite URL names no file. Example: 'file:./data/kaal.db'.");
}

function sqliteSource(path: string): Source {
  const open = async (timeout: number): Promise<Driver> => {
    if (path !== MEMORY) mkdirSync(dirname(path), { recursive: true });
    return either(openLibsql(path, timeout), () => openBetterSqlite3(path, timeout));
  };
  if (path !== MEMORY) return { adapter: 'sqlite', location: path, connect: open };
  // The data is in the handle, so the stores of one backend share it, and it lasts as long as the backend does.
  let shared: Promise<Driver> | undefined;
  return {
    adapter: 'sqlite',
    location: path,
    async connect(timeout) {
      shared ??= open(timeout);
      return { ...(await shared), close: async () => undefined };
    },
  };
}

/** Each store gets a pool or handle of its own. With `adapter: 'sqlite'`, a bare path will do. */
export function urlSource(given: string, adapter: Adapter | undefined): Source {
  const url = given.trim();
  const scheme = /^([a-z][a-z\d+.-]+):/i.exec(url)?.[1]?.toLowerCase();
  if (scheme === 'file' || scheme === 'sqlite') return sqliteSource(sqlitePath(url));
  if (scheme === undefined && adapter === 'sqlite' && url) return sqliteSource(url === MEMORY ? url : resolve(url));
  if (scheme === 'postgres' || scheme === 'postgresql' || scheme === 'mysql') {
    // Checked here because the drivers' errors quote the URL. PostgreSQL's may have no host, and a socket in the query.
    if (!/^\w+:\/\//.test(url) || !URL.canParse(url.replace('@/', '@localhost/'))) {
      throw new KaalError(
        'INVALID_OPTION',
        `The ${scheme} URL is malformed. Write it as ${scheme}://user:password@host:port/database, and percent-encode ` +
          "any '/', '?' or '#' in the password.",
      );
    }
    const location = addressOfUrl(url);
    if (scheme === 'mysql') return { adapter: 'mysql', location, connect: (timeout) => openMysql(url, timeout) };
    return {
      adapter: 'postgres',
      location,
      connect: (timeout) => either(openPg(url, timeout), () => openPostgresJs(url, timeout)),
    };
  }
  throw new KaalError(
    'INVALID_OPTION',
    `sqlBackend() needs a URL that starts with postgres://, postgresql://, mysql://, file: or sqlite:, and this one ${
      url.startsWith(`${scheme}://`) ? `starts with ${scheme}://` : 'does not'
    }.`,
  );
}
