// Builds every published package and packs it into a folder: npm run tarballs -- <folder>
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { published } from './published.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
// Packed here first, since on Windows pnpm is run through a shell, which would split a path that has spaces.
const STAGE = 'node_modules/.cache/tarballs';
const [folder, ...extra] = process.argv.slice(2);
if (!folder || folder.startsWith('-') || extra.length > 0) {
  console.error('Name the folder for the tarballs, as in: npm run tarballs -- ../my-app/vendor/kaal');
  process.exit(2);
}
// npm runs a script at the root, but the folder is meant from where the command was typed.
const typedIn = process.env.npm_lifecycle_event === 'tarballs' ? process.env.INIT_CWD : undefined;
const destination = resolve(typedIn ?? '.', folder);
mkdirSync(destination, { recursive: true });

const filters = published.map(({ name }) => `--filter=${name}`);

function pnpm(...args) {
  const script = join(root, 'scripts/pnpm.mjs');
  const { status } = spawnSync(process.execPath, [script, ...args], { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

// An install from a git URL has no lockfile. The lowest version of each range is the nearest thing to one.
const pinned = existsSync(join(root, 'pnpm-lock.yaml'))
  ? ['--frozen-lockfile']
  : ['--no-frozen-lockfile', '--config.resolution-mode=lowest-direct'];
// Only the tests need a native module, so packing needs no compiler.
pnpm('install', ...pinned, '--prefer-offline', '--ignore-scripts', '--filter=kaal-monorepo', ...filters);
pnpm(...filters, 'run', 'build');
// Unlike npm, pnpm turns each workspace: range into a version.
pnpm(...filters, 'pack', `--pack-destination=${STAGE}`);

for (const { name, version } of published) {
  const file = `${name.slice(1).replace('/', '-')}-${version}.tgz`;
  copyFileSync(join(root, STAGE, file), join(destination, file));
}
console.log(`Packed ${published.length} packages into ${destination}`);
