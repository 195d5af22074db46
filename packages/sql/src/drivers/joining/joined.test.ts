import { PGlite } from '@electric-sql/pglite';
import { until } from '@kaal/test-servers';
import { sql } from 'drizzle-orm';
import { drizzle as overPg } from 'drizzle-orm/node-postgres';
import { drizzle as overPglite } from 'drizzle-orm/pglite';
import { expect, test } from 'vitest';
import { admin, closing, drizzles, mysqlPool, pgPool } from '../../fixtures/clients';
import { instance } from '../../fixtures/instance';
import { prisma } from '../../fixtures/prisma';
import { describeOn, hold, newClaim, newRun, prepared } from '../../fixtures/samples';
import { LIBRARIES, type Transact } from '../../fixtures/transactions';
import { type SqlDatabase, sqlBackend } from '../../index';

const ENDED = { code: 'INVALID_OPTION', message: expect.stringContaining('already ended') };
const declined = (): Promise<never> => Promise.reject(new Error('Declined'));

/** Rejects after that many turns of the microtask queue, or beyond 20, of the event loop. */
async function declinedAfter(turns: number): Promise<never> {
  for (let turn = 0; turn < turns; turn++) await (turns > 20 && turn >= 20 ? new Promise(setImmediate) : null);
  return declined();
}

async function followsItsTransaction(database: SqlDatabase, transact: Transact): Promise<void> {
  const { kaal, payloads } = await instance(sqlBackend(database));
  const undone = transact((tx) => kaal.enqueue('job', 'undone', { tx, uniqueKey: 'a' }).then(declined));
  await expect(undone).rejects.toThrow('Declined');
  expect(await payloads()).toEqual([]);

  const kept = `it's "é" ? :name $1 🎉`;
  let over: unknown;
  await transact(async (tx) => {
    over = tx;
    const both = await Promise.all([1, 2].map(() => kaal.enqueue('job', kept, { tx, uniqueKey: 'a' })));
    expect(both.map(({ duplicate }) => duplicate)).toEqual([false, true]);
  });
  expect(await payloads()).toEqual([kept]);
  await expect(kaal.enqueue('job', 'late', { tx: over })).rejects.toMatchObject(ENDED);

  // The rollback comes at every stage of the enqueue, and the next transaction commits on the same connection.
  for (let turns = 0; turns < 45; turns++) {
    let enqueued: Promise<unknown> = Promise.resolve();
    const racing = transact((tx) => {
      enqueued = kaal.enqueue('job', turns, { tx, ...(turns % 2 ? { uniqueKey: `k${turns}` } : {}) });
      return Promise.all([enqueued, declinedAfter(turns)]);
    });
    await expect(racing).rejects.toThrow('Declined');
    await transact(() => enqueued.catch(() => undefined));
  }
  expect(await payloads()).toEqual([kept]);
}

for (const adapter of ['postgres', 'mysql', 'sqlite'] as const) {
  describeOn(adapter, (url) => {
    test.for(Object.keys(LIBRARIES[adapter]))('%s: a run exists only if its transaction commits', async (name) => {
      await instance(sqlBackend(url()));
      await followsItsTransaction(url(), await LIBRARIES[adapter][name](url()));
    });

    test('a rollback to a savepoint takes an enqueue that is under way with it', async () => {
      const { kaal, payloads } = await instance(sqlBackend(url()));
      const db = drizzles[({ postgres: 'pg', mysql: 'mysql2', sqlite: 'libsql' } as const)[adapter]](url());
      await db.transaction(async (outer) => {
        for (const turns of [0, 5, 10, 21, 23]) {
          let enqueued: Promise<unknown> = Promise.resolve();
          const nested = outer.transaction((tx) => {
            enqueued = kaal.enqueue('job', 'nested', { tx });
            return Promise.all([enqueued, declinedAfter(turns)]);
          });
          await Promise.allSettled([nested]);
          await Promise.allSettled([enqueued]);
        }
        await kaal.enqueue('job', 'outer', { tx: outer });
      });
      expect(await payloads()).toEqual(['outer']);
    });
  });
}

test('PGlite: a run exists only if its transaction commits, with Drizzle or without', async () => {
  const client = closing(new PGlite(), (opened) => opened.close());
  await followsItsTransaction(client, (work) => client.transaction(work));
  const db = overPglite(client);
  await followsItsTransaction(db, (work) => db.transaction(work));
});

