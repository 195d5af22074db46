import { until } from '@kaal/test-servers';
import { expect, onTestFinished, test } from 'vitest';
import { pgPool } from '../fixtures/clients';
import { describeOn, newClaim, newRun, prepared } from '../fixtures/samples';
import { sqlBackend } from '../index';

describeOn('postgres', (url) => {
  async function claimed(count) {
    const store = await prepared(sqlBackend(url()));
    await store.enqueue(Array.from({ length: count }, () => newRun()));
    const { runs } = await store.claim(newClaim());
    return { store, successes: runs.map(({ id, token }) => ({ id, token, state: 'succeeded', forget: true })) };
  }

  test('a claim gives each run as it is stored, whatever the run before it has', async () => {
    const store = await prepared(sqlBackend(url()));
    const changes = [
      { payload: '"a"' },
      { details: '{}' },
      { details: '' },
      { reason: 'Why.' },
      { maxAttempts: 9 },
      { fireTime: 0 },
      { version: 'v1' },
      { job: 'other' },
      { priority: 1 },
    ];
    await store.enqueue(changes.flatMap((change) => [newRun(), newRun(change)]));
    const { runs } = await store.claim({ ...newClaim(), jobs: new Set(['job', 'other']) });
    expect(runs).toHaveLength(2 * changes.length);
    expect(new Set(runs)).toEqual(new Set(await store.getRuns(runs.map(({ id }) => id))));
  });

  test('a success does not delete a run that has been claimed again', async () => {
    const { store, successes } = await claimed(2);
    const [stale, fresh] = successes;
    await store.settle([{ id: stale.id, token: stale.token, state: 'waiting' }]);
    await store.claim(newClaim());
    expect(await store.settle(successes)).toEqual(new Map([[fresh.id, 'succeeded']]));
    expect(await store.getRuns([stale.id, fresh.id])).toMatchObject([{ id: stale.id, state: 'running', attempt: 2 }]);
  });

  test('a batch is settled whole, though one run is locked and one has failed', async () => {
    const { store, successes } = await claimed(3);
    const [locked, free, { id, token }] = successes;
    const other = await pgPool(url()).connect();
    onTestFinished(() => other.release());
    await other.query('begin');
    await other.query('update kaal_runs set lease_until = lease_until + 1 where id = $1', [locked.id]);
    const settling = store.settle([locked, free, { id, token, state: 'failed' }]);
    await until(async () => (await store.getRuns([free.id])).length === 0);
    await other.query('commit');
    expect(Object.fromEntries(await settling)).toEqual({
      [locked.id]: 'succeeded',
      [free.id]: 'succeeded',
      [id]: 'failed',
    });
    expect(await store.listRuns({ limit: 9 })).toMatchObject([{ id, state: 'failed' }]);
  });
});
