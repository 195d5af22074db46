import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeOn } from '../fixtures/samples';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const root = mkdtempSync(join(tmpdir(), 'kaal-sql-'));
const outfile = join(root, 'worker.mjs');
let bundled: string[];

beforeAll(async () => {
  const core = here('../../../core/src');
  const { metafile } = await build({
    entryPoints: [here('../fixtures/worker.ts')],
    alias: {
      '@kaal/core': `${core}/index.ts`,
      '@kaal/core/internal': `${core}/entries/sibling-packages.ts`,
      '@kaal/core/backend': `${core}/entries/backend.ts`,
    },
    outfile,
    bundle: true,
    minify: true,
    metafile: true,
    platform: 'node',
    format: 'esm',
  });
  bundled = Object.keys(metafile.inputs);
});
afterAll(() => rmSync(root, { recursive: true }));

/** Runs the bundled worker in a folder where only this driver is installed. */
function worker(driver: string | null, ...args: string[]) {
  const cwd = mkdtempSync(join(root, 'app-'));
  if (driver) {
    const link = join(cwd, 'node_modules', driver);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(here(`../../node_modules/${driver}`)), link);
  }
  return promisify(execFile)(process.execPath, [outfile, ...args], { cwd, env: {}, timeout: 55_000 });
}

test('a bundle takes in no driver, and names the one to install', async () => {
  expect(bundled.filter((path) => /node_modules\/(pg|postgres|mysql2|better-sqlite3|@libsql)\//.test(path))).toEqual(
    [],
  );
  await expect(worker(null, 'file::memory:', 'a', '1')).rejects.toThrow('npm install @libsql/client');
});

const DRIVERS = { sqlite: ['@libsql/client', 'better-sqlite3'], postgres: ['pg', 'postgres'], mysql: ['mysql2'] };

for (const adapter of ['sqlite', 'postgres', 'mysql'] as const) {
  describeOn(adapter, (url) => {
    test('eight processes migrate and work at once on either driver, and exit without closing', async () => {
      const drivers = DRIVERS[adapter];
      const workers = Array.from({ length: 8 }, (_, at) => worker(drivers[at % drivers.length], url(), `w${at}`, '15'));
      const finished = (await Promise.all(workers)).flatMap(({ stdout }) => stdout.trim().split('\n'));
      expect(finished).toHaveLength(120);
      expect(new Set(finished).size).toBe(120);
    });
  });
}
