import { readFileSync } from 'node:fs';
import type { Run } from '@kaal/core';
import { migrationSql } from '@kaal/sql';
import { available, backendUrl } from '@kaal/test-servers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { execute, restore } from './dumps.fixture';
import { contents, defineShop, open } from './shop.fixture';

const fixture = (file: string): string => readFileSync(new URL(`fixtures/${file}`, import.meta.url), 'utf8');

/** A waiting run as the first release stores it. */
const insert = (ids: readonly string[]): string =>
  `insert into kaal_runs (namespace, id, job, queue, priority, max_attempts, draft, payload, run_at, state, attempt,
    created_at, cancel_requested, lane)
  values ${ids.map((id) => `('shop', '${id}', 'bulk', 'bulk', 0, 10, 0, '1', 0, 'waiting', 0, 0, 0, 'bulk')`)}`;

const bulkIds = (count: number): string[] => Array.from({ length: count }, (_, at) => String(at).padStart(24, '0'));

for (const name of ['postgres', 'mysql', 'sqlite'] as const) {
  describe.runIf(available(name))(name, { timeout: 180_000 }, () => {
    const shown = JSON.parse(fixture(`${name}-1.json`));
    const idOf = (payload: string) => (shown.runs as Run[]).find((run) => run.payload === payload)?.id ?? payload;

    async function released() {
      const { url, stop } = await backendUrl(name);
      const kaal = open(url);
      onTestFinished(() => kaal.stop().then(stop));
      await restore(name, url, fixture(`${name}-1.sql`));
      return { url, kaal, run: (text: string) => execute(name, url, text) };
    }

    test('a change of the tables that was cut short after any statement is finished', async () => {
      const { url, kaal, run } = await released();
      const statements = migrationSql(name).split(';\n\n');
      for (let done = 1; done <= statements.length; done++) {
        if (/^(create table if|set|prepare|deallocate)/.test(statements[done - 1] ?? '')) continue;
        await run(statements.slice(0, done).join(';'));
        await kaal.migrate();
        expect(await contents(kaal), `after ${done}`).toMatchObject(shown);
        await kaal.stop();
        for (const table of ['runs', 'schedules', 'entries', 'paused_queues', 'format'])
          await run(`drop table kaal_${table}`);
        await restore(name, url, fixture(`${name}-1.sql`));
      }
    });

    test('a backlog is taken over in batches, which outlast a failure midway', async () => {
      const { kaal, run } = await released();
      const ids = bulkIds(2_200);
      await run(insert(ids));
      await run(migrationSql(name));
      await run(
        name === 'sqlite'
          ? `create trigger snag before update on kaal_runs when new.id = '${ids[1_500]}' begin select raise(abort, 'snag'); end`
          : `alter table kaal_runs add constraint snag check (round is null or id <> '${ids[1_500]}')`,
      );
      await expect(kaal.migrate()).rejects.toThrow('snag');
      expect(await run('select id from kaal_runs where round is not null')).toHaveLength(1_000);

      await run(name === 'sqlite' ? 'drop trigger snag' : 'alter table kaal_runs drop constraint snag');
      await kaal.migrate();
      expect(await kaal.queues.stats()).toContainEqual(expect.objectContaining({ queue: 'bulk', waiting: ids.length }));
      const worked: string[] = [];
      kaal.job('bulk', (_, { id }) => void worked.push(id), { queue: 'bulk' });
      await kaal.tick();
      expect(worked.sort()).toEqual(ids);
    });

    test('a node of format 1 can store nothing, and the run that it hands back is worked', async () => {
      const { kaal, run } = await released();
      await kaal.migrate();
      await expect(run(insert(bulkIds(1)))).rejects.toThrow('created_at');
      await expect(run('select expires_at from kaal_entries')).rejects.toThrow('expires_at');
      await run(`update kaal_runs set state = 'waiting', lane = 'default', token = null, lease_until = null
        where id = '${idOf('lapsed')}'`);
      const worked: unknown[] = [];
      defineShop(kaal, (payload) => worked.push(payload));
      await kaal.tick();
      expect(worked.filter((payload) => payload === 'lapsed')).toHaveLength(1);
    });

    test('a run that a node of format 1 cancels holds up no other', async () => {
      const { url, kaal, run } = await released();
      const { id } = await kaal.enqueue('post', 'cancelled');
      await run(`update kaal_runs set state = 'cancelled', hold = null, lane = null, wake_at = null, finished_at = ${Date.now()}
        where id = '${id}'`);
      const [worker, worked] = [open(url), [] as string[]];
      onTestFinished(() => worker.stop());
      const post = worker.job('post', (text: string) => void worked.push(text), { ordered: () => 'one' });
      await post.enqueue('first');
      await worker.tick();
      expect(worked).toEqual(['first']);
      expect(await run(`select id from kaal_runs where job = 'post' and backlog is not null`)).toEqual([]);
    });
  });
}
