import { createServer } from 'node:http';
import { createHandler } from '@kaal/host';
import { toNodeListener } from '@kaal/host/internal';
import { chromiumPath } from '@kaal/test-servers';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

export const TOKEN = 'a-token-for-the-browser-tests';

export function launch() {
  const quiet = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--no-first-run'];
  return chromium.launch({ executablePath: chromiumPath(), args: ['--disable-gpu', '--disable-quic', ...quiet] });
}

/** A server on loopback for the length of the test. Resolves to its origin. */
export async function listen(listener) {
  const server = createServer(listener);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

export function serve(kaal, routes = {}) {
  return listen(toNodeListener(createHandler(kaal, { token: TOKEN, ...routes })));
}

/** A fresh page. `faults` gathers CSP violations, uncaught errors, alerts and requests to other origins. */
export async function open(browser, url, options = {}) {
  const context = await browser.newContext({ timezoneId: 'UTC', locale: 'en-GB', ...options });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const [faults, urls] = [[], []];
  await page.exposeFunction('violated', (directive) => faults.push(`CSP: ${directive}`));
  await page.addInitScript("addEventListener('securitypolicyviolation', (event) => violated(event.violatedDirective))");
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('dialog', (dialog) => faults.push('alert') && dialog.dismiss());
  page.on('request', (request) => {
    urls.push(request.url());
    if (!request.url().startsWith(`${new URL(url).origin}/`)) faults.push(`request: ${request.url()}`);
  });
  await page.goto(url);
  return { page, faults, urls };
}

export async function signIn(page) {
  await page.getByLabel('Token').fill(TOKEN);
  await page.keyboard.press('Enter');
  await page.getByRole('navigation', { name: 'Sections' }).waitFor();
}

export const button = (within, name) => within.getByRole('button', { name, exact: true });

const LOOKS = { phone: ['light', 375], dark: ['dark', 1280], light: ['light', 1280] };

/** The view must fit its width in each look. With `SCREENSHOTS` set to a folder, each is saved there. */
export async function inEveryLook(page, name) {
  await page.locator('.loading').first().waitFor({ state: 'detached' });
  for (const [look, [colorScheme, width]] of Object.entries(LOOKS)) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}-${look}.png`, fullPage: true });
    const wider = await page.$$eval(
      'html, .card, dialog',
      (all) => all.filter((one) => one.scrollWidth > one.clientWidth).length,
    );
    expect.soft(wider, `${name}, ${look}`).toBe(0);
  }
}
