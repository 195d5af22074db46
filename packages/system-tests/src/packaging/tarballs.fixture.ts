import { readFileSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expect, test } from 'vitest';
import { published } from '../../../../scripts/published.mjs';
import type { Release } from './release.fixture';

export function tarballTests(release: () => Release) {
  test.each(published.map(({ folder }) => basename(folder)))(
    '%s is installed as a copy, and passes publint and attw',
    async (name) => {
      const folder = join(release().first.path, 'node_modules/@kaal', name);
      expect(realpathSync(folder)).toBe(folder);
      const bytes = new Uint8Array(readFileSync(release().tarball(name)));
      const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
      expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
      const types = await checkPackage(createPackageFromTarballData(bytes));
      // The command has nothing to import, and so no types.
      expect(types.types ? types.problems : 'untyped').toEqual(name === 'cli' ? 'untyped' : []);
    },
  );

  test('every entry point loads by import and by require, with the same names', async () => {
    // Nest 12 is ESM only, and this run may not require that.
    await release().first.run('npm', ['install', '@nestjs/common@11', '@nestjs/core@11', '@nestjs/schedule@6']);
    // An app that imports the table definitions has Drizzle of its own.
    await release().first.run('npm', ['install', 'drizzle-orm']);
    const entries = published.flatMap(({ name, exports }) =>
      Object.keys(exports)
        .filter((path) => path !== './package.json')
        .map((path) => `${name}${path.slice(1)}`),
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
