import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createKaal } from '@kaal/core';
import { loadScheduleFile } from '@kaal/host/internal';
import { afterAll, expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { allPages, type Block, blocksOf } from './pages.fixture';

/** Kubernetes, Prometheus, Compose and GitHub Actions. Any other YAML is taken for a schedule file. */
const OTHER_TOOLS = /^(apiVersion|scrape_configs|groups|services|on):/m;

const PLACE = /^.*?\.(?:yml|md):\d+:/gm;

/** A file is shown as one that Kaal refuses when the page's next block is the errors, each with its place. */
const blocks = allPages().flatMap((page) =>
  blocksOf(page, ['yaml', 'yml']).map((block) => {
    const next = blocksOf(page, ['yaml', 'yml', 'text']).find(({ line }) => line > block.line);
    return { ...block, errors: next?.code.match(PLACE) ? next.code.trim() : undefined };
  }),
);
const cwd = mkdtempSync(join(tmpdir(), 'kaal-docs-'));
afterAll(() => rmSync(cwd, { recursive: true }));

/** Resolves to how many schedules the file declares, over all of its environments. */
async function load({ page, line, code }: Block) {
  // With the page's name, and its lines in their places, errors point into the page.
  const file = page.replaceAll('/', ' ');
  writeFileSync(join(cwd, file), '\n'.repeat(line - 1) + code);
  let count = 0;
  for (const [, KAAL_ENV] of `development:\n${code}`.matchAll(/^(\w+):/gm)) {
    const kaal = createKaal({ schedulerConfigPath: file, logger: false });
    loadScheduleFile(kaal, { cwd, env: { KAAL_ENV } });
    count += (await kaal.schedules.list()).items.length;
  }
  return count;
}

test.each(blocks.filter(({ code }) => !OTHER_TOOLS.test(code)))(
  '$page:$line is read as the page says',
  async (block) => {
    if (block.errors === undefined) return expect(await load(block)).toBeGreaterThan(0);
    const message = await load(block).then(String, (error) => error.message);
    expect(message.replace(PLACE, '')).toBe(block.errors.replace(PLACE, ''));
  },
);

test.each(blocks.filter(({ code }) => OTHER_TOOLS.test(code)))('$page:$line is well-formed YAML', ({ code }) => {
  expect(parseAllDocuments(code).flatMap(({ errors }) => errors)).toEqual([]);
});

test('a faulty schedule file is reported by page and line', async () => {
  const code = 'production:\n  jobs:\n    - key: backup\n      cron: "0 25 * * *"\n      command: backup\n';
  await expect(load({ page: 'faulty.md', line: 20, code })).rejects.toThrow(/faulty.md:23:.*hour/);
});
