// Runs the pnpm that package.json pins, so that a machine needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const args = ['exec', '--yes', `--package=${packageManager}`, '--', 'pnpm', ...process.argv.slice(2)];
const { status } = spawnSync('npm', args, {
  stdio: 'inherit',
  shell: process.platform === 'win32',
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', NEXT_TELEMETRY_DISABLED: '1' },
});
process.exit(status ?? 1);
