import { installed, startPostgres, until } from '@kaal/test-servers';
import { expect, onTestFinished, test } from 'vitest';
import { admin, mysqlPool, pgPool, postgresJs, postgresJs3 } from '../fixtures/clients';
import { describeOn, newRun, prepared } from '../fixtures/samples';
import { sqlBackend } from '../index';

describeOn('postgres', (url) => {
  test.for(Object.entries({ pg: pgPool, 'postgres.js 4': postgresJs, 'postgres.js 3': postgresJs3 }))(
    '%s: the first write after a failover goes past every read-only connection',
    async ([, client]) => {
      await prepared(sqlBackend(url()));
      const run = admin('postgres', url());
      const database = `alter database ${new URL(url()).pathname.slice(1)}`;
      await run(`${database} set default_transaction_read_only = on`);
      const store = await prepared(sqlBackend(client(url(), { max: 5 })));
      await Promise.all(Array.from({ length: 20 }, () => store.now()));
      await run(`${database} reset default_transaction_read_only`);
      expect(await store.enqueue([newRun()])).toEqual(new Map());
    },
  );
});

describeOn('mysql', (url) => {
  test('the first write after a failover goes past every read-only connection', async () => {
    const pool = mysqlPool(url(), { connectionLimit: 5 });
    const store = await prepared(sqlBackend(pool));
    const connections = await Promise.all(Array.from({ length: 5 }, () => pool.promise().getConnection()));
    for (const connection of connections) await connection.query('set session transaction read only');
    for (const connection of connections) connection.release();
    expect(await store.enqueue([newRun()])).toEqual(new Map());
  });
});

// An uncaught exception or an unhandled rejection fails the run.
test.skipIf(!installed('postgres')).for(Object.entries({ 'postgres.js 4': postgresJs, 'postgres.js 3': postgresJs3 }))(
  '%s outlives restarts of the server in the middle of its transactions',
  async ([, client]) => {
    const server = await startPostgres();
    onTestFinished(server.stop);
    const store = await prepared(sqlBackend(client(server.url, { max: 4, backoff: 0.1, onnotice: () => {} })), {
      timeout: 3000,
    });
    let [done, ending] = [0, false];
    const work = async (queue: string): Promise<void> => {
      while (!ending)
        await store.pauseQueue(queue, true).then(
          () => done++,
          () => new Promise(setImmediate),
        );
    };
    const workers = ['a', 'b', 'c'].map(work);
    for (const kill of [false, true, false, false]) {
      if (kill) await server.kill();
      await server.restart();
      const before = done;
      await until(() => done > before + 20);
    }
    ending = true;
    await Promise.all(workers);
    expect(await store.listQueues()).toHaveLength(3);
  },
);
