import { expect, test } from 'vitest';
import { describeOn, newClaim, newRun, prepared } from '../fixtures/samples';
import { sqlBackend } from '../index';

for (const adapter of ['postgres', 'mysql', 'sqlite'] as const) {
  describeOn(adapter, (url) => {
    test.for([5, 1100])("a job's runs are listed in every state, with %i of them waiting", async (count) => {
      const store = await prepared(sqlBackend(url()));
      const waiting = Array.from({ length: count }, (_, at) => newRun({ version: `v${at % 2}` }));
      const [skipped, running] = [newRun({ state: 'skipped' }), newRun({ priority: -1 })];
      await store.enqueue([...waiting, skipped, running, newRun({ job: 'job 2' }), newRun({ job: 'jo' })]);
      await store.claim(newClaim(1));
      const newest = [running, skipped, ...waiting.reverse()].map(({ id }) => id);
      const listed = async (filter: object) =>
        (await store.listRuns({ job: 'job', limit: 5, ...filter })).map(({ id }) => id);
      expect(await listed({})).toEqual(newest.slice(0, 5));
      expect(await listed({ states: ['waiting'], before: newest[2] })).toEqual(newest.slice(3, 8));
    });
  });
}