describeOn('postgres', (url) => {
  test("an enqueue that is slow to start does not join its connection's next transaction", async () => {
    const { kaal, payloads } = await instance(sqlBackend(url()));
    const db = overPg(pgPool(url(), { max: 1 }));
    let pass = (): void => undefined;
    const passed = new Promise<void>((resolve) => {
      pass = resolve;
    });
    const validate = (value: unknown) => passed.then(() => ({ value }));
    const job = kaal.job('slow', () => {}, { schema: { '~standard': { version: 1, vendor: 'test', validate } } });
    let enqueued: Promise<unknown> = Promise.resolve();
    let first: unknown;
    const undone = db.transaction((tx) => {
      [first, enqueued] = [tx, job.enqueue(1, { tx })];
      return declined();
    });
    await expect(undone).rejects.toThrow('Declined');
    await db.transaction(async () => {
      pass();
      await expect(enqueued).rejects.toMatchObject(ENDED);
      await expect(job.enqueue(2, { tx: first })).rejects.toMatchObject(ENDED);
    });
    expect(await payloads()).toEqual([]);
  });

  test.for([
    ['Drizzle', { code: 'BACKEND_UNAVAILABLE', cause: { code: '40001' } }],
    ['pg', { code: '40001' }],
    ['Knex', { code: '40001' }],
    ['Kysely', { code: '40001' }],
    ['TypeORM', { code: '40001', driverError: { code: '40001' } }],
    ['Sequelize', { parent: { code: '40001' } }],
  ] as const)('%s: a serialization failure has its SQLSTATE where the library puts it', async ([name, shape]) => {
    const { kaal } = await instance(sqlBackend(url()));
    const strict = `${url()}?options=${encodeURIComponent('-c default_transaction_isolation=serializable')}`;
    const transact = await LIBRARIES.postgres[name](strict);
    const conflicting = transact(async (tx) => {
      await kaal.enqueue('job', 'takes the snapshot', { tx });
      await kaal.enqueue('job', 1, { uniqueKey: 'a' });
      await kaal.enqueue('job', 2, { uniqueKey: 'a', tx });
    });
    await expect(conflicting).rejects.toMatchObject(shape);
  });

  test("refuses Prisma's client and a nested transaction of Prisma's", async () => {
    const { kaal } = await instance(sqlBackend(url()));
    const db = await prisma('postgres', url());
    await expect(kaal.enqueue('job', 1, { tx: db })).rejects.toThrow("is Prisma's client");
    const nested = db.$transaction((outer) => outer.$transaction((tx) => kaal.enqueue('job', 1, { tx })));
    await expect(nested).rejects.toThrow('nested Prisma transaction');
  });
});

describeOn('mysql', (url) => {
  test.for([1, 2, 3, 4, 5, 6, 7])(
    'Prisma: a rollback that overtakes statement %i leaves no run and no count',
    async (nth) => {
      const { kaal, payloads } = await instance(sqlBackend(url()));
      const run = admin('mysql', url());
      const connection = await mysqlPool(url()).promise().getConnection();
      let sent = 0;
      const tx = {
        _activeProvider: 'mysql',
        async $queryRawUnsafe(text: string) {
          if (++sent > nth) throw Object.assign(new Error('Transaction already closed.'), { code: 'P2028' });
          if (sent === nth) await connection.query('rollback');
          const [rows] = await connection.query(text);
          return Array.isArray(rows) ? rows : [];
        },
      };
      await connection.query('begin');
      await expect(kaal.enqueue('job', 1, { tx, uniqueKey: 'a' })).rejects.toThrow();
      expect(sent).toBeGreaterThanOrEqual(nth);
      expect(await payloads()).toEqual([]);
      expect(
        await run(`select id from kaal_entries where namespace = '${kaal.namespace}' and id like 'tally/%'`),
      ).toEqual([]);
    },
  );

  test('a SERIALIZABLE transaction does not keep the holder of its duplicate from being renewed or settled', async () => {
    const store = await prepared(sqlBackend(url()), { timeout: 5000 });
    await store.enqueue([newRun({ hold: hold('a') })]);
    const [{ id, token }] = (await store.claim(newClaim())).runs;
    const held = { id, token: String(token) };
    await drizzles.mysql2(url()).transaction(
      async (tx) => {
        expect([...(await store.enqueue([newRun({ hold: hold('a') })], tx)).values()]).toEqual([id]);
        expect((await store.renew([held], 60_000)).size).toBe(1);
        expect((await store.settle([{ ...held, state: 'succeeded' }])).size).toBe(1);
      },
      { isolationLevel: 'serializable' },
    );
  });

  test("an enqueue beside a statement that is a deadlock's victim stores nothing", async () => {
    const { kaal, payloads } = await instance(sqlBackend(url()));
    const run = admin('mysql', url());
    await run(
      'create table stock (id int primary key, n int); insert into stock values (1, 0), (2, 0), (3, 0), (4, 0)',
    );
    const other = await mysqlPool(url()).promise().getConnection();
    await other.query('begin');
    // The transaction that has changed less is the victim.
    for (const id of [2, 3, 4]) await other.query(`update stock set n = 1 where id = ${id}`);
    await drizzles.mysql2(url()).transaction(async (tx) => {
      await tx.execute(sql`update stock set n = 1 where id = 1`);
      const blocked = other.query('update stock set n = 2 where id = 1');
      await until(async () => (await run('show processlist')).some(({ Info }) => String(Info).includes('n = 2')));
      const enqueued = kaal.enqueue('job', 1, { tx });
      const [outcome, victim] = await Promise.allSettled([
        enqueued,
        new Promise(setImmediate).then(() => tx.execute(sql`update stock set n = 3 where id = 2`)),
      ]);
      expect(victim).toMatchObject({ reason: { cause: { errno: 1213 } } });
      expect(outcome).toMatchObject({ reason: ENDED });
      await blocked;
    });
    await other.query('rollback');
    expect(await payloads()).toEqual([]);
  });
});
