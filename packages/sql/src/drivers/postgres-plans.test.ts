import type { Store } from '@kaal/core/backend';
import { installed, startPgBouncer, until } from '@kaal/test-servers';
import { expect, onTestFinished, test } from 'vitest';
import { pgPool } from '../fixtures/clients';
import { round } from '../fixtures/round';
import { describeOn, newClaim, newId, newLease, newRun, newSchedule, prepared } from '../fixtures/samples';
import { sqlBackend } from '../index';

const ROWS = 5_000;
const STATE = `select current_setting('enable_seqscan') as scans, (select count(*) from pg_prepared_statements) as plans`;

/** Each of the statements whose plan is kept, on two rows. */
async function work(store: Store) {
  const schedules = [newSchedule(newId()), newSchedule(newId())];
  await store.writeSchedules(schedules);
  const lease = newLease();
  const firings = schedules.map(({ key, revision }) => {
    return { key, expected: revision, revision: newId(), cursor: 1, nextAt: 2, runs: [newRun({ key })], leases: 1 };
  });
  const { leased } = await store.fire(firings, lease);
  await store.enqueue([newRun(), newRun()]);
  const { runs } = await store.claim({ ...newClaim(2), lease });
  const ids = [...leased, ...runs.map(({ id }) => id)];
  const settled = await store.settle(ids.map((id) => ({ id, token: lease.token, state: 'succeeded', forget: true })));
  expect(settled.size).toBe(4);
}

describeOn('postgres', (url) => {
  test('a plan that was made for empty tables does not scan them once they have grown', async () => {
    const pool = pgPool(url(), { max: 1 });
    const store = await prepared(sqlBackend(url(), { schema: 'grown' }), { namespace: 'plans' });
    const tables = ['grown.kaal_runs', 'grown.kaal_schedules'];
    for (const table of tables) await pool.query(`alter table ${table} set (autovacuum_enabled = false)`);
    await pool.query(`vacuum analyze ${tables}`);
    for (let turn = 0; turn < 10; turn++) await work(store);

    await pool.query(`insert into grown.kaal_schedules (namespace, schedule_key, revision, source, definition, paused, cursor_at, next_at)
      select 'plans', number, 'r', 'runtime', '{}', 0, 0, number from generate_series(1, ${ROWS}) number`);

    await store.enqueue(Array.from({ length: ROWS }, () => newRun()));
    await work(store);
    await store.close();

    // A session reports its counts as it ends.
    const counts = `select sum(n_tup_ins) as written, sum(seq_tup_read + idx_tup_fetch) as read
      from pg_stat_user_tables where schemaname = 'grown' and relname in ('kaal_runs', 'kaal_schedules')`;
    const total = async () => (await pool.query(counts)).rows[0];
    await until(async () => Number((await total()).written) === 2 * ROWS + 11 * 6);
    expect(Number((await total()).read)).toBeLessThan(ROWS);
  });

  test("an app's pool is left with no plan and no setting", async () => {
    const pool = pgPool(url(), { max: 1 });
    await work(await prepared(sqlBackend(pool)));
    expect((await pool.query(STATE)).rows).toEqual([{ scans: 'on', plans: '0' }]);
  });

  test.skipIf(!installed('pgbouncer'))('so is a server behind PgBouncer', async () => {
    const bouncer = await startPgBouncer(url());
    onTestFinished(() => bouncer.stop());
    await round(await prepared(sqlBackend(bouncer.url)));
    const pool = pgPool(bouncer.url);
    for (let connection = 0; connection < 10; connection++) {
      expect((await pool.query(STATE)).rows).toEqual([{ scans: 'on', plans: '0' }]);
    }
  });
});
