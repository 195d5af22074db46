import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { backendUrl, freePort, installed } from '@kaal/test-servers';
import { expect, onTestFinished, test } from 'vitest';
import { startNode } from '../adapters/child.fixture';
import { launch, open } from './browser.fixture';

test.skipIf(!installed('chromium'))(
  "the Express demo's progress bar survives its worker being killed",
  async () => {
    const backend = await backendUrl('sqlite');
    onTestFinished(backend.stop);
    const cwd = fileURLToPath(new URL('../../../../apps/express', import.meta.url));
    const start = async (env = {}) => {
      const PORT = await freePort();
      const node = startNode(['--import', 'tsx', 'src/server.ts'], {
        cwd,
        env: { KAAL_BACKEND_URL: backend.url, KAAL_TICK_INTERVAL: '500ms', PORT, ...env },
      });
      await node.printed('Dashboard');
      return { ...node, url: `http://127.0.0.1:${PORT}` };
    };
    const [web, first, browser] = await Promise.all([start({ WORKER: '0' }), start(), launch()]);
    onTestFinished(() => browser.close());
    const { page, faults } = await open(browser, `${web.url}/export`);
    await page.evaluate(() => {
      const bar = document.querySelector('progress');
      window.values = [];
      new MutationObserver(() => window.values.push(bar.value)).observe(bar, { attributeFilter: ['value'] });
    });
    await page.getByRole('button', { name: 'Start the export' }).click();
    await page.waitForFunction(() => window.values.at(-1) >= 100);
    first.child.kill('SIGKILL');
    await first.ended;
    expect(await page.getByRole('status').textContent()).toMatch(/^\d{3} of 1000: running$/);

    const second = await start();
    const download = page.waitForEvent('download', { timeout: 90_000 });
    await page.getByRole('link', { name: 'Download the file' }).click({ timeout: 90_000 });
    const ids = readFileSync(await (await download).path(), 'utf8')
      .split('\n')
      .slice(1)
      .map((row) => Number.parseInt(row, 10));
    expect(ids).toEqual(Array.from({ length: 1_000 }, (_, index) => index + 1));
    const values = await page.evaluate(() => window.values);
    expect(values).toEqual(values.toSorted((a, b) => a - b));
    expect(values.at(-1)).toBe(1_000);
    // Only the page that was being read at the kill may be read twice.
    const reads = [first, second].map(({ output }) => output().match(/read page/g).length);
    expect(reads[0] + reads[1]).toBeOneOf([40, 41]);
    expect(faults).toEqual([]);
  },
  180_000,
);
