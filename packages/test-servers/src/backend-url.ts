import { randomBytes } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import { installed } from './binaries.js';
import { startMysql } from './mysql.js';
import { startPostgres } from './postgres.js';
import { startRedis } from './redis.js';
import { Sandbox } from './sandbox.js';

export type BackendName = 'redis' | 'postgres' | 'mysql' | 'sqlite';

export interface BackendUrl {
  url: string;
  stop(): Promise<void>;
}

const STARTERS = { redis: startRedis, postgres: startPostgres, mysql: startMysql };

function givenUrl(name: BackendName): string | undefined {
  return process.env[`KAAL_TEST_${name.toUpperCase()}_URL`] || undefined;
}

async function execute(name: 'postgres' | 'mysql', url: string, sql: string): Promise<void> {
  if (name === 'postgres') {
    const { default: pg } = await import('pg');
    const client = new pg.Client(url);
    await client.connect();
    await client.query(sql).finally(() => client.end());
  } else {
    const { createConnection } = await import('mysql2/promise');
    const connection = await createConnection(url);
    await connection.query(sql).finally(() => connection.end());
  }
}

async function freshDatabase(name: 'postgres' | 'mysql', serverUrl: string): Promise<BackendUrl> {
  const database = `kaal_test_${randomBytes(8).toString('hex')}`;
  await execute(name, serverUrl, `CREATE DATABASE ${database}`);
  const url = new URL(serverUrl);
  url.pathname = `/${database}`;
  const drop = `DROP DATABASE IF EXISTS ${database}${name === 'postgres' ? ' WITH (FORCE)' : ''}`;
  return { url: url.href, stop: () => execute(name, serverUrl, drop) };
}

/** Whether `backendUrl(name)` can work: a URL is given, or the server is installed. */
export function available(name: BackendName): boolean {
  return name === 'sqlite' || givenUrl(name) !== undefined || installed(name);
}

/**
 * A backend for an ordinary test: on the server in KAAL_TEST_<NAME>_URL, or else on one started for it. A SQL
 * database is new and empty. Redis may be shared, so use a namespace of your own and never flush it.
 *
 * @example
 * const { url, stop } = await backendUrl('postgres');
 * afterAll(stop);
 */
export async function backendUrl(name: BackendName): Promise<BackendUrl> {
  if (name === 'sqlite') {
    const sandbox = new Sandbox('sqlite');
    return { url: pathToFileURL(sandbox.path('kaal.db')).href, stop: () => sandbox.remove() };
  }
  const given = givenUrl(name);
  if (given) return name === 'redis' ? { url: given, stop: async () => undefined } : freshDatabase(name, given);
  const server = await STARTERS[name]();
  try {
    const { url } = name === 'redis' ? server : await freshDatabase(name, server.url);
    return { url, stop: server.stop };
  } catch (error) {
    await server.stop();
    throw error;
  }
}
