import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from './project.fixture';

function blocks(page: string, language: string): string[] {
  const text = readFileSync(new URL(`../../../../docs/${page}.md`, import.meta.url), 'utf8');
  return [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter((match) => match[1] === language)
    .map((match) => match[2] ?? '');
}

const [rubyKaal = '', solidQueue = '', withRuby = ''] = blocks('migrating-from-ruby', 'yaml');

test("the file from Ruby's Kaal runs its job with args and kwargs", async () => {
  const { kaal, load, payloads } = project(rubyKaal, ['Reports::WeeklyJob']);
  load();
  const run = await kaal.schedules.trigger('reports:weekly');
  await kaal.tick();
  expect(run.queue).toBe('reports');
  expect(payloads).toContainEqual({
    args: [run.fireTime.toISOString().replace('.000', '')],
    kwargs: { once: run.idempotencyKey },
  });
});

test("Solid Queue's file loads, with its merged tasks", async () => {
  const { load, schedules } = project(solidQueue, ['ExpireCartsJob', 'SendDigestJob']);
  load();
  expect(await schedules()).toMatchObject([
    { key: 'expire_carts', cron: '12 * * * *', job: 'ExpireCartsJob', payload: { args: [], kwargs: {} } },
    {
      key: 'send_digest',
      cron: '0 9 * * *',
      timeZone: 'America/New_York',
      queue: 'mail',
      payload: { args: [500], kwargs: { plan: 'paid' } },
    },
  ]);
});

test('Ruby code is refused as the page shows', () => {
  const [message = ''] = blocks('migrating-from-ruby', 'text');
  expect(project(withRuby, ['SyncJob']).load).toThrow(expect.objectContaining({ message: message.trim() }));
});

test('the files on the schedule files page load', async () => {
  const keys = [];
  for (const file of blocks('schedule-files', 'yaml')) {
    const { load, schedules } = project(file, ['weeklyReport']);
    load();
    keys.push((await schedules()).map(({ key }) => key));
  }
  expect(keys).toEqual([['backup', 'reports:weekly'], ['offer', 'poll'], ['vacuum']]);
});

test("the page's interval has its initial delay", async () => {
  const { load, schedules } = project(blocks('schedule-files', 'yaml')[1] ?? '', []);
  load();
  expect(await schedules()).toMatchObject([{ key: 'offer' }, { key: 'poll', every: '5m', initialDelay: '10s' }]);
});
