import { until } from '@kaal/test-servers';
import { beforeEach, expect, test } from 'vitest';
import { admin, drizzles } from '../fixtures/clients';
import { round } from '../fixtures/round';
import { describeOn, newRun, open, prepared } from '../fixtures/samples';
import { sqlBackend } from '../index';

describeOn('postgres', (url) => {
  let run: ReturnType<typeof admin>;
  const namespace = 'shared';
  const places = async () =>
    (await run("select schemaname from pg_tables where tablename = 'kaal_runs' order by 1")).map(
      (row) => row.schemaname,
    );
  beforeEach(async () => {
    run = admin('postgres', url());
    await run('drop schema if exists public, app, other cascade; create schema public');
  });

  test('?schema= is where the tables are made, and they stay there when the default schema gets some too', async () => {
    const [named, job] = [`${url()}?schema=app&connection_limit=5`, newRun()];
    await round(await prepared(sqlBackend(named)));
    await (await prepared(sqlBackend(named), { namespace })).enqueue([job]);
    expect(await places()).toEqual(['app']);
    await prepared(sqlBackend(url()));
    expect(await (await prepared(sqlBackend(named), { namespace })).getRuns([job.id])).toHaveLength(1);
  });

  test('tables that are already in the default schema are kept, with a warning', async () => {
    const job = newRun();
    await (await prepared(sqlBackend(url()), { namespace })).enqueue([job]);
    const store = open(sqlBackend(`${url()}?schema=app`), { namespace });
    expect(await store.prepare(false)).toEqual([expect.stringContaining('are in the schema public')]);
    expect(await store.getRuns([job.id])).toHaveLength(1);
    expect(await places()).toEqual(['public']);
  });

  test("the 'schema' option comes before the URL's", async () => {
    await prepared(sqlBackend(`${url()}?schema=app`, { schema: 'other' }));
    expect(await places()).toEqual(['other']);
  });

  test('nodes and transactions meet at the tables, however each names them', async () => {
    const byOption = await prepared(sqlBackend(url(), { schema: 'app' }), { namespace });
    const byPath = await prepared(sqlBackend(`${url()}?options=-c%20search_path%3Dother,app`), { namespace });
    const heard: string[] = [];
    await byOption.subscribe((notification) => heard.push(notification));
    await drizzles.pg(url()).transaction((tx) => byPath.enqueue([newRun()], tx));
    await until(() => heard.includes('runs'));
    expect(await byOption.listRuns({ limit: 5 })).toHaveLength(1);
  });
});
