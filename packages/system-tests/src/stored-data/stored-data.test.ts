import { readFileSync, writeFileSync } from 'node:fs';
import type { Kaal, Run, RunContext, RunState } from '@kaal/core';
import { available, type BackendName, backendUrl, installed, startRedis, until } from '@kaal/test-servers';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { FORMAT as REDIS_FORMAT } from '../../../redis/src/lua/script';
import { FORMAT_VERSION as SQL_FORMAT } from '../../../sql/src/format/tables';
import { dump, restore } from './dumps.fixture';
import { record } from './record.fixture';
import { AWKWARD, claimAndDie, contents, defineShop, open } from './shop.fixture';
import { expectWorkshopToGoOn, recordWorkshop } from './workshop.fixture';

// Node ids hold the host's name, which does not belong in a fixture.
vi.mock('node:os', async (original) => ({ ...(await original<object>()), hostname: () => 'shop' }));

const STATES: RunState[] = ['waiting', 'running', 'succeeded', 'failed', 'lost', 'cancelled', 'skipped', 'missed'];

const fixture = (file: string) => new URL(`fixtures/${file}`, import.meta.url);
const dumpFile = (name: BackendName, format: number) =>
  fixture(`${name}-${format}.${name === 'redis' ? 'jsonl' : 'sql'}`);
const shownFile = (name: BackendName, format: number) => fixture(`${name}-${format}.json`);
const emptyServer = (name: BackendName) => (name === 'redis' ? startRedis() : backendUrl(name));
const ids = (runs: Run[]) => runs.map(({ id }) => id);

/** `npm run stored-data:update` does this, for the current format only. */
async function writeFixture(name: BackendName, format: number) {
  const { url, stop } = await emptyServer(name);
  try {
    const { schedules, runs } = await record(url);
    await recordWorkshop(url);
    const lines = (items: unknown[]) => items.map((item) => JSON.stringify(item)).join(',\n');
    writeFileSync(dumpFile(name, format), await dump(name, url));
    writeFileSync(shownFile(name, format), `{"schedules":[\n${lines(schedules)}\n],"runs":[\n${lines(runs)}\n]}\n`);
  } finally {
    await stop();
  }
}

/** The schedule's occurrences, one a second, are each accounted for once, from the first to one that ran after `since`. */
async function expectUnbroken(kaal: Kaal, key: string, since: number) {
  const list = async () => (await kaal.runs.list({ key, limit: 1_000 })).items;
  await until(async () => (await list()).some((run) => run.state === 'succeeded' && +run.fireTime > since));
  const runs = (await list()).sort((a, b) => +a.fireTime - +b.fireTime);
  expect(runs.slice(1).map((run) => +run.fireTime)).toEqual(runs.slice(0, -1).map((run) => +run.lastFireTime + 1_000));
}

for (const name of ['redis', 'postgres', 'mysql', 'sqlite'] as const) {
  describe.runIf(name === 'redis' ? installed(name) : available(name))(name, () => {
    const current = name === 'redis' ? REDIS_FORMAT : SQL_FORMAT;
    const formats = Array.from({ length: current }, (_, index) => index + 1);
    if (import.meta.env.MODE === 'record') beforeAll(() => writeFixture(name, current));

    test.each(formats)(
      'data of format %i opens whole, and Kaal carries on from it',
      { timeout: 180_000 },
      async (format) => {
        const { url, stop } = await emptyServer(name);
        const kaal = open(url, { tickInterval: '200ms' });
        onTestFinished(() => kaal.stop().then(stop));
        await restore(name, url, readFileSync(dumpFile(name, format), 'utf8'));
        const shown = JSON.parse(readFileSync(shownFile(name, format), 'utf8'));
        const stored: Run[] = shown.runs;
        const idOf = (payload: string) => stored.find((run) => run.payload === payload)?.id ?? payload;
        const get = (payload: string) => kaal.runs.get(idOf(payload));

        await kaal.migrate();
        if (format >= 2) await expectWorkshopToGoOn(url);
        expect(await contents(kaal)).toMatchObject(shown);
        for (const state of STATES) {
          const listed = ids((await kaal.runs.list({ state })).items);
          expect(listed, state).not.toEqual([]);
          expect(listed, state).toEqual(ids(stored.filter((run) => run.state === state)));
        }
        expect(await get('retry')).toMatchObject({ state: 'waiting', attempt: 1 });
        expect(await get('lapsed')).toMatchObject({ state: 'running', node: 'dead-node' });
        expect(await kaal.queues.stats()).toMatchObject([
          { queue: 'default', paused: false, running: 1 },
          // From format 2 on, a run that is enqueued by name goes straight to its job's queue.
          ...(format >= 2 ? [{ queue: 'images', waiting: 1 }] : []),
          { queue: 'letters', paused: true, waiting: 1 },
        ]);
        expect(await claimAndDie(url, 'export'), 'the lapsed run keeps its concurrency slot').toEqual([]);

        const calls: { payload: unknown; run: RunContext }[] = [];
        defineShop(kaal, (payload, run) => calls.push({ payload, run }));
        const succeeded = (...payloads: string[]) =>
          until(async () => (await Promise.all(payloads.map(get))).every((run) => run?.state === 'succeeded'));
        const again = await kaal.enqueue('mail', 'again', { uniqueKey: 'welcome:7' });
        expect(again).toMatchObject({ duplicate: true, id: idOf('unique') });

        const startedAt = Date.now();
        await kaal.start();
        await succeeded('retry', 'lapsed', 'behind the limit', 'draft');
        expect(await get('retry')).toMatchObject({ attempt: 2, errors: [{ message: 'The card was declined.' }] });
        expect(await get('draft')).toMatchObject({ attempt: 1, queue: 'images', maxAttempts: 3 });
        expect(await get('lapsed')).toMatchObject({ attempt: 2 });
        await expectUnbroken(kaal, 'stock:count', startedAt);
        await expectUnbroken(kaal, 'digest:7', startedAt);
        expect(calls.find(({ run }) => run.key === 'digest:7')?.payload).toEqual(AWKWARD);
        expect(calls.filter(({ run }) => run.key === 'digest:8' || run.queue === 'letters')).toEqual([]);

        await kaal.schedules.resume('digest:8');
        await kaal.queues.resume('letters');
        await kaal.runs.retry(idOf('declined'));
        await kaal.runs.retry(idOf('abandoned'));
        await succeeded('in a paused queue', 'declined', 'abandoned');
        await expectUnbroken(kaal, 'digest:8', startedAt);

        const worked = calls.filter(({ run }) => run.key === null).map(({ payload }) => payload);
        expect(worked.sort()).toEqual([
          'abandoned',
          'behind the limit',
          'declined',
          'draft',
          'in a paused queue',
          'lapsed',
          'retry',
        ]);
        expect([await get('unique'), await get('over the rate')]).toMatchObject([
          { state: 'waiting' },
          { state: 'waiting' },
        ]);
      },
    );
  });
}
