import { installed, startPgBouncer, until } from '@kaal/test-servers';
import { sql } from 'drizzle-orm';
import postgres from 'postgres';
import { expect, onTestFinished, test } from 'vitest';
import { betterSqlite3, drizzles, libsql, mysqlPool, pgPool, postgresJs } from '../fixtures/clients';
import { round } from '../fixtures/round';
import { type Adapter, describeOn, newClaim, newRun, open, prepared } from '../fixtures/samples';
import { type SqlDatabase, sqlBackend } from '../index';

function worksWith(adapter: Adapter, url: () => string, clients: Record<string, (url: string) => SqlDatabase>) {
  test.for(Object.keys(clients))('works with %s, and leaves it open', async (name) => {
    const backend = sqlBackend(clients[name](url()));
    expect(backend.name).toBe(adapter);
    expect(backend.location).not.toContain(new URL(url()).password || 'no password');
    const store = await prepared(backend);
    await round(store);
    await store.close();
    expect(await (await prepared(backend)).listQueues()).toEqual([]);
  });
}

describeOn('postgres', (url) => {
  const session = { default_transaction_isolation: 'serializable', TimeZone: 'Pacific/Chatham' };
  const options = Object.entries(session)
    .map(([name, value]) => `-c ${name}=${value}`)
    .join(' ');

  worksWith('postgres', url, {
    'a pg pool of one, with its own parsers and session': (url) =>
      pgPool(url, { max: 1, options, types: { getTypeParser: () => () => 'parsed' } }),
    'a postgres.js client of one, with its own transforms and session': (url) =>
      postgresJs(url, { max: 1, connection: session, transform: postgres.camel, types: { bigint: postgres.BigInt } }),
    'Drizzle over pg': drizzles.pg,
    'Drizzle over postgres.js': drizzles.postgres,
  });

  test('nodes with serializable sessions claim each run once, and see no error', async () => {
    const store = await prepared(sqlBackend(pgPool(url(), { options })));
    await store.enqueue(Array.from({ length: 200 }, () => newRun()));
    const settled: string[] = [];
    const work = async () => {
      while (settled.length < 200) {
        const { runs } = await store.claim(newClaim(5));
        const outcomes = runs.map(({ id, token }) => ({ id, token: String(token), state: 'succeeded' as const }));
        settled.push(...(await store.settle(outcomes)).keys());
      }
    };
    await Promise.all(Array.from({ length: 8 }, work));
    expect(new Set(settled).size).toBe(200);
  });

  for (const [name, client] of Object.entries({ pg: pgPool, 'postgres.js': postgresJs })) {
    test(`${name} hears other processes, and again after its listener is cut off`, async () => {
      const namespace = `listen-${name}`;
      const store = await prepared(sqlBackend(client(url(), { max: 1 })), { namespace });
      const other = await prepared(sqlBackend(url()), { namespace });
      const heard: string[] = [];
      await store.subscribe((notification) => heard.push(notification));
      await other.enqueue([newRun()]);
      await until(() => heard.includes('runs'));

      const listeners = `from pg_stat_activity where datname = current_database() and query like 'listen %'`;
      const pool = pgPool(url());
      const cut = (await pool.query(`select pid, pg_terminate_backend(pid) ${listeners}`)).rows.map(({ pid }) => pid);
      expect(cut).toHaveLength(1);
      await until(
        async () => (await pool.query(`select pid ${listeners} and state = 'idle' and pid <> ${cut}`)).rowCount,
      );
      heard.length = 0;
      await other.enqueue([newRun()]);
      await until(() => heard.includes('runs'));
    });

    test.skipIf(!installed('pgbouncer'))(`${name} works behind PgBouncer, and leaves no session state`, async () => {
      const bouncer = await startPgBouncer(url());
      onTestFinished(() => bouncer.stop());
      const store = await prepared(sqlBackend(client(bouncer.url), { schema: `behind ${name}` }));
      await store.subscribe(() => undefined);
      await round(store);
      const pool = pgPool(bouncer.url);
      for (let connection = 0; connection < 10; connection++) {
        const { rows } = await pool.query(`select current_setting('idle_in_transaction_session_timeout') as idle,
          (select count(*) from pg_listening_channels()) + (select count(*) from pg_prepared_statements) as kept`);
        expect(rows).toEqual([{ idle: '0', kept: '0' }]);
      }
    });
  }
});

