import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, folderWith, using } from './folder.fixture';
import { setUp } from './set-up';

test('an app gets a token of its own, which is private, ignored by git, not shown, and kept by --force', async () => {
  const cwd = folderWith(using('express'));
  const result = await setUp({}, { cwd, env: {} });
  const files = filesIn(cwd);
  const [, token = ''] = /^KAAL_TOKEN=(\w{64})\n$/.exec(files['.kaal/token.env'] ?? '') ?? [];
  expect(JSON.stringify([result, { ...files, '.kaal/token.env': '' }])).not.toContain(token);
  expect([statSync(join(cwd, '.kaal/token.env')).mode & 0o777, files['.kaal/.gitignore']]).toEqual([0o600, '*\n']);
  await setUp({ force: true }, { cwd, env: {} });
  expect(filesIn(cwd)).toEqual(files);
});

test("the app's own token and port are used", async () => {
  const cwd = folderWith({ ...using('@nestjs/core', 'express'), '.env': 'PORT=8080\nKAAL_TOKEN=mine' });
  expect(await setUp({}, { cwd, env: {} })).toMatchObject({
    framework: 'nest',
    dashboard: { url: 'http://localhost:8080/kaal/', tokenFile: '.env' },
  });
  expect(filesIn(cwd)['kaal.config.js']).toContain("loadEnvFile('.env')");
  expect(filesIn(cwd)).not.toHaveProperty(['.kaal/token.env']);
});
