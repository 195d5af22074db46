import { expect, test } from 'vitest';
import { cluster, short } from '../cluster.fixture';

/** An hourly schedule that missed 01:00 to 05:00. */
async function afterAnOutage() {
  const all = cluster();
  await (await all.started({ cron: '@hourly' })).stop();
  await all.clock.advance('330m');
  const kaal = await all.started({ cron: '@hourly' });
  await all.clock.advance('1s');
  const missed = async () =>
    (await all.runs({ state: 'missed' })).map((run) => `${run.count} from ${short(run.fireTime).slice(6, 11)}`);
  const backfill = async (from, to, again?) => {
    const range = { from: `2030-03-01T${from}:00Z`, to: `2030-03-01T${to}:00Z`, again };
    const runs = await kaal.schedules.backfill('a', range);
    return runs.length;
  };
  return { ...all, kaal, missed, backfill };
}

test('what is backfilled no longer counts as missed, and the rest still does', async () => {
  const { missed, backfill } = await afterAnOutage();
  expect(await missed()).toEqual(['5 from 01:00']);
  expect(await backfill('02:30', '03:30')).toBe(1);
  expect(await missed()).toEqual(['2 from 01:00', '2 from 04:00']);
  expect(await backfill('01:00', '05:00')).toBe(4);
  expect(await missed()).toEqual([]);
});

test('a second backfill, at once or after the runs are gone, adds nothing unless it says again', async () => {
  const { backfill, clock, fired } = await afterAnOutage();
  expect((await Promise.all([backfill('01:00', '05:00'), backfill('01:00', '05:00')])).sort()).toEqual([0, 5]);
  await clock.advance('1m');
  expect(await backfill('01:00', '05:00')).toBe(0);
  expect(await backfill('02:00', '02:00', true)).toBe(1);
  await clock.advance('1m');
  expect(fired).toHaveLength(6);
});
