import { createKaal, memoryBackend } from '@kaal/core';
import { manualClock } from '@kaal/core/testing';
import { installed } from '@kaal/test-servers';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { button, inEveryLook, launch, open, serve } from './browser.fixture';

describe.skipIf(!installed('chromium'))('in a browser', () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser.close());

  async function shop(start = '2030-03-04T09:00:00Z') {
    const clock = manualClock(start);
    const kaal = createKaal({ clock, logger: false, keep: '1d', shutdownTimeout: '0s' });
    onTestFinished(() => kaal.stop());
    await kaal.start();
    const origin = await serve(kaal, { token: undefined, authorize: () => true, edit: true });
    return { kaal, clock, visit: (place, options?) => open(browser, `${origin}/kaal#/${place}`, options) };
  }

  test('a waiting run is run now, shows its work as it goes, and ends on a signal', async () => {
    const { kaal, clock, visit } = await shop();
    const ship = kaal.job('ship', () => clock.sleep('20s'));
    const order = kaal.job('order', async (_, run) => {
      await run.step('charge', async () => {
        run.logger.warn({ card: 'visa' }, 'The <b>bank</b> is slow.');
        run.progress({ done: 1, total: 3, message: 'Charging' });
        await clock.sleep('30s');
        return { charged: 129.5 };
      });
      await run.all('parcels', [{ job: ship }, { job: ship }]);
      run.progress({ done: 2, total: 3, message: 'Waiting for approval' });
      return (await run.waitFor('approved')).data;
    });
    const { id } = await order.enqueue({ orderId: 7 }, { delay: '1d' });
    const { page, faults } = await visit(`run?id=${id}`);
    await page.getByText('It is not due until 2030-03-05 09:00:00.').waitFor();
    await button(page, 'Run now').click();
    await page.getByText('The run is due now.').waitFor();
    await clock.advance('5s');
    await page.getByText('1 of 3').first().waitFor();
    await clock.advance('1m');
    await page.getByText('It waits for a signal: approved.').waitFor();
    expect(await page.getByRole('progressbar').getAttribute('value')).toBe('2');
    await page.getByText('The <b>bank</b> is slow.').waitFor();
    await inEveryLook(page, 'steps');
    await page.getByRole('region', { name: 'Children' }).getByRole('link', { name: 'ship' }).first().click();
    await page.getByRole('link', { name: id }).click();
    await button(page, 'Send signal').click();
    await page.getByLabel('Data').fill('{ "by": "ops" }');
    await button(page.getByRole('dialog'), 'Send signal').click();
    await page.getByRole('region', { name: 'Result' }).getByText('"by": "ops"').waitFor();
    expect(faults).toEqual([]);
  });

  test("a running run's page says when its node has no heartbeat", async () => {
    const clock = manualClock('2030-03-04T09:00:00Z');
    const memory = memoryBackend({ clock });
    let cut = false;
    const link = (store) =>
      new Proxy(store, { get: (_, name) => (cut ? () => Promise.reject(new Error('cut')) : store[name]?.bind(store)) });
    const backend = { ...memory, open: (context) => link(memory.open(context)) };
    const [worker, web] = [backend, memory].map((one) =>
      createKaal({ backend: one, clock, logger: false, shutdownTimeout: '0s' }),
    );
    onTestFinished(() => {
      cut = false;
      return worker.stop();
    });
    const { id } = await worker.job('export', () => clock.sleep('1h'), { maxAttempts: 1 }).enqueue();
    await worker.start();
    await clock.advance('1m');
    const { page } = await open(
      browser,
      `${await serve(web, { token: undefined, authorize: () => true })}/kaal#/run?id=${id}`,
    );
    await page.waitForResponse(/api\/nodes/);
    await button(page, 'Cancel run').waitFor();
    expect(await page.getByText('no heartbeat').count()).toBe(0);
    cut = true;
    await clock.advance('30s');
    await page.getByText('When its lease runs out, the run is marked lost.').waitFor();
  });

  test('a schedule is made with its next times in view, edited, and paused by a double click', async () => {
    const { kaal, visit } = await shop();
    const { page, faults } = await visit('schedules');
    await button(page, 'New schedule').click();
    const preview = page.getByRole('region', { name: 'Next times as typed' });
    await page.getByLabel('Timing').fill('0 25 * * *');
    await preview.getByText('out of range').waitFor();
    const typed = {
      Timing: 'weekdays at 17:30',
      'Time zone': 'Europe/Berlin',
      Key: 'digest:7',
      Job: 'digest',
      Payload: '{ "user": 7 }',
    };
    for (const [label, value] of Object.entries(typed)) await page.getByRole('dialog').getByLabel(label).fill(value);
    await preview.getByText('Europe/Berlin').waitFor();
    await preview.getByText('2030-03-08 17:30:00').waitFor();
    await inEveryLook(page, 'editor');
    await button(page, 'Save').click();
    await button(page, 'Edit').click();
    await page.getByLabel('Timing').fill('90m');
    await button(page, 'Save').click();
    await page.getByRole('region', { name: 'Definition' }).getByText('90m').waitFor();
    const changes = [];
    page.on('request', (request) => request.method() === 'POST' && changes.push(request.url().split('/').at(-1)));
    // The second click comes once the button has turned into Resume.
    await button(page, 'Pause').click();
    await button(page, 'Resume').hover();
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await page.waitForResponse(/api\/status/);
    expect(changes).toEqual(['pause']);
    expect(await kaal.schedules.get('digest:7')).toMatchObject({ every: '90m', payload: { user: 7 }, paused: true });
    expect(faults).toEqual([]);
  });

  test('the backfill form keeps the second pass of a repeated hour, and offers the first', async () => {
    const { kaal, clock, visit } = await shop('2030-11-03T06:00:00Z');
    kaal.register({ key: 'hourly', cron: '30 * * * *', enqueue() {} });
    await clock.advance('1m');
    await kaal.stop();
    await clock.advance('1h');
    await kaal.tick();
    const [missed] = (await kaal.runs.list({ state: 'missed' })).items;
    const { page } = await visit(`run?id=${missed.id}`, { timezoneId: 'America/New_York' });
    await button(page, 'Backfill').click();
    const passes = page.getByLabel('The clocks pass that time twice').first().locator('option');
    expect(await passes.allTextContents()).toEqual(['The first time, GMT-4', 'The second time, GMT-5']);
    await page.getByText('This adds 1 run.').waitFor();
    await page.getByLabel('The clocks pass that time twice').first().selectOption({ index: 0 });
    await page.getByText('This adds 2 runs.').waitFor();
    await page.getByLabel('The clocks pass that time twice').first().selectOption({ index: 1 });
    await button(page.getByRole('dialog'), 'Backfill').click();
    await page.getByText('Added 1 run').waitFor();
    expect((await kaal.runs.list()).items).toMatchObject([
      { origin: 'backfill', fireTime: new Date('2030-11-03T06:30:00Z') },
    ]);
  });

  test('a payload is searched, a limit is changed, and the calendar shows a pile-up', async () => {
    const { kaal, visit } = await shop();
    kaal.job('mail', () => {}, { rateLimit: { rate: 10, interval: '1s' } });
    kaal.job('export', () => {}, { concurrency: { limit: 3, key: ({ tenant }) => tenant } });
    await kaal.enqueueMany(
      'mail',
      ['ada', 'bob'].map((to) => ({ payload: { to }, delay: '1h' })),
    );
    const timings = {
      backup: '0 3 * * *',
      vacuum: '0 3 * * *',
      reindex: '0 3 * * 0',
      report: '30 17 * * 1-5',
      rates: '15 */4 * * *',
      poll: '* * * * *',
    };
    await kaal.schedules.putMany(Object.entries(timings).map(([key, cron]) => ({ key, cron, job: 'mail' })));
    const { page, faults } = await visit('runs');
    await page.getByRole('searchbox', { name: 'Search' }).fill('ADA');
    await page.getByRole('combobox').selectOption('Payload');
    await button(page, 'Filter').click();
    await page.getByText('Looked at 2 runs').waitFor();
    expect(await page.locator('tbody tr').count()).toBe(1);
    expect(await page.getByRole('combobox').inputValue()).toBe('payload');
    await inEveryLook(page, 'search');

    await page.getByRole('link', { name: 'Queues' }).click();
    await button(page.getByRole('row').filter({ hasText: '10 per 1s' }), 'Change').click();
    await page.getByRole('dialog').getByLabel('Runs').fill('2');
    await button(page, 'Set').click();
    await page.getByText('2 per 1s').waitFor();
    await button(page.getByRole('row').filter({ hasText: '3 at once' }), 'Change').click();
    await page.getByRole('dialog').getByLabel('Key').fill('bigco');
    await page.getByRole('dialog').getByLabel('Runs').fill('20');
    await button(page, 'Set').click();
    await page.getByText('20 at once').waitFor();
    expect(await kaal.limits.list()).toEqual([
      { name: 'export', key: 'bigco', limit: 20 },
      { name: 'mail', key: null, rate: 2, interval: '1s' },
    ]);
    await inEveryLook(page, 'limits');

    await page.getByRole('link', { name: 'Calendar' }).click();
    await page.getByRole('link', { name: '2030-03-10 03:00, 3 occurrences' }).click();
    await page.getByRole('region', { name: 'The coming week' }).getByRole('link', { name: 'reindex' }).waitFor();
    await page.getByRole('region', { name: 'Pile-ups' }).getByText('3 at once').waitFor();
    await inEveryLook(page, 'calendar');
    expect(faults).toEqual([]);
  });
});
