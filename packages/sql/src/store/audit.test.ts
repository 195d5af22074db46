import { expect, test } from 'vitest';
import { admin } from '../fixtures/clients';
import { describeOn, newClaim, newRun, prepared } from '../fixtures/samples';
import { sqlBackend } from '../index';

for (const adapter of ['postgres', 'mysql', 'sqlite'] as const) {
  describeOn(adapter, (url) => {
    test('the counts and lines that a delete by hand has left wrong are mended', async () => {
      const [store, run] = [await prepared(sqlBackend(url())), admin(adapter, url())];
      const inLine = () => newRun({ version: 'v1', line: { id: 'l'.repeat(22) } });
      const [head, next] = [inLine(), inLine()];
      await store.enqueue([head, next]);
      await run(`delete from kaal_runs where id = '${head.id}'`);
      await store.prune(0, 100);
      expect(await store.listQueues()).toMatchObject([{ due: 2 }]);
      expect((await store.claim(newClaim())).runs).toEqual([]);

      await run(`update kaal_entries set data = '1' where id = 'audit'`);
      await store.prune(0, 100);
      expect(await store.listQueues()).toMatchObject([{ due: 1 }]);
      expect((await store.claim(newClaim())).runs).toMatchObject([{ id: next.id }]);
    });
  });
}
