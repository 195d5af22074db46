import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { startNode } from '../adapters/child.fixture';

test('an ESM bundle with no require of its own runs alone, and reads a schedule file', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'kaal-bundle-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const contents = `import { kaal } from '@kaal/hono';
    import { Hono } from 'hono';
    await kaal(new Hono(), { jobs: { greet: (name) => console.log('Hello,', name) } }).tick();`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  await build({
    stdin,
    outfile: join(cwd, 'app.mjs'),
    bundle: true,
    logLevel: 'error',
    platform: 'node',
    format: 'esm',
  });
  mkdirSync(join(cwd, 'config'));
  writeFileSync(
    join(cwd, 'config/scheduler.yml'),
    'defaults: { jobs: [{ key: greet, cron: "* * * * *", job: greet, payload: Ada }] }',
  );
  const { ended, output } = startNode(['app.mjs'], { cwd });
  expect((await ended).code, output()).toBe(0);
  expect(output()).toContain('Hello, Ada');
});
