import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { sources } from './sources.mjs';

const CACHE = resolve(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'kaal');

function build(folder, files) {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  // In production, pnpm would leave out the build tools.
  const { NODE_ENV, ...env } = process.env;
  const options = { cwd: folder, env, encoding: 'utf8', maxBuffer: 2 ** 26 };
  const { status, stdout, stderr, error } = spawnSync(process.execPath, ['scripts/pack.mjs', 'tarballs'], options);
  if (status === 0) return;
  const output = error?.message ?? `${stdout}${stderr}`.trim().split('\n').slice(-40).join('\n');
  throw new Error(`${output}\n\nKaal could not be built, and the project is unchanged.`);
}

/** The folder in which this source is built and packed. Each source is built once for each user. */
export function built() {
  const files = sources();
  const hash = createHash('sha256');
  for (const [path, content] of files) hash.update(`${path}\0${content.length}\0`).update(content);
  // Names a build only once it is whole, so one that was cut short or is under way elsewhere is never used.
  const pointer = join(CACHE, hash.digest('hex').slice(0, 16));
  const earlier = existsSync(pointer) && join(CACHE, readFileSync(pointer, 'utf8'));
  if (earlier && existsSync(join(earlier, 'tarballs'))) return earlier;

  console.error(`Building Kaal from source in ${CACHE}. This is done once, and takes a minute or two.`);
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(`${pointer}-`);
  try {
    build(folder, files);
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    throw error;
  }
  writeFileSync(pointer, basename(folder));
  return folder;
}
