import { fileURLToPath } from 'node:url';
import { available, type BackendUrl, backendUrl } from '@kaal/test-servers';
import { createClient as libsql } from '@libsql/client';
import Database from 'better-sqlite3';
import { drizzle as overBetterSqlite3 } from 'drizzle-orm/better-sqlite3';
import { drizzle as overLibsql } from 'drizzle-orm/libsql';
import { drizzle as overMysql2 } from 'drizzle-orm/mysql2';
import { drizzle as overPg } from 'drizzle-orm/node-postgres';
import { drizzle as overPostgresJs } from 'drizzle-orm/postgres-js';
import { Redis } from 'ioredis';
import mysql from 'mysql2';
import pg from 'pg';
import postgres from 'postgres';
import { createClient as nodeRedis } from 'redis';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { boot, HOSTS } from './boot.fixture';

/** For each backend: the options to try, a call that shows that the app's clients are still open, and their end. */
const CLIENTS = {
  async redis(url) {
    const [io, node] = [new Redis(url), await nodeRedis({ url }).connect()];
    return {
      options: { URL: { redis: url }, ioredis: { redis: io }, 'node-redis': { redis: node } },
      use: () => Promise.all([io.ping(), node.ping()]),
      end: () => Promise.all([io.quit(), node.close()]),
    };
  },
  async postgres(url) {
    const [pool, sql] = [new pg.Pool({ connectionString: url }), postgres(url, { onnotice() {} })];
    return {
      options: {
        URL: { database: url },
        pg: { database: pool },
        'postgres.js': { database: sql },
        'Drizzle over pg': { database: overPg(pool) },
        'Drizzle over postgres.js': { database: overPostgresJs(sql) },
      },
      opaque: { connect: () => pool.connect() },
      use: () => Promise.all([pool.query('select 1'), sql`select 1`]),
      end: () => Promise.all([pool.end(), sql.end()]),
    };
  },
  async mysql(url) {
    const pool = mysql.createPool(url);
    return {
      options: {
        URL: { database: url },
        mysql2: { database: pool },
        'mysql2/promise': { database: pool.promise() },
        'Drizzle over mysql2': { database: overMysql2(pool.promise()) },
      },
      opaque: { getConnection: (done) => pool.getConnection(done) },
      use: () => pool.promise().query('select 1'),
      end: () => pool.promise().end(),
    };
  },
  async sqlite(url) {
    // Two builds of SQLite in one process do not see each other's locks, so each has a file.
    const [client, handle] = [libsql({ url }), new Database(`${fileURLToPath(url)}2`)];
    return {
      options: {
        URL: { database: url },
        libsql: { database: client },
        'better-sqlite3': { database: handle },
        'Drizzle over libsql': { database: overLibsql(client) },
        'Drizzle over better-sqlite3': { database: overBetterSqlite3(handle) },
      },
      opaque: fileURLToPath(url),
      use: async () => [await client.execute('select 1'), handle.exec('select 1')],
      end: () => [client.close(), handle.close()],
    };
  },
};

for (const [name, open] of Object.entries(CLIENTS)) {
  describe.runIf(available(name))(name, () => {
    let server: BackendUrl;
    let clients: Awaited<ReturnType<typeof open>>;
    beforeAll(async () => {
      server = await backendUrl(name);
      clients = await open(server.url);
    });
    afterAll(async () => {
      await clients.end();
      await server.stop();
    });

    async function works(host, options, label) {
      const ran = [];
      const { kaal, close } = await boot(host, { ...options, jobs: { echo: (payload) => ran.push(payload) } });
      await kaal.enqueue('echo', label);
      await kaal.tick();
      await close();
      expect([kaal.backend.name, ran]).toEqual([name, [label]]);
      await clients.use();
    }

    test.each(HOSTS)('%s infers it from each client, runs a job, and leaves the client open', async (host) => {
      for (const [label, options] of Object.entries(clients.options)) await works(host, options, label);
    });

    if (name === 'redis') return;
    test.each(HOSTS)('%s refuses what it cannot infer, and takes it with adapter', async (host) => {
      await expect(boot(host, { database: clients.opaque })).rejects.toMatchObject({ code: 'INVALID_OPTION' });
      await works(host, { database: clients.opaque, adapter: name }, 'opaque');
    });
  });
}

test.each(HOSTS)('%s refuses a single connection', async (host) => {
  await expect(boot(host, { database: new pg.Client() })).rejects.toThrow('Pass a pool');
});
