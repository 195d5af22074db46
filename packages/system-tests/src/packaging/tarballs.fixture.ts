import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expect, test } from 'vitest';
import type { Release } from './release.fixture';
import { REPOSITORY } from './user.fixture';

const manifestOf = (name: string) => join(REPOSITORY, 'packages', name, 'package.json');
const PUBLISHED = readdirSync(join(REPOSITORY, 'packages')).filter(
  (name) => existsSync(manifestOf(name)) && !JSON.parse(readFileSync(manifestOf(name), 'utf8')).private,
);

export function tarballTests(release: () => Release) {
  test.each(PUBLISHED)('%s is installed as a copy, and passes publint and attw', async (name) => {
    const folder = join(release().first.path, 'node_modules/@kaal', name);
    expect(realpathSync(folder)).toBe(folder);
    const bytes = new Uint8Array(readFileSync(release().tarball(name)));
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
    const types = await checkPackage(createPackageFromTarballData(bytes));
    // The command has nothing to import, and so no types.
    expect(types.types ? types.problems : 'untyped').toEqual(name === 'cli' ? 'untyped' : []);
  });

  test('every entry point loads by import and by require, with the same names', async () => {
    const entries = PUBLISHED.flatMap((name) =>
      Object.keys(JSON.parse(readFileSync(manifestOf(name), 'utf8')).exports)
        .filter((path) => path !== './package.json')
        .map((path) => `@kaal/${name}${path.slice(1)}`),
    );
    const script = `(async () => {
      for (const entry of ${JSON.stringify(entries)}) {
        assert.deepEqual(Object.keys(require(entry)).sort(), Object.keys(await import(entry)), entry);
        console.log(entry);
      }
    })()`;
    const loaded = await release().first.node('--no-experimental-require-module', '-e', script);
    expect(loaded.trim().split('\n')).toEqual(entries);
  });
}
