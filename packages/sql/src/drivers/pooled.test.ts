import { inspect } from 'node:util';
import { freePort, startProxy, until } from '@kaal/test-servers';
import { expect, onTestFinished, test } from 'vitest';
import { mysqlPool, pgPool } from '../fixtures/clients';
import { describeOn, newClaim, newRun, open, prepared } from '../fixtures/samples';
import { sqlBackend } from '../index';
import { type Execute, plain } from './driver';
import { urlSource } from './url';

function gate() {
  let pass = (): void => undefined;
  const passed = new Promise<void>((resolve) => {
    pass = resolve;
  });
  return { pass, passed };
}

for (const adapter of ['postgres', 'mysql'] as const) {
  describeOn(adapter, (url) => {
    const driver = async (timeout: number) => {
      const opened = await urlSource(url(), undefined).connect(timeout);
      onTestFinished(() => opened.close());
      return opened;
    };
    const lock = (execute: Execute, namespace: string, id: string) =>
      execute(plain(`select id from kaal_runs where namespace = '${namespace}' and id = '${id}' for update`));

    test('a failure to connect gives its cause, and no password', async () => {
      const wrong = Object.assign(new URL(url()), { password: 'not-the-secret' });
      const absent = Object.assign(new URL(wrong), { port: String(await freePort()) });
      for (const [address, cause] of [
        [wrong, /password/],
        [absent, /ECONNREFUSED/],
      ] as const) {
        const backend = sqlBackend(address);
        const error = await open(backend)
          .prepare(false)
          .catch((error) => error);
        expect(error.message).toMatch(cause);
        expect(inspect([error, backend], { depth: 10 })).not.toContain('not-the-secret');
      }
    });

    test('a silent connection is replaced, even in a pool of one, and close does not wait for it', async () => {
      await prepared(sqlBackend(url()));
      const proxy = await startProxy(url());
      onTestFinished(() => proxy.close());
      const pool = adapter === 'mysql' ? mysqlPool(proxy.url, { connectionLimit: 1 }) : pgPool(proxy.url, { max: 1 });
      const [given, own] = [open(sqlBackend(pool), { timeout: 1000 }), open(sqlBackend(proxy.url), { timeout: 1000 })];
      const answer = () => until(() => Promise.all([given.now(), own.now()]).catch(() => false));
      await answer();
      await proxy.blackhole();
      await Promise.all([given, own].map((store) => expect(store.now()).rejects.toThrow(/did not answer/)));
      await proxy.restore();
      await answer();
      await proxy.blackhole();
      await own.close();
    });

    test('a node that freezes in a transaction is passed by, and soon loses its locks', async () => {
      const store = await prepared(sqlBackend(url()), { namespace: 'frozen' });
      const [first, second] = [newRun(), newRun()];
      await store.enqueue([first, second]);
      const [locked, thawed] = [gate(), gate()];
      const frozen = (await driver(4000)).transaction(async (execute) => {
        await lock(execute, 'frozen', first.id);
        locked.pass();
        await thawed.passed;
      });
      await locked.passed;
      expect((await store.claim(newClaim())).runs.map(({ id }) => id)).toContain(second.id);
      expect(await store.amend('cancel', [first.id])).toEqual(new Set([first.id]));
      thawed.pass();
      await expect(frozen).rejects.toThrow();
    });

    test('the victim of a deadlock is run again', async () => {
      const store = await prepared(sqlBackend(url()), { namespace: 'deadlock' });
      const runs = [newRun(), newRun()];
      await store.enqueue(runs);
      const { transaction } = await driver(30_000);
      const gates = [gate(), gate()];
      let attempts = 0;
      const cross = (own: number) =>
        transaction(async (execute) => {
          attempts++;
          await lock(execute, 'deadlock', runs[own].id);
          gates[own].pass();
          await gates[1 - own].passed;
          await lock(execute, 'deadlock', runs[1 - own].id);
        });
      await Promise.all([cross(0), cross(1)]);
      expect(attempts).toBeGreaterThan(2);
    });

    if (adapter !== 'postgres') return;

    test('a success still applies when it has waited for another change of its run', async () => {
      const store = await prepared(sqlBackend(url()), { namespace: 'moved' });
      await store.enqueue([newRun()]);
      const [{ id, token }] = (await store.claim(newClaim())).runs;
      const pool = pgPool(url());
      const renewal = await pool.connect();
      await renewal.query(`begin; update kaal_runs set lease_until = lease_until + 1 where namespace = 'moved'`);
      const settled = store.settle([{ id, token: String(token), state: 'succeeded' }]);
      const waiting = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
      await until(async () => (await pool.query(waiting)).rowCount);
      await renewal.query('commit');
      renewal.release();
      expect(await settled).toEqual(new Map([[id, 'succeeded']]));
      expect(await store.getRuns([id])).toMatchObject([{ state: 'succeeded' }]);
    });
  });
}
