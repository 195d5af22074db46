import { expect, test } from 'vitest';
import { mysqlPool } from '../fixtures/clients';
import { describeOn, newClaim, newRun, prepared } from '../fixtures/samples';
import { sqlBackend } from '../index';

const ROWS = 2000;
const BATCH = 20;
const FAIR = 'f'.repeat(22);

describeOn('mysql', (url) => {
  test.for(['as it was filled', 'analysed'])('each part of the shared index is read alone, %s', async (state) => {
    const pool = mysqlPool(url(), { connectionLimit: 1 }).promise();
    const store = await prepared(sqlBackend(pool));
    const add = (count: number, fields: Parameters<typeof newRun>[0]) =>
      store.enqueue(Array.from({ length: count }, () => newRun(fields)));
    await add(ROWS, { runAt: 2 ** 50 });
    await add(ROWS, { state: 'skipped' });
    await add(ROWS, { fair: FAIR, runAt: 5, queue: 'fair' });
    await add(ROWS, { runAt: 7 });
    // With a second lane in the queue, a claim reads on from the middle of the first.
    await add(ROWS, { runAt: 9, job: 'other' });
    if (state === 'analysed') await pool.query('analyze table kaal_runs');
    // The rows that the engine itself passes over are not counted.
    await pool.query(`set optimizer_switch = 'index_condition_pushdown=off'`);

    async function rowsRead(): Promise<number> {
      const [rows] = await pool.query(`show session status where variable_name in
        ('Handler_read_next', 'Handler_read_prev', 'Handler_read_rnd_next')`);
      return (rows as { Value: string }[]).reduce((sum, { Value }) => sum + Number(Value), 0);
    }
    async function cheaply<T>(call: () => Promise<T>): Promise<T> {
      const before = await rowsRead();
      const result = await call();
      expect((await rowsRead()) - before, String(call)).toBeLessThan(ROWS / 2);
      return result;
    }

    const claim = { ...newClaim(BATCH), jobs: new Set(['job', 'other']) };
    const claimed = await cheaply(() => store.claim({ ...claim, lease: { ...claim.lease, ttl: 0 } }));
    expect(claimed.nextAt).toBe(2 ** 50);
    expect(await cheaply(() => store.lapsedRuns(BATCH))).toHaveLength(BATCH);
    expect(await cheaply(() => store.listRuns({ states: ['running'], limit: BATCH }))).toHaveLength(BATCH);
    expect(await cheaply(() => store.listQueues())).toMatchObject([
      { queue: 'default', delayed: ROWS, running: BATCH, oldestDueAt: 7 },
      { queue: 'fair', delayed: 0, running: BATCH, oldestDueAt: 5 },
    ]);
    expect(await cheaply(() => store.prune(2 ** 50, BATCH))).toBe(BATCH);

    // A claim that must pass over a whole lane reads each run about once, however many pages that takes.
    await add(5 * ROWS, { job: null, key: 'absent', queue: 'passed' });
    const before = await rowsRead();
    await store.claim({ ...newClaim(BATCH), jobs: new Set(), callbacks: new Set(['present']) });
    expect(((await rowsRead()) - before) / (5 * ROWS)).toBeCloseTo(1, 0);
  });
});
