// Installs and builds only what the standalone app needs, then runs its demo.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const APP = 'kaal-demo-standalone';

function run(command, args, options) {
  const { status } = spawnSync(command, args, { stdio: 'inherit', ...options });
  if (status !== 0) process.exit(status ?? 1);
}

const pnpm = (...args) =>
  run(process.execPath, [fileURLToPath(new URL('../../scripts/pnpm.mjs', import.meta.url)), ...args]);

// The only install script is better-sqlite3's, which may need a compiler and which only tests use.
pnpm('install', '--frozen-lockfile', '--ignore-scripts', '--filter=kaal-monorepo', `--filter-prod=${APP}...`);
pnpm(`--filter-prod=${APP}...`, `--filter-prod=!${APP}`, 'run', 'build', '--no-dts', '--silent');
pnpm(`--filter=${APP}`, '--silent', 'run', 'demo');
