import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { importDriver } from './import-driver';

function folderWithDriver(source: string) {
  const folder = mkdtempSync(join(tmpdir(), 'kaal-driver-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules/a-driver'), { recursive: true });
  writeFileSync(join(folder, 'node_modules/a-driver/index.js'), source);
  writeFileSync(join(folder, 'main.js'), '');
  return folder;
}

test('looks beside the caller, then in the working directory, then beside the entry script', async () => {
  const [caller = '', app = '', command = ''] = ['caller', 'app', 'command'].map((name) =>
    folderWithDriver(`exports.from = '${name}';`),
  );
  const from = pathToFileURL(join(caller, 'main.js')).href;
  const { argv } = process;
  symlinkSync(join(command, 'main.js'), join(app, 'link'));
  process.argv = ['node', join(app, 'link')];
  onTestFinished(() => {
    process.argv = argv;
    vi.restoreAllMocks();
  });

  expect(await importDriver('a-driver')).toEqual({ from: 'command', default: { from: 'command' } });
  vi.spyOn(process, 'cwd').mockReturnValue(app);
  expect(await importDriver('a-driver')).toMatchObject({ from: 'app' });
  expect(await importDriver('a-driver', undefined, from)).toMatchObject({ from: 'caller' });
});

test.each([
  ['absent-driver/promise', undefined, 'npm install absent-driver\n'],
  ['@absent/driver/node', undefined, 'npm install @absent/driver\n'],
  ['absent-driver', 'absent-driver other', 'npm install absent-driver other\n'],
])('gives the install command for %s', async (name, install, command) => {
  await expect(importDriver(name, install)).rejects.toMatchObject({
    code: 'MISSING_DRIVER',
    message: expect.stringContaining(command),
  });
});

test("passes on a broken driver's own error", async () => {
  const from = join(folderWithDriver("require('its-dependency');"), 'main.js');
  await expect(importDriver('a-driver', undefined, from)).rejects.toThrow("Cannot find module 'its-dependency'");
});
