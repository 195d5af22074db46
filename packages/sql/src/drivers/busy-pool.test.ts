import { until } from '@kaal/test-servers';
import { expect, onTestFinished, test } from 'vitest';
import { admin, drizzles, mysqlPool, pgPool } from '../fixtures/clients';
import { describeOn, hold, newClaim, newRun, prepared } from '../fixtures/samples';
import { sqlBackend } from '../index';
import { plain } from './driver';
import { clientSource } from './given-client';

const WAITING = {
  postgres: `select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
  mysql: `select 1 from information_schema.processlist where db = database() and info like 'insert into kaal_entries%'`,
};

for (const adapter of ['postgres', 'mysql'] as const) {
  describeOn(adapter, (url) => {
    const poolOf = (size: number) =>
      adapter === 'mysql' ? mysqlPool(url(), { connectionLimit: size }) : pgPool(url(), { max: size });
    const app = () => (adapter === 'mysql' ? drizzles.mysql2(url()) : drizzles.pg(url()));

    test.for([1, 4])(
      "with a pool of %i, work goes on while enqueues wait for an open transaction's keys",
      async (size) => {
        const store = await prepared(sqlBackend(poolOf(size)), { timeout: 120_000 });
        const run = admin(adapter, url());
        const keys = ['a', 'b', 'c', 'd', 'e'];
        let waiters: Promise<Map<string, string>>[] = [];
        await app().transaction(async (tx) => {
          await store.enqueue(
            keys.map((key) => newRun({ hold: hold(key) })),
            tx,
          );
          waiters = Array.from({ length: 50 }, (_, at) =>
            store.enqueue([newRun({ hold: hold(keys[at % keys.length]) })]),
          );
          await until(async () => (await run(WAITING[adapter])).length > 0);
          const free = newRun({ hold: hold('z') });
          await store.enqueue([free]);
          const { runs } = await store.claim(newClaim());
          expect(
            await store.renew(
              runs.map(({ id, token }) => ({ id, token: String(token) })),
              60_000,
            ),
          ).toEqual(new Map([[free.id, false]]));
        });
        expect((await Promise.all(waiters)).map(({ size }) => size)).toEqual(Array(50).fill(1));
      },
    );

    test("the app's calls leave a connection to the engine", async () => {
      const driver = await clientSource(poolOf(2), undefined).connect(120_000);
      let pass = (): void => undefined;
      const passed = new Promise<void>((resolve) => {
        pass = resolve;
      });
      let begun = 0;
      const calls = [1, 2, 3].map(() => driver.forApp?.transaction(async () => ++begun && passed));
      await until(() => begun);
      await driver.execute(plain('select 1'));
      expect(begun).toBe(1);
      pass();
      await Promise.all(calls);
    });

    test('a call that times out does not go on waiting on the server', async () => {
      const namespace = 'given-up';
      const store = await prepared(sqlBackend(url()), { namespace });
      const held = newRun();
      await store.enqueue([held]);
      const driver = await clientSource(poolOf(2), undefined).connect(1000);
      onTestFinished(() => driver.close());
      const run = admin(adapter, url());
      const lock = `select id from kaal_runs where namespace = '${namespace}' and id = '${held.id}' for update`;
      const stuck = {
        postgres: WAITING.postgres,
        mysql: `select 1 from information_schema.processlist where db = database() and info like 'update kaal_runs%'`,
      };
      await app().transaction(async (tx) => {
        await tx.execute(lock);
        const update = plain(
          `update kaal_runs set priority = 1 where namespace = '${namespace}' and id = '${held.id}'`,
        );
        await expect(
          adapter === 'mysql' ? driver.transaction((execute) => execute(update)) : driver.execute(update),
        ).rejects.toThrow();
        await until(async () => (await run(stuck[adapter])).length === 0);
      });
    });
  });
}
