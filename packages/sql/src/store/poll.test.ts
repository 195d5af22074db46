import { randomUUID } from 'node:crypto';
import type { ExtendedStore } from '@kaal/core/backend';
import { installed, startPgBouncer, until } from '@kaal/test-servers';
import { expect, onTestFinished, test } from 'vitest';
import { pgPool, postgresJs } from '../fixtures/clients';
import { describeOn, newRun, prepared } from '../fixtures/samples';
import { type SqlDatabase, sqlBackend } from '../index';
import { Poll } from './poll';

async function hearsOthers(database: SqlDatabase, url: string): Promise<void> {
  const namespace = randomUUID();
  const other = (await prepared(sqlBackend(url), { namespace })) as ExtendedStore;
  await other.pauseQueue('paused', true);
  const [heard, unpolled]: string[][] = [[], []];
  const store = await prepared(sqlBackend(database, { pollInterval: '10ms' }), { namespace });
  await store.subscribe((notification) => heard.push(notification));
  const patient = await prepared(sqlBackend(database, { pollInterval: false }), { namespace });
  await patient.subscribe((notification) => unpolled.push(notification));
  const changes = [
    () => other.enqueue([newRun()]),
    () => other.enqueue([newRun({ runAt: 4e12 })]),
    () => other.pauseQueue('paused', false),
    () => other.resize('limit', { max: 2, window: null, label: '' }),
  ];
  for (const [before, change] of changes.entries()) {
    await change();
    await until(() => heard.length > before);
  }
  expect({ heard, unpolled }).toEqual({ heard: changes.map(() => 'runs'), unpolled: [] });
}

for (const adapter of ['mysql', 'sqlite'] as const) {
  describeOn(adapter, (url) => {
    test('a node hears of each change that another process makes, once', () => hearsOthers(url(), url()));
  });
}

describeOn('postgres', (url) => {
  test.skipIf(!installed('pgbouncer')).for(Object.entries({ pg: pgPool, 'postgres.js': postgresJs }))(
    '%s hears other processes from behind PgBouncer',
    async ([, client]) => {
      const bouncer = await startPgBouncer(url());
      onTestFinished(bouncer.stop);
      await hearsOthers(client(bouncer.url), url());
    },
  );
});

test('a poll outlasts failures, and tells of a change that came during them', async () => {
  const answers = ['a', 'a', undefined, 'a', undefined, 'b', 'b'];
  const told: number[] = [];
  let reads = 0;
  const poll = new Poll(
    async () => answers[reads++] ?? Promise.reject(new Error('Down.')),
    1,
    () => told.push(reads),
  );
  onTestFinished(() => poll.stop());
  await poll.start();
  await until(() => reads > answers.length);
  expect(told).toEqual([6]);
});
