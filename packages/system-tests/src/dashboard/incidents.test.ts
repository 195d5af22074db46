import { text } from 'node:stream/consumers';
import { createKaal, memoryBackend } from '@kaal/core';
import { manualClock } from '@kaal/core/testing';
import { sqlBackend } from '@kaal/sql';
import { backendUrl, installed, until } from '@kaal/test-servers';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { button, inEveryLook, launch, listen, open, serve } from './browser.fixture';

const items = (count) => Array.from({ length: count }, (_, orderId) => ({ payload: { orderId } }));

describe.skipIf(!installed('chromium'))('from the alert to the mend', { timeout: 120_000 }, () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser.close());

  /** Nodes that share a backend and a webhook, and a dashboard in a process that works no run. */
  async function shop(settings) {
    const alerts = [];
    const url = await listen(async (request, response) => {
      alerts.push(...JSON.parse(await text(request)).alerts);
      response.end();
    });
    const node = (options = {}) => {
      const kaal = createKaal({ namespace: 'shop', logger: false, alerts: { url }, ...settings, ...options });
      onTestFinished(() => kaal.stop());
      return kaal;
    };
    const origin = await serve(node(), { token: undefined, authorize: () => ({ actor: 'on-call' }) });
    const told = (name) => alerts.filter((alert) => alert.name === name).map(({ status, kind }) => `${status} ${kind}`);
    return { node, told, visit: () => open(browser, `${origin}/kaal`) };
  }

  function simulated() {
    const clock = manualClock('2030-03-04T02:00:00Z');
    return { clock, backend: memoryBackend({ clock }) };
  }

  const attention = (page) => page.getByRole('region', { name: 'Needs attention' });

  test('a missed nightly backup behind 10,000 noisy runs', async () => {
    const { clock, backend } = simulated();
    const { node, told, visit } = await shop({ clock, backend });
    const backups = [];
    const kaal = node();
    kaal.register({
      key: 'backup',
      cron: '0 3 * * *',
      enqueue: ({ fireTime }) => backups.push(fireTime.toISOString()),
    });
    const noisy = kaal.job('sync-stock', () => Promise.reject(new Error('The warehouse answered 503')), {
      maxAttempts: 1,
    });
    kaal.register({ key: 'poll', every: '10s', catchUp: 'latest', enqueue() {} });
    await kaal.start();
    await kaal.stop();
    await clock.advance('90m');
    // Each tick after that misses some polls, so newer misses bury the backup's too.
    for (let tick = 0; tick < 110; tick++) {
      await kaal.tick();
      await clock.advance('30s');
    }
    await kaal.start();
    await noisy.enqueueMany(items(10_000));
    await until(async () => (await kaal.runs.list({ state: ['waiting', 'running'], limit: 1 })).items.length === 0);
    await clock.advance('1m');
    expect([told('backup'), told('sync-stock')]).toEqual([['firing missed'], ['firing failed']]);
    expect((await kaal.runs.list({ state: 'missed' })).items.map(({ key }) => key)).not.toContain('backup');

    const { page, faults } = await visit();
    await attention(page).getByRole('link', { name: 'backup' }).waitFor();
    await inEveryLook(page, 'missed-overview');
    await attention(page).getByRole('link', { name: 'backup' }).click();
    await page.getByText('No node fired it within the lookback').waitFor();
    await button(page, 'Backfill').click();
    await inEveryLook(page, 'missed-backfill');
    await button(page.getByRole('dialog'), 'Backfill').click();
    await page.getByText('Added 1 run').waitFor();
    await clock.advance('1m');
    expect([backups, told('backup')]).toEqual([['2030-03-04T03:00:00.000Z'], ['firing missed', 'recovered missed']]);
    await page.getByRole('link', { name: 'Overview' }).click();
    await attention(page).getByRole('link', { name: 'sync-stock' }).waitFor();
    expect(await attention(page).getByRole('link', { name: 'backup' }).count()).toBe(0);
    expect(faults).toEqual([]);
  });

  test('3,000 failures of two kinds', async () => {
    const database = await backendUrl('sqlite');
    onTestFinished(() => database.stop());
    const { node, told, visit } = await shop({ backend: sqlBackend(database.url), tickInterval: '500ms' });
    const charged = [];
    let down = true;
    const [kaal, other] = [node(), node()];
    for (const one of [kaal, other]) {
      const charge = ({ orderId }) => {
        if (orderId % 3 === 0) throw new TypeError(`Order ${orderId} has no card.`);
        if (down) throw new Error(`The bank timed out after ${5_000 + orderId}ms.`);
        charged.push(orderId);
      };
      one.job('charge', charge, { maxAttempts: 1 });
      await one.start();
    }
    await kaal.enqueueMany('charge', items(3_000));
    await until(async () => told('charge').length > 0 && (await kaal.queues.stats()).length === 0, { timeout: 60_000 });

    const { page, faults } = await visit();
    await attention(page).getByRole('link', { name: '100+ runs' }).click();
    const row = (error) => page.getByRole('row').filter({ hasText: error });
    await row('Error: The bank timed out after #.').getByText('2,000').waitFor();
    await row('TypeError: Order # has no card.').getByText('1,000').waitFor();
    await inEveryLook(page, 'failures');
    const change = async (error, verb, amount) => {
      await button(row(error), verb).click();
      await page.getByText(`This applies to ${amount} runs`).waitFor();
      await inEveryLook(page, 'failures-count');
      await button(page.getByRole('dialog'), verb).click();
      await row(error).waitFor({ state: 'detached' });
    };
    await change('has no card', 'Discard all', '1,000');
    expect(told('charge')).toEqual(['firing failed']);
    down = false;
    await change('timed out', 'Retry all', '2,000');
    await until(() => charged.length >= 2_000 && told('charge').length > 1, { timeout: 60_000 });
    expect([new Set(charged).size, charged.length, told('charge')]).toEqual([
      2_000,
      2_000,
      ['firing failed', 'recovered failed'],
    ]);
    await page.getByRole('link', { name: 'Audit' }).click();
    await row('runs.retry').getByText('2,000').waitFor();
    expect(await row('runs.discard').textContent()).toMatch(/1,000on-calldashboard/);
    await inEveryLook(page, 'audit');
    expect(faults).toEqual([]);
  });

  test('a queue that nobody works', async () => {
    const { clock, backend } = simulated();
    const { node, told, visit } = await shop({ clock, backend });
    const sent = [];
    const worker = async (queues) => {
      const kaal = node({ queues });
      kaal.job('send-receipt', ({ orderId }) => sent.push(orderId), { queue: 'mail' });
      await kaal.start();
      return kaal;
    };
    await (await worker({ default: {} })).enqueueMany('send-receipt', items(12));
    await clock.advance('4m');
    expect(told('mail')).toEqual(['firing stranded']);

    const { page, faults } = await visit();
    await attention(page).getByRole('link', { name: 'Queue mail' }).click();
    await page.getByText('No live node works this queue.').waitFor();
    await inEveryLook(page, 'unworked-queues');
    await page.getByRole('link', { name: 'mail', exact: true }).click();
    await page.getByRole('link', { name: 'send-receipt' }).first().click();
    await page.getByText('No live node has its handler and works the queue mail.').waitFor();
    await inEveryLook(page, 'unworked-run');
    await worker({ mail: {} });
    await clock.advance('2m');
    expect([sent.length, told('mail')]).toEqual([12, ['firing stranded', 'recovered stranded']]);
    await page.getByRole('link', { name: 'Overview' }).click();
    await page.getByText('Nothing is failing').waitFor();
    expect(faults).toEqual([]);
  });
});
