import { createKaal } from '@kaal/core';
import { redisBackend } from '@kaal/redis';
import { installed, startRedis } from '@kaal/test-servers';
import { expect, onTestFinished, test } from 'vitest';
import { launch, open, serve, signIn } from './browser.fixture';

test.skipIf(!installed('chromium') || !installed('redis'))(
  'the page tells of a backend that is down, and recovers',
  async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.stop());
    const kaal = createKaal({ backend: redisBackend(redis.url), logger: false });
    onTestFinished(() => kaal.stop());
    const browser = await launch();
    onTestFinished(() => browser.close());
    const { page, faults } = await open(browser, `${await serve(kaal)}/kaal`);
    await signIn(page);
    await page.getByText('No schedules yet').waitFor();
    await page.getByText('No node is alive').waitFor();

    await redis.kill();
    const banner = page.getByText('The backend cannot be reached');
    await banner.waitFor();
    if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/outage.png` });
    await redis.restart();
    await banner.waitFor({ state: 'detached' });

    await page.context().clearCookies();
    await page.getByRole('button', { name: 'Sign in again' }).click();
    await page.getByLabel('Token').waitFor();
    expect(faults).toEqual([]);
  },
  120_000,
);
