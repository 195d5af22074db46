import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { KaalError } from '@kaal/core';
import { type BetterSqlite3, betterSqlite3Driver } from './better-sqlite3';
import type { Adapter, Driver } from './driver';
import { addressOfUrl, type Source } from './given-client';
import { type LibsqlClient, libsqlDriver } from './libsql';
import { either, load } from './own-pool';
import { inOwnTurn } from './sqlite-file';
import { mysqlOpener } from './url-mysql';
import { postgresOpener } from './url-postgres';
import { splitUrl } from './url-query';

const MEMORY = ':memory:';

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
    const { base, parameters, schema } = splitUrl(url);
    if (scheme === 'mysql') return { adapter: 'mysql', location, connect: mysqlOpener(base, parameters) };
    return { adapter: 'postgres', location, schema, connect: postgresOpener(base, parameters) };
  }
  throw new KaalError(
    'INVALID_OPTION',
    `sqlBackend() needs a URL that starts with postgres://, postgresql://, mysql://, file: or sqlite:, and this one ${
      url.startsWith(`${scheme}://`) ? `starts with ${scheme}://` : 'does not'
    }.`,
  );
}
