import { until } from '@kaal/test-servers';
import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { drizzles } from '../fixtures/clients';
import { describeOn, hold, newClaim, newRun, prepared } from '../fixtures/samples';
import { sqlBackend } from '../index';

const DRIVERS = { postgres: ['pg', 'postgres'], mysql: ['mysql2', 'mysql2/promise'], sqlite: ['libsql'] } as const;

for (const adapter of ['postgres', 'mysql', 'sqlite'] as const) {
  describeOn(adapter, (url) => {
    for (const driver of DRIVERS[adapter]) {
      const setUp = async () => {
        const db = drizzles[driver](url());
        return { db, store: await prepared(sqlBackend(db)) };
      };

      test(`${driver}: a rollback leaves no run and no hold, and a commit wakes workers`, async () => {
        const { db, store } = await setUp();
        const undone = db.transaction(async (tx) => {
          await store.enqueue([newRun({ hold: hold('a') })], tx);
          throw new Error('Undone');
        });
        await expect(undone).rejects.toThrow('Undone');
        expect(await store.listRuns({ limit: 5 })).toEqual([]);

        const heard: string[] = [];
        await store.subscribe((notification) => heard.push(notification));
        const [run, duplicate] = [newRun({ hold: hold('a'), payload: '"🎉"' }), newRun({ hold: hold('a') })];
        await db.transaction(async (tx) => {
          await tx.transaction((nested) => store.enqueue([run], nested));
          expect(await store.enqueue([duplicate], tx)).toEqual(new Map([[duplicate.id, run.id]]));
          expect((await store.claim(newClaim())).runs).toEqual([]);
        });
        await until(() => heard.includes('runs'));
        expect((await store.claim(newClaim())).runs).toMatchObject([{ id: run.id, payload: '"🎉"' }]);
      });

      test(`${driver}: refuses what is not a transaction`, async () => {
        const { db, store } = await setUp();
        for (const tx of [db, db.$client, {}, null, 'tx']) {
          await expect(store.enqueue([newRun()], tx)).rejects.toMatchObject({ code: 'UNSUPPORTED' });
        }
        expect(await store.listRuns({ limit: 5 })).toEqual([]);
      });

      // SQLite has one writer at a time.
      if (adapter === 'sqlite') continue;

      test(`${driver}: workers go on while the transaction is open, even with the holder of its duplicate`, async () => {
        const { db, store } = await setUp();
        const holder = newRun({ hold: hold('a') });
        await store.enqueue([holder]);
        await db.transaction(async (tx) => {
          expect((await store.enqueue([newRun({ hold: hold('a') }), newRun({ hold: hold('b') })], tx)).size).toBe(1);
          await store.enqueue([newRun({ hold: hold('c') })]);
          const { runs } = await store.claim(newClaim());
          const outcomes = runs.map(({ id, token }) => ({ id, token: String(token), state: 'succeeded' as const }));
          expect((await store.settle(outcomes)).size).toBe(2);
          expect(await store.prune(Number.MAX_SAFE_INTEGER, 10)).toBe(2);
        });
      });

      test(`${driver}: a holder that is newer than the transaction's first read still holds`, async () => {
        const { db, store } = await setUp();
        const [holder, duplicate] = [newRun({ hold: hold('a') }), newRun({ hold: hold('a') })];
        await db.transaction(async (tx) => {
          await tx.execute(sql`select count(*) from kaal_runs`);
          await store.enqueue([holder]);
          expect(await store.enqueue([duplicate], tx)).toEqual(new Map([[duplicate.id, holder.id]]));
        });
      });
    }

    if (adapter === 'postgres') {
      test('refuses a transaction that has ended, or is of another dialect', async () => {
        const db = drizzles.pg(url());
        const store = await prepared(sqlBackend(db));
        const ended = await db.transaction(async (tx) => tx);
        await expect(store.enqueue([newRun()], ended)).rejects.toThrow('already ended');
        const foreign = drizzles.libsql(':memory:').transaction((tx) => store.enqueue([newRun()], tx));
        await expect(foreign).rejects.toThrow("'tx' is a sqlite transaction, but the backend is postgres.");
      });
    }

    if (adapter === 'sqlite') {
      test('refuses a better-sqlite3 transaction', async () => {
        const db = drizzles['better-sqlite3'](':memory:');
        const store = await prepared(sqlBackend(db));
        const [enqueued] = db.transaction((tx) => [store.enqueue([newRun()], tx)]);
        await expect(enqueued).rejects.toMatchObject({
          code: 'UNSUPPORTED',
          message: expect.stringContaining('cannot await'),
        });
      });
    }
  });
}
