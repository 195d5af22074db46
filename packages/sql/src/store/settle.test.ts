import { expect, test } from 'vitest';
import { describeOn, newClaim, newRun, prepared } from '../fixtures/samples';
import { sqlBackend } from '../index';

for (const adapter of ['sqlite', 'postgres', 'mysql'] as const) {
  describeOn(adapter, (url) => {
    test('among many plain successes, a stale one is refused, a line moves on, and a limit is freed', async () => {
      const store = await prepared(sqlBackend(url()));
      const line = { version: 'v1', line: { id: 'line'.padEnd(22, '_') } };
      const limits = [{ id: 'limit'.padEnd(22, '_'), max: 1, window: null }];
      const [stale, behind, held] = [newRun({ version: 'v1' }), newRun(line), newRun({ version: 'v1', limits })];
      const plain = Array.from({ length: 20 }, () => newRun({ version: 'v1' }));
      await store.enqueue([stale, ...plain, newRun(line), newRun({ version: 'v1', limits })]);
      const { runs } = await store.claim(newClaim());
      await store.enqueue([behind, held]);
      await store.settle([{ id: stale.id, token: runs[0].token, state: 'waiting' }]);
      expect((await store.claim(newClaim())).runs).toMatchObject([{ id: stale.id }]);

      const states = await store.settle(runs.map(({ id, token }) => ({ id, token, state: 'succeeded', forget: true })));
      expect([states.size, states.has(stale.id)]).toEqual([22, false]);
      const next = await store.claim(newClaim());
      expect(next.runs.map(({ id }) => id).sort()).toEqual([behind.id, held.id].sort());
      const left = await store.listRuns({ limit: 99 });
      expect(left.map(({ id }) => id).sort()).toEqual([stale.id, behind.id, held.id].sort());
    });
  });
}
