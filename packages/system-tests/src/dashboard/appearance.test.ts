import { join } from 'node:path';
import { installed } from '@kaal/test-servers';
import { expect, onTestFinished, test } from 'vitest';
import { launch, open, serve, signIn } from './browser.fixture';
import { shopAfterADay } from './shop.fixture';

/** With a folder, every view is saved there as a picture. */
const folder = process.env.SCREENSHOTS;
const LOOKS = {
  light: { colorScheme: 'light', width: 1280 },
  dark: { colorScheme: 'dark', width: 1280 },
  phone: { colorScheme: 'light', width: 375 },
};

test.skipIf(!installed('chromium'))(
  'every page draws within its width, in both themes and on a phone',
  async () => {
    const kaal = await shopAfterADay();
    const browser = await launch();
    onTestFinished(() => browser.close());
    const [failed] = (await kaal.runs.list({ job: 'deliver-webhook' })).items;
    const views = {
      overview: ['', 'No space left on device'],
      schedules: ['schedules', 'America/New_York'],
      schedule: ['schedule?key=carts:expire', 'Next times'],
      runs: ['runs?state=failed,lost', 'Retry all'],
      run: [`run?id=${failed.id}`, 'order.paid'],
      queues: ['queues', 'exports'],
      nodes: ['nodes', 'search:reindex'],
    };
    const { page, faults } = await open(browser, `${await serve(kaal)}/kaal`);
    const save = (name) => folder && page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
    await save('sign-in');
    await signIn(page);
    const backgrounds = new Set();
    for (const [look, { colorScheme, width }] of Object.entries(LOOKS)) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 720 });
      for (const [name, [place, text]] of Object.entries(views)) {
        await page.evaluate((hash) => location.assign(hash), `#/${place}`);
        await page.getByText(text).first().waitFor();
        await page.locator('.loading').first().waitFor({ state: 'detached' });
        await save(`${name}-${look}`);
        const overflowing = await page.$$eval(
          'html, .card',
          (all) => all.filter((one) => one.scrollWidth > one.clientWidth).length,
        );
        expect.soft(overflowing, `${name}, ${look}`).toBe(0);
      }
      backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
    }
    expect(backgrounds.size).toBe(2);
    expect(faults).toEqual([]);
  },
  180_000,
);
