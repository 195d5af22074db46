// Installs Bun and Deno from conda-forge, for the tests that run on them. Without micromamba it does nothing, and those
// tests use what is on the PATH or are left out.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const RUNTIMES = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'kaal-test-runtimes');
const NAMES = ['bun', 'deno'];

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (!NAMES.every((name) => existsSync(join(RUNTIMES, 'bin', name)))) {
    const args = ['create', '--yes', '--quiet', '--prefix', RUNTIMES, '--override-channels', '-c', 'conda-forge'];
    const { status, error } = spawnSync('micromamba', [...args, ...NAMES], { stdio: 'inherit' });
    if (error?.code === 'ENOENT') console.error('There is no micromamba, so Bun and Deno were not installed.');
    else process.exitCode = status ?? 1;
  }
}
