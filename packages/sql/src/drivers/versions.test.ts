import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { closing, libsql, mysqlPool, pgPool, postgresJs3 } from '../fixtures/clients';
import { round } from '../fixtures/round';
import { type Adapter, describeOn, newRun, prepared } from '../fixtures/samples';
import type { Transact } from '../fixtures/transactions';
import { type SqlDatabase, sqlBackend } from '../index';

const require = createRequire(import.meta.url);

type Db = SqlDatabase & { transaction: Transact };
const drizzle = (name: string, client: unknown): Db => require(`drizzle-orm/${name}`).drizzle({ client });
const drizzle1 = (name: string, client: unknown): Db => require(`drizzle-orm1/${name}`).drizzle({ client });
const pgOldest = () => require('pg-oldest');

/** The ends of the peer ranges that the other tests do not use. */
const CLIENTS: Record<Adapter, Record<string, (url: string) => Db>> = {
  postgres: {
    'the oldest pg': (url) =>
      drizzle(
        'node-postgres',
        closing(new (pgOldest().Pool)({ connectionString: url }), (pool) => pool.end()),
      ),
    'postgres.js 3': (url) => drizzle('postgres-js', postgresJs3(url)),
    'Drizzle 1.0': (url) => drizzle1('node-postgres', pgPool(url)),
  },
  mysql: {
    'the oldest mysql2': (url) =>
      drizzle(
        'mysql2',
        closing(require('mysql2-oldest/promise').createPool(url.split('?')[0]), (pool) => pool.end()),
      ),
    'Drizzle 1.0': (url) => drizzle1('mysql2', mysqlPool(url)),
  },
  sqlite: {
    'the oldest libsql': (url) =>
      drizzle(
        'libsql',
        closing(require('libsql-oldest').createClient({ url }), (client) => client.close()),
      ),
    'Drizzle 1.0': (url) => drizzle1('libsql', libsql(url)),
  },
};

for (const adapter of ['postgres', 'mysql', 'sqlite'] as const) {
  describeOn(adapter, (url) => {
    test.for(Object.keys(CLIENTS[adapter]))('%s serves every call, and lends its transactions', async (name) => {
      const db = CLIENTS[adapter][name](url());
      await round(await prepared(sqlBackend(db)));
      const store = await prepared(sqlBackend(db));
      const kept = newRun();
      const undone = db.transaction((tx) => store.enqueue([newRun()], tx).then(() => Promise.reject(new Error('No'))));
      await expect(undone).rejects.toThrow('No');
      const ended = await db.transaction((tx) => store.enqueue([kept], tx).then(() => tx));
      await expect(store.enqueue([newRun()], ended)).rejects.toThrow('already ended');
      expect(await store.listRuns({ limit: 5 })).toMatchObject([{ id: kept.id }]);
    });
  });
}
