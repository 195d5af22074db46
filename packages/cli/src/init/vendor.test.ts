import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { type Files, filesIn, folderWith, installed, using } from './folder.fixture';
import { setUp } from './set-up';

const NEEDS = {
  cli: ['@kaal/host', '@libsql/client', 'jiti'],
  host: ['@kaal/core'],
  core: [],
  sql: [],
  hono: [],
  amqp: [],
};

function packed(code = 'first') {
  const tarballs = Object.entries(NEEDS).map(([name, needs]) => {
    const data = JSON.stringify({ name: `@kaal/${name}`, ...using(...needs)['package.json'] });
    const tar = createTar([
      { name: 'package/package.json', data },
      { name: 'package/index.js', data: code },
    ]);
    return [`kaal-${name}-${version}.tgz`, gzipSync(tar)];
  });
  return folderWith(Object.fromEntries(tarballs));
}

async function init(files: Files | string, options = {}) {
  const cwd = typeof files === 'string' ? files : folderWith(files);
  const result = await setUp({ from: packed(), ...options }, { cwd, env: {} });
  const text = readFileSync(join(cwd, 'package.json'), 'utf8');
  return { ...result, cwd, text, manifest: JSON.parse(text), kept: readdirSync(join(cwd, 'vendor/kaal')) };
}

test('the packages that the app needs take the place of the source, and need nothing of Kaal from a registry', async () => {
  const { cwd, manifest, install } = await init(using('kaal-monorepo', 'hono', 'pg'));
  expect(Object.keys(manifest.dependencies).join()).toBe(
    '@kaal/cli,@kaal/core,@kaal/hono,@kaal/host,@kaal/sql,hono,pg',
  );
  expect(install).toEqual(['npm', 'install']);
  const path = manifest.dependencies['@kaal/cli'].replace('file:', '');
  const cli = JSON.parse(execFileSync('tar', ['-xOzf', path, 'package/package.json'], { cwd, encoding: 'utf8' }));
  expect(cli.dependencies).toEqual({ jiti: '*' });
  expect(cli.peerDependenciesMeta).toEqual({ '@kaal/host': { optional: true }, '@libsql/client': { optional: true } });
});

test("package.json keeps its layout, and a development tool stays one unless it is another's dependency", async () => {
  const devDependencies = { '@kaal/amqp': '*', '@kaal/core': '*', 'kaal-monorepo': 'git+ssh://host/kaal' };
  const before = JSON.stringify({ name: 'app', devDependencies }, null, '\t').replaceAll('\n', '\r\n');
  const { text, manifest } = await init({ 'package.json': `\uFEFF${before}` });
  expect(text).toMatch(/^{\r\n\t"name": "app",\r\n/);
  expect(manifest.devDependencies).toEqual({ '@kaal/amqp': expect.stringMatching(/^file:vendor\/kaal\//) });
  expect(manifest.dependencies).toHaveProperty(['@kaal/core']);
});

test("the same build keeps its file names, and another replaces the files, but none of the user's", async () => {
  const first = await init({ 'vendor/kaal/mine.tgz': '' });
  expect((await init(first.cwd, { force: true })).kept).toEqual(first.kept);
  const { kept } = await init(first.cwd, { force: true, from: packed('second') });
  expect(kept).toHaveLength(first.kept.length);
  expect(kept.filter((file) => first.kept.includes(file))).toEqual(['.gitignore', 'mine.tgz']);
});

test('a tarball that is missing or damaged is named, and nothing changes', async () => {
  const [cwd, from] = [folderWith(using('express')), packed()];
  const before = filesIn(cwd);
  await expect(init(cwd, { from })).rejects.toThrow(/@kaal\/express could not be read from .*: there is no such file/);
  writeFileSync(join(from, `kaal-core-${version}.tgz`), 'not a tarball');
  await expect(init(cwd, { from })).rejects.toThrow('@kaal/core could not be read');
  expect(filesIn(cwd)).toEqual(before);
});

test('a package that was not kept is never taken from the registry', async () => {
  const { cwd } = await init(installed('@kaal/cli'));
  const again = setUp({ framework: 'hono', force: true }, { cwd, env: {} });
  await expect(again).rejects.toThrow('vendor/kaal lacks @kaal/hono');
});

test('it says what would keep the tarballs from a clone or an image', async () => {
  const cwd = folderWith({ '.gitignore': 'vendor/\n', Dockerfile: 'COPY package*.json ./\nRUN npm ci\n' });
  execFileSync('git', ['init', '--quiet'], { cwd });
  expect((await init(cwd)).advice).toEqual([
    expect.stringContaining('git add --force vendor/kaal'),
    expect.stringContaining('COPY vendor/kaal vendor/kaal'),
  ]);
});