describeOn('mysql', (url) => {
  const unusual = (url: string) => {
    const options = { charset: 'latin1', namedPlaceholders: true, nestTables: true, typeCast: () => 'cast' };
    const pool = mysqlPool(url, { connectionLimit: 1, ...options });
    return pool.on('connection', (connection) => {
      connection.query(
        `set sql_mode = 'ANSI,NO_BACKSLASH_ESCAPES,ONLY_FULL_GROUP_BY,TRADITIONAL', time_zone = '+12:45'`,
      );
      connection.query('set session transaction isolation level serializable');
    });
  };

  worksWith('mysql', url, {
    'a callback pool of one, with its own casts and session': unusual,
    'a promise pool': (url) => mysqlPool(url).promise(),
    'Drizzle over a callback pool': drizzles.mysql2,
    'Drizzle over a promise pool': drizzles['mysql2/promise'],
  });

  test('sees no uncommitted run in a session that would', async () => {
    const pool = mysqlPool(url(), { connectionLimit: 1 }).promise();
    await pool.query('set session transaction isolation level read uncommitted');
    const store = await prepared(sqlBackend(pool));
    await drizzles.mysql2(url()).transaction(async (tx) => {
      await store.enqueue([newRun()], tx);
      expect(await store.listQueues()).toEqual([]);
    });
  });

  test('gives a connection back as it found it, and reads fresh rows without autocommit', async () => {
    const pool = mysqlPool(url(), { connectionLimit: 1 }).promise();
    await pool.query('set autocommit = 0, wait_timeout = 777');
    const store = await prepared(sqlBackend(pool), { namespace: 'manual' });
    expect(await store.listQueues()).toEqual([]);
    await (await prepared(sqlBackend(url()), { namespace: 'manual' })).enqueue([newRun()]);
    expect(await store.listQueues()).toMatchObject([{ due: 1 }]);
    expect((await pool.query('select @@wait_timeout as seconds'))[0]).toEqual([{ seconds: 777 }]);
  });
});

describeOn('sqlite', (url) => {
  worksWith('sqlite', url, {
    'a better-sqlite3 handle that reads bigints': (url) => betterSqlite3(url).defaultSafeIntegers(),
    'a better-sqlite3 handle in memory': () => betterSqlite3(':memory:'),
    'a libsql client that reads bigints': (url) => libsql(url, { intMode: 'bigint' }),
    'a libsql client in memory': () => libsql(':memory:'),
    'Drizzle over better-sqlite3': drizzles['better-sqlite3'],
    'Drizzle over libsql': drizzles.libsql,
    'a URL in memory': () => 'sqlite::memory:',
  });

  test("warns of an app's file that is not in WAL mode", async () => {
    const handle = betterSqlite3(`${url()}.journal`);
    expect(await open(sqlBackend(handle)).prepare(false)).toEqual([expect.stringContaining('WAL')]);
    handle.pragma('journal_mode = wal');
    expect(await open(sqlBackend(handle)).prepare(false)).toEqual([]);
  });

  test("never writes to a shared handle during the app's transaction", async () => {
    const db = drizzles['better-sqlite3'](url());
    const hasty = await prepared(sqlBackend(db), { timeout: 50 });
    const store = await prepared(sqlBackend(db));
    db.run(sql`begin`);
    const run = newRun();
    const enqueued = store.enqueue([run]);
    await expect(hasty.enqueue([newRun()])).rejects.toThrow('transaction open');
    db.run(sql`rollback`);
    await enqueued;
    expect(await store.getRuns([run.id])).toHaveLength(1);
    expect(db.$client.pragma('busy_timeout', { simple: true })).toBe(5000);
  });

  test('waits while the app iterates over a shared handle', async () => {
    const handle = betterSqlite3(url());
    const store = await prepared(sqlBackend(handle));
    const rows = handle.prepare('select 1 union all select 2').iterate();
    const enqueued = store.enqueue([newRun()]);
    for (const _ of rows) await new Promise(setImmediate);
    expect(await enqueued).toEqual(new Map());
  });

  test('the app never finds a shared handle in a transaction of Kaal', async () => {
    const handle = betterSqlite3(url());
    const store = await prepared(sqlBackend(handle));
    let done = false;
    const enqueued = store.enqueue([newRun()]).finally(() => {
      done = true;
    });
    while (!done) {
      for (let microtask = 0; microtask < 50; microtask++) expect(await handle.inTransaction).toBe(false);
      await new Promise(setImmediate);
    }
    await enqueued;
  });

  for (const [name, client] of Object.entries({ libsql, betterSqlite3 })) {
    test(`${name} waits for another writer without blocking the event loop, and commits afterwards`, async () => {
      const file = `${url()}.${name}`;
      await prepared(sqlBackend(file));
      const backend = sqlBackend(client(file));
      const [store, hasty] = [await prepared(backend), await prepared(backend, { timeout: 50 })];
      const writer =
        client === libsql ? await libsql(file).transaction('write') : betterSqlite3(file).exec('begin immediate');
      const enqueued = store.enqueue([newRun()]);
      await expect(hasty.enqueue([newRun()])).rejects.toThrow('locked');
      writer.close();
      await enqueued;
      expect((await store.claim(newClaim())).runs).toHaveLength(1);
    });
  }
});
