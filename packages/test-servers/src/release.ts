import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const COMMIT = '9cc5d89';
const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const PACKAGES = ['core', 'redis', 'sql'];
const DRIVERS = ['ioredis', 'redis', 'pg', 'postgres', 'mysql2', 'better-sqlite3', '@libsql/client'];

export interface Release {
  /** The URL of a folder that has `core.mjs`, `testing.mjs`, `redis.mjs` and `sql.mjs`. */
  readonly url: string;
  remove(): void;
}

/** A shallow clone, or a copy without its history, has no release to build. */
export function hasRelease(): boolean {
  return spawnSync('git', ['cat-file', '-e', `${COMMIT}^{commit}`], { cwd: ROOT }).status === 0;
}

/** Builds version 0.1.0 from git's history, into a temporary folder. It takes its drivers from `nodeModules`. */
export async function buildRelease(nodeModules: URL): Promise<Release> {
  if (!hasRelease()) throw new Error(`This clone lacks the release's commit, ${COMMIT}. Run 'git fetch --unshallow'.`);
  const folder = mkdtempSync(join(tmpdir(), 'kaal-release-'));
  const remove = (): void => rmSync(folder, { recursive: true });
  const source = (name: string, entry = ''): string => join(folder, 'packages', name, 'src', entry, 'index.ts');
  try {
    const paths = PACKAGES.map((name) => `packages/${name}`);
    const input = execFileSync('git', ['archive', COMMIT, 'tsconfig.base.json', ...paths], {
      cwd: ROOT,
      maxBuffer: 2 ** 26,
    });
    execFileSync('tar', ['-x'], { cwd: folder, input });
    await (await import('esbuild')).build({
      entryPoints: {
        core: source('core'),
        testing: source('core', 'testing'),
        redis: source('redis'),
        sql: source('sql'),
      },
      alias: {
        '@kaal/core': source('core'),
        '@kaal/core/backend': source('core', 'backend'),
        '@kaal/core/internal': source('core', 'internal'),
      },
      nodePaths: paths.map((path) => join(ROOT, path, 'node_modules')),
      external: DRIVERS,
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      outdir: folder,
      outExtension: { '.js': '.mjs' },
      logLevel: 'error',
    });
    symlinkSync(fileURLToPath(nodeModules), join(folder, 'node_modules'));
    return { url: `${pathToFileURL(folder).href}/`, remove };
  } catch (error) {
    remove();
    throw error;
  }
}
