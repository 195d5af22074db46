import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { published } from '../published.mjs';

const root = fileURLToPath(new URL('../..', import.meta.url));
const SHARED = [
  'pnpm-workspace.yaml',
  'tsconfig.base.json',
  'tsup.base.ts',
  'scripts/pack.mjs',
  'scripts/pnpm.mjs',
  'scripts/published.mjs',
];
const BUILD_TOOLS = ['@types/node', 'tsup', 'typescript'];
const NOT_SOURCE = /^(\..*|node_modules|dist|fixtures|package\.json)$|\.(test|fixture)\./;

const read = (path) => [path, readFileSync(join(root, path))];

const pathsIn = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) => (entry.isDirectory() ? pathsIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`))
    .sort();

function manifestWith(manifest, isNeeded) {
  const needed = Object.entries(manifest.devDependencies ?? {}).filter(([name]) => isNeeded(name));
  return JSON.stringify({ ...manifest, devDependencies: Object.fromEntries(needed) }, null, 2);
}

function packageSources({ folder, ...manifest }) {
  const path = `packages/${basename(folder)}`;
  const files = pathsIn(path).map(read);
  const code = files.flatMap(([name, content]) => (/\.[cm]?[jt]sx?$/.test(name) ? String(content) : [])).join('\n');
  const imports = [...code.matchAll(/(?:from |import\(|require\()'((?:@[^/']+\/)?[^/']+)/g)].map(([, name]) => name);
  const isImported = (name) => imports.includes(name.replace('@types/', ''));
  return [...files, [`${path}/package.json`, manifestWith(manifest, isImported)]];
}

/** What the published packages are built from, as [path, content]: no test, and no dependency that only tests have. */
export function sources() {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return [
    ['package.json', manifestWith(manifest, (name) => BUILD_TOOLS.includes(name))],
    ...SHARED.map(read),
    ...published.flatMap(packageSources),
  ];
}
