import { expect, test } from 'vitest';
import { pgPool } from '../fixtures/clients';
import { describeOn, hold, newClaim, newId, newLease, newRun, newSchedule, prepared } from '../fixtures/samples';
import { sqlBackend } from '../index';

const ROWS = 4000;
const BATCH = 20;

const times = <T>(count: number, make: (at: number) => T): T[] => Array.from({ length: count }, (_, at) => make(at));

interface Plan {
  'Node Type': string;
  'Relation Name'?: string;
  'Actual Rows': number;
  'Actual Loops': number;
  'Rows Removed by Filter'?: number;
  Plans?: Plan[];
}

/** The most rows that one step of a plan read from a table. */
function mostRead(plan: Plan): number {
  const rows = (plan['Actual Rows'] + (plan['Rows Removed by Filter'] ?? 0)) * plan['Actual Loops'];
  return Math.max(plan['Relation Name'] ? rows : 0, ...(plan.Plans ?? []).map(mostRead));
}

describeOn('postgres', (url) => {
  test.for(['never analysed', 'analysed while empty', 'analysed'])(
    'no call scans a table that was %s',
    async (state) => {
      const pool = pgPool(url());
      const setUp = await prepared(sqlBackend(pool, { schema: state }), { namespace: 'plans' });
      const tables = ['kaal_runs', 'kaal_schedules'].map((table) => `"${state}".${table}`);
      for (const table of tables) await pool.query(`alter table ${table} set (autovacuum_enabled = false)`);
      const schedules = times(ROWS, (at) => newSchedule(`key ${at}`));
      const fill = async () => {
        await setUp.writeSchedules(schedules);
        await setUp.enqueue(times(ROWS, (at) => newRun({ runAt: at % 2 === 0 ? 0 : 2 ** 50 })));
      };
      await fill();
      if (state === 'analysed') await pool.query(`analyze ${tables}`);
      if (state === 'analysed while empty') {
        for (const table of tables) await pool.query(`delete from ${table}`);
        await pool.query(`vacuum (analyze, truncate off) ${tables}`);
        await fill();
      }

      // Each statement is first explained, and its effects undone.
      const reads: { rows: number; text: string }[] = [];
      const explaining = {
        async connect() {
          const client = await pool.connect();
          let inTransaction = false;
          const query = async (config: { text: string; values: string[] }) => {
            const { text, values } = config;
            if (/^(begin|commit|rollback)/.test(text)) inTransaction = text.startsWith('begin');
            else {
              await client.query(inTransaction ? 'savepoint explained' : 'begin');
              const { rows } = await client.query(`explain (analyze, format json) ${text}`, values);
              await client.query(inTransaction ? 'rollback to explained' : 'rollback');
              reads.push({ rows: mostRead(rows[0]['QUERY PLAN'][0].Plan), text });
            }
            return client.query(config);
          };
          return { query, release: client.release, on() {}, off() {} };
        },
      };
      const store = await prepared(sqlBackend(explaining, { adapter: 'postgres', schema: state }), {
        namespace: 'plans',
      });

      const lease = newLease();
      const firings = schedules.slice(0, BATCH).map(({ key, revision }) => {
        return { key, expected: revision, revision: newId(), cursor: 1, nextAt: 2, runs: [newRun({ key })], leases: 1 };
      });
      const fired = await store.fire(firings, lease);
      const { runs } = await store.claim({ ...newClaim(BATCH), lease });
      const leases = [...fired.leased, ...runs.map(({ id }) => id)].map((id) => ({ id, token: lease.token }));
      expect((await store.renew(leases, 60_000)).size).toBe(2 * BATCH);
      await store.settle(leases.slice(5).map((held) => ({ ...held, state: 'succeeded', forget: true })));
      await store.settle(leases.slice(0, 5).map((held) => ({ ...held, state: 'failed' })));
      await store.enqueue([
        newRun({ priority: -1, hold: hold('a'), limits: [{ id: 'l'.repeat(22), max: 1, window: null }] }),
      ]);
      expect((await store.claim(newClaim(BATCH))).runs).toHaveLength(BATCH);
      await store.dueSchedules({ until: 1000, limit: BATCH });
      await store.lapsedRuns(BATCH);
      await store.listSchedules({ source: 'declared', limit: BATCH });
      for (const filter of [{}, { key: 'key 1' }, { job: 'other' }, { job: 'job', states: ['failed' as const] }]) {
        await store.listRuns({ ...filter, limit: BATCH });
      }
      expect(await store.prune(2 ** 50, BATCH)).toBe(BATCH);
      expect(reads.filter(({ rows }) => rows > 10 * BATCH)).toEqual([]);
    },
  );
});
