import { createKaal } from '@kaal/core';
import { createHandler } from '@kaal/host';
import { toNodeListener } from '@kaal/host/internal';
import { sqlBackend } from '@kaal/sql';
import { backendUrl, installed, until } from '@kaal/test-servers';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launch, listen, open, serve, signIn, TOKEN } from './browser.fixture';

const HTML = '<img src=/x onerror=alert(1)></script><b>bold</b>';

describe.skipIf(!installed('chromium'))('in a browser', () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser.close());

  async function started(options = {}) {
    const kaal = createKaal({ logger: false, enableLogDispatchRegistry: true, ...options });
    onTestFinished(() => kaal.stop());
    await kaal.start();
    return kaal;
  }

  /** Runs of a job that fails until `mend()`. */
  async function failedRuns(kaal, name, payloads, message = 'The card was declined') {
    let broken = true;
    const job = kaal.job(name, () => (broken ? Promise.reject(new Error(message)) : undefined), { maxAttempts: 1 });
    const [{ id }] = await job.enqueueMany(payloads.map((payload) => ({ payload })));
    await until(async () => (await kaal.runs.list({ job: name, state: 'failed' })).items.length === payloads.length);
    const mend = () => {
      broken = false;
    };
    return { id, mend };
  }

  const button = (within, name) => within.getByRole('button', { name, exact: true });

  test('an operator signs in, finds a failed run, retries it, sees it succeed and signs out', async () => {
    const database = await backendUrl('sqlite');
    onTestFinished(() => database.stop());
    const kaal = await started({ backend: sqlBackend(database.url) });
    const { id, mend } = await failedRuns(kaal, 'charge', [7]);
    const { page, faults, urls } = await open(browser, `${await serve(kaal)}/kaal`);
    await page.getByLabel('Token').fill('wrong');
    await button(page, 'Sign in').click();
    await page.getByText('That is not the token.').waitFor();
    await signIn(page);
    await page.getByRole('region', { name: 'Needs attention' }).getByRole('link', { name: 'charge' }).click();
    await page.getByText('The card was declined').first().waitFor();
    mend();
    await button(page, 'Retry').click();
    await page.locator('.page-head').getByText('succeeded').waitFor();
    expect(await kaal.runs.get(id)).toMatchObject({ state: 'succeeded', attempt: 2 });
    expect(await page.context().cookies()).toMatchObject([{ path: '/kaal', httpOnly: true }]);
    await button(page, 'Sign out').click();
    await page.getByLabel('Token').waitFor();
    expect([...faults, ...urls.filter((url) => url.includes(TOKEN))]).toEqual([]);
  });

  test('a schedule is found and paused by keyboard, then run and backfilled', async () => {
    const kaal = await started();
    const key = '../digest/🎉 #1?';
    await kaal.schedules.putMany(['!other', key].map((name) => ({ key: name, cron: '0 3 1 1 *', job: 'digest' })));
    const { page, faults } = await open(browser, `${await serve(kaal, { path: '/a/b' })}/a/b/`, {
      timezoneId: 'Asia/Kolkata',
    });
    await signIn(page);
    await page.getByText('Nothing is failing').waitFor();
    await page.keyboard.type('gs');
    const row = (name) => page.getByRole('row').filter({ hasText: name });
    await row('!other').waitFor();
    await page.keyboard.type('/../\n');
    await row('!other').waitFor({ state: 'detached' });
    await row(key).waitFor();
    await page.keyboard.type('j\n');
    await page.getByRole('heading', { name: key }).waitFor();
    await button(page, 'Pause').press('Enter');
    await button(page, 'Resume').waitFor();
    expect((await kaal.schedules.list()).items.map(({ paused }) => paused)).toEqual([false, true]);

    await button(page, 'Backfill').click();
    await page.getByLabel(/^From/).fill('2024-01-01T08:30');
    await page.getByLabel(/^To /).fill('2025-01-01T08:29');
    await button(page.getByRole('dialog'), 'Backfill').click();
    await page.getByText('Added 1 run').waitFor();
    await button(page, 'Run now').click();
    await button(page.getByRole('dialog'), 'Run now').click();
    await page.getByRole('heading', { name: `Run of ${key}` }).waitFor();
    const fireTime = new Date('2024-01-01T03:00:00Z');
    expect((await kaal.runs.list()).items).toMatchObject([{ origin: 'trigger' }, { origin: 'backfill', fireTime }]);
    expect(faults).toEqual([]);
  });

  test('the page follows a shortcut or link before the next key, and the back button and address bar too', async () => {
    const { page } = await open(browser, `${await serve(await started())}/kaal`);
    await signIn(page);
    await page.getByText('Nothing is failing').waitFor();
    // A busy browser hands over key presses ahead of other tasks. Here no task can run between two of them.
    const focused = await page.evaluate(async () => {
      const press = async (keys) => {
        for (const key of keys) await document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
        return document.activeElement.getAttribute('name');
      };
      const afterShortcut = await press('gs/');
      await document.querySelector('header a[href="#/runs"]').click();
      return [afterShortcut, await press('/')];
    });
    expect(focused).toEqual(['prefix', 'key']);
    await page.goBack();
    await page.getByRole('heading', { name: 'Schedules' }).waitFor();
    await page.goto(page.url().replace('schedules', 'nodes'));
    await page.getByRole('heading', { name: 'Nodes' }).waitFor();
  });

  test('a shared link survives sign-in, HTML stays text, and read-only mode offers no change', async () => {
    const kaal = await started();
    const { id } = await failedRuns(kaal, HTML, [{ html: HTML }], HTML);
    const { page, faults } = await open(browser, `${await serve(kaal, { readOnly: true })}/kaal/#/run?id=${id}`);
    await signIn(page);
    expect(await page.getByRole('region', { name: 'Payload' }).locator('pre').textContent()).toContain(HTML);
    expect(await page.locator('main :is(img, b, script, button)').count()).toBe(0);
    await page.getByRole('link', { name: 'Overview' }).click();
    await page.getByRole('region', { name: 'Needs attention' }).getByText(`Error: ${HTML}`).waitFor();
    expect(await page.locator('main :is(img, b, script)').count()).toBe(0);
    expect(faults).toEqual([]);
  });

  test('behind a proxy that strips a prefix, a retried run that is not kept is still accounted for', async () => {
    const kaal = await started({ enableLogDispatchRegistry: false });
    const { id, mend } = await failedRuns(kaal, 'charge', [7]);
    const listener = toNodeListener(createHandler(kaal, { token: TOKEN }));
    const origin = await listen((request, response) => {
      if (!request.url.startsWith('/outer/')) return response.writeHead(404).end();
      return listener(Object.assign(request, { url: request.url.slice('/outer'.length) }), response);
    });
    const { page } = await open(browser, `${origin}/outer/kaal#/run?id=${id}`);
    await signIn(page);
    mend();
    await button(page, 'Retry').click();
    await page.getByText('The run succeeded').waitFor();
    expect(await kaal.runs.get(id)).toBeNull();
  });

  test('a bulk change asks first, and keeps to the filter', async () => {
    const kaal = await started();
    await failedRuns(kaal, 'a', [1, 2]);
    await failedRuns(kaal, 'b', [3]);
    const { page } = await open(browser, `${await serve(kaal)}/kaal#/runs?state=failed,lost&job=a`);
    await signIn(page);
    await button(page, 'Discard all').click();
    await page.getByText('This applies to 2 runs').waitFor();
    await page.keyboard.press('Enter');
    await page.locator('dialog').waitFor({ state: 'detached' });
    expect((await kaal.runs.list()).items).toHaveLength(3);
    await button(page, 'Discard all').click();
    await button(page.getByRole('dialog'), 'Discard all').click();
    await page.getByText('No run matches').waitFor();
    expect((await kaal.runs.list()).items).toMatchObject([{ job: 'b' }]);
  });

  test("another origin's page cannot tick with the operator's cookie", async () => {
    const kaal = await started();
    const origin = await serve(kaal);
    const other = await listen((_, response) =>
      response.setHeader('content-type', 'text/html').end(`<a href="${origin}/kaal/tick">Go</a>`),
    );
    const { page } = await open(browser, `${origin}/kaal`);
    await signIn(page);
    await page.goto(other);
    const [response] = await Promise.all([page.waitForResponse(/tick$/), page.getByText('Go').click()]);
    expect(response.status()).toBe(403);
  });
});
