import { inspect } from 'node:util';
import { available, type BackendUrl, backendUrl } from '@kaal/test-servers';
import { drizzle } from 'drizzle-orm/node-postgres';
import { drizzle as drizzleJs } from 'drizzle-orm/postgres-js';
import pg from 'pg';
import postgres from 'postgres';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { blockQuery, connect } from './blocked-query.fixture';
import { snapshot } from './index';

describe.runIf(available('postgres'))('snapshot', () => {
  let server: BackendUrl;
  beforeAll(async () => {
    server = await backendUrl('postgres');
  });
  afterAll(() => server.stop());

  it('shows both sides of a blocked query, through every kind of database', async () => {
    const block = await blockQuery(server.url);
    const pool = new pg.Pool({ connectionString: server.url });
    const sql = postgres(server.url, { transform: postgres.camel });
    const { client } = await connect(server.url);
    onTestFinished(async () => void (await Promise.all([block.release(), pool.end(), sql.end(), client.end()])));
    for (const database of [server.url, pool, client, sql, drizzle(pool), drizzleJs(sql)]) {
      const { locks, blocking } = await snapshot(database);
      expect(blocking).toMatchObject([
        {
          relation: block.table,
          blocked: { pid: block.waiter, query: block.waiting, state: 'active' },
          blocker: { pid: block.holder, query: block.holding, state: 'idle in transaction' },
        },
      ]);
      expect(blocking[0]?.blocked.ageMs).toBeGreaterThanOrEqual(200);
      expect(locks).toMatchObject(
        [block.holder, block.waiter].map((pid) => ({ pid, relation: block.table, mode: 'RowExclusiveLock' })),
      );
    }
  });

  it('keeps the five oldest, filters before it counts, and leaves out what is young', async () => {
    const blocks = [];
    for (let count = 0; count < 6; count++) {
      const block = await blockQuery(server.url);
      onTestFinished(block.release);
      blocks.push(block);
    }
    const tables = blocks.map(({ table }) => table);
    const all = await snapshot(server.url);
    expect(all.blocking.map(({ relation }) => relation)).toEqual(tables.slice(0, 5));
    expect(all.locks).toHaveLength(5);
    const last = { limit: 1, filter: ({ relation }: { relation: string | null }) => relation === tables[5] };
    expect(await snapshot(server.url, { locks: last, blocking: last })).toMatchObject({
      locks: [{ relation: tables[5] }],
      blocking: [{ relation: tables[5] }],
    });
    const old = { minAge: '1h' } as const;
    expect(await snapshot(server.url, { locks: old, blocking: old })).toEqual({ locks: [], blocking: [] });
  });

  it('shows an advisory lock, but never its own session', async () => {
    const { client, pid } = await connect(server.url);
    onTestFinished(() => client.end());
    await client.query('select pg_advisory_lock(7)');
    const options = { locks: { minAge: '0ms' } } as const;
    expect((await snapshot(server.url, options)).locks).toMatchObject([{ pid, type: 'advisory', relation: null }]);
    expect((await snapshot(client, options)).locks).toEqual([]);
  });

  it('keeps the password out of errors', async () => {
    const { host } = new URL(server.url);
    for (const password of ['hunter2', '1/hunter2', 'hunter2#']) {
      const error = await snapshot(`postgres://kaal:${password}@${host}/absent`).catch((thrown) => thrown);
      expect(error.name).toBe('KaalError');
      expect(inspect(error)).not.toContain('hunter2');
    }
  });

  it.each([
    [{ lock: {} }, 'Unknown option "lock"'],
    [{ locks: { minAge: 200 } }, 'locks.minAge: 200 needs a unit'],
    [{ blocking: { limit: '1; select 1' } }, 'blocking.limit must be a whole number'],
  ])('refuses %j', async (options, message) => {
    await expect(snapshot(server.url, options as never)).rejects.toThrow(message);
  });
});
