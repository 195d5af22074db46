import { KaalError } from '@kaal/core';
import { invalid } from './options';

type Rows = readonly object[];

interface PgClient {
  query(text: string): Promise<{ rows: Rows }>;
}

interface PostgresJs {
  unsafe(text: string): PromiseLike<Rows>;
}

/** A `postgres://` URL, a `pg` Pool or connected Client, a postgres.js instance, or Drizzle over one of those. */
export type Database = string | PgClient | PostgresJs | { $client: PgClient | PostgresJs };

export type Query = (text: string) => Promise<Rows>;

interface Pg {
  Client: new (
    config: object,
  ) => PgClient & { connect(): Promise<void>; end(): Promise<void>; on(event: 'error', listener: () => void): void };
}

type Postgres = (url: string, options: object) => PostgresJs & { end(options: object): Promise<void> };

const PATIENCE_MS = 10_000;

/** The name is a variable so that bundlers leave the import alone. */
async function load<Driver>(name: string): Promise<Driver | undefined> {
  try {
    return (await import(/* webpackIgnore: true */ /* turbopackIgnore: true */ /* @vite-ignore */ name)).default;
  } catch (error) {
    if (String(Object(error).code).endsWith('MODULE_NOT_FOUND')) return undefined;
    throw error;
  }
}

async function withPg({ Client }: Pg, url: string, text: string): Promise<Rows> {
  const client = new Client({
    connectionString: url,
    connectionTimeoutMillis: PATIENCE_MS,
    query_timeout: PATIENCE_MS,
  });
  // The call that is under way rejects with the same error.
  client.on('error', () => undefined);
  try {
    await client.connect();
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

async function withPostgresJs(postgres: Postgres, url: string, text: string): Promise<Rows> {
  const sql = postgres(url, { max: 1, fetch_types: false });
  const end = (): Promise<void> => sql.end({ timeout: 0 });
  const timer = setTimeout(end, 2 * PATIENCE_MS);
  try {
    return await sql.unsafe(text);
  } finally {
    clearTimeout(timer);
    await end();
  }
}

/** Each query has a connection of its own, so there is nothing to close and a full pool cannot delay it. */
function fromUrl(url: string): Query {
  if (!/^postgres(ql)?:\/\//i.test(url)) throw invalid('database', 'a URL that starts with postgres://');
  // Part of such a password would be read as the port or the database, and so be shown in errors.
  if (/^[^/]*\/\/[^/?#]*[/?#].*@/s.test(url)) {
    throw invalid('database', "a URL in which '/', '?', '#' and '@' within a password or option are percent-encoded");
  }
  return async (text) => {
    const pg = await load<Pg>('pg');
    if (pg) return withPg(pg, url, text);
    const postgres = await load<Postgres>('postgres');
    if (postgres) return withPostgresJs(postgres, url, text);
    throw new KaalError('MISSING_DRIVER', "A database URL needs a driver: run 'npm i pg', or pass your own pool.");
  };
}

export function readDatabase(database: unknown): Query {
  if (typeof database === 'string') return fromUrl(database.trim());
  const client = Object(Object(database).$client ?? database);
  if (typeof client.unsafe === 'function') return async (text) => (client as PostgresJs).unsafe(text);
  // mysql2 has a query method too, but only it has execute.
  if (typeof client.query === 'function' && !('execute' in client)) {
    return async (text) => (await (client as PgClient).query(text)).rows;
  }
  throw invalid('database', 'a postgres:// URL, a pg Pool or Client, a postgres.js instance, or Drizzle over one');
}
