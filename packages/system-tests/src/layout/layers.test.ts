import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const packages = fileURLToPath(new URL('../../..', import.meta.url));

/** Lowest first. A file imports from its own layer and those below. Folders that share a line do not see each other. */
const LAYERS = {
  core: [
    ['basics'],
    ['timing'],
    ['model/runs'],
    ['model/jobs', 'threads'],
    ['model/schedules'],
    ['storage'],
    ['node'],
    ['services/loop.ts', 'services/lose-runs.ts', 'services/enqueueing'],
    ['services/steps'],
    ['services/working'],
    ['services/scheduling'],
    ['services/upkeep'],
    ['services/alerts'],
    ['engine'],
    ['facade'],
    ['index.ts', 'entries', 'testing'],
  ],
  sql: [
    ['format'],
    ['drivers'],
    ['options.ts'],
    ['query'],
    ['store'],
    ['postgres', 'mysql', 'sqlite'],
    ['sql-backend.ts'],
    ['index.ts'],
  ],
};

/** Each source file of a package, with the source files that it imports, types included. */
function importsOf(name) {
  const root = join(packages, name, 'src');
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /\.tsx?$/.test(file) && !/\.(test|fixture)\.|(^|\/)fixtures\//.test(file));
  const resolve = (from, path) =>
    ['.ts', '.tsx', '/index.ts'].map((end) => posix.join(from, '..', path) + end).filter((to) => files.includes(to));
  return new Map(
    files.map((file) => {
      const found = readFileSync(join(root, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']*)'/g);
      return [file, [...found].flatMap(([, path]) => resolve(file, path))];
    }),
  );
}

function cyclesIn(imports) {
  const [cycles, done] = [[], new Set()];
  const visit = (file, path) => {
    if (path.includes(file)) return void cycles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (done.has(file)) return;
    for (const next of imports.get(file)) visit(next, [...path, file]);
    done.add(file);
  };
  for (const file of imports.keys()) visit(file, []);
  return cycles;
}

function faultsIn(imports, layers) {
  const folderOf = (file) => layers.flat().find((folder) => file === folder || file.startsWith(`${folder}/`));
  const height = (file) => layers.findIndex((layer) => layer.includes(folderOf(file)));
  return [...imports].flatMap(([file, targets]) => {
    if (height(file) === -1) return [`${file} is in no layer`];
    const wrong = targets.filter((to) => folderOf(to) !== folderOf(file) && height(to) >= height(file));
    return wrong.map((to) => `${file} imports ${to}`);
  });
}

test.for(Object.keys(LAYERS))('imports in %s point down', (name) => {
  expect(faultsIn(importsOf(name), LAYERS[name])).toEqual([]);
});

test.for(readdirSync(packages).filter((name) => existsSync(join(packages, name, 'src'))))(
  'no file of %s imports itself through others',
  (name) => expect(cyclesIn(importsOf(name))).toEqual([]),
);

test('an upward import, a sideways one, a stray file and a cycle are each found', () => {
  const imports = new Map(Object.entries({ 'a/x': ['b/y'], 'b/y': ['a/x', 'c/z'], 'c/z': [], loose: [] }));
  expect(faultsIn(imports, [['a'], ['b', 'c']])).toEqual([
    'a/x imports b/y',
    'b/y imports c/z',
    'loose is in no layer',
  ]);
  expect(cyclesIn(imports)).toEqual(['a/x → b/y → a/x']);
});
