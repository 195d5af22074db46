import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { type Files, filesIn, folderWith, installed, using } from './folder.fixture';
import { runInstall, showCommand } from './install';
import { type SetUpOptions, setUp } from './set-up';

async function init(files: Files, options: SetUpOptions = {}, env = {}) {
  const cwd = folderWith(files);
  return { ...(await setUp(options, { cwd, env })), files: filesIn(cwd) };
}

const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');

describe('detection', () => {
  test.each<[Files, object]>([
    [{}, { framework: 'none', backend: 'sqlite', packageManager: 'npm' }],
    [using('express', 'ioredis'), { framework: 'express', backend: 'redis' }],
    [using('fastify', 'mysql2'), { framework: 'fastify', backend: 'mysql' }],
    [using('hono', 'better-sqlite3'), { framework: 'hono', backend: 'sqlite' }],
    [using('express', 'next', 'redis', 'postgres'), { framework: 'next', backend: 'postgres' }],
    [{ 'package.json': '\uFEFF{"devDependencies":{"hono":"4"}}' }, { framework: 'hono' }],
    [{ 'package.json': utf16('{"dependencies":{"hono":"4"}}') }, { framework: 'hono' }],
    [{ ...using('pg'), '.env': 'export DATABASE_URL="mysql://db/a"\r\n' }, { backend: 'mysql' }],
    [{ '.env': '# DATABASE_URL=postgres://db/a' }, { backend: 'sqlite' }],
    [{ '.env/bin/python': '' }, { backend: 'sqlite' }],
    [{ '.env.local': 'KV_URL=rediss://db' }, { backend: 'redis', variable: { name: 'KV_URL', file: '.env.local' } }],
    [{ 'pnpm-lock.yaml': '' }, { packageManager: 'pnpm' }],
    [{ 'yarn.lock': '' }, { packageManager: 'yarn' }],
    [{ 'bun.lock': '' }, { packageManager: 'bun' }],
    [{ 'package.json': { packageManager: 'yarn@4.1.0' }, 'package-lock.json': '' }, { packageManager: 'yarn' }],
  ])('finds what is in use, case %#', async (files, expected) => {
    expect(await init(files)).toMatchObject(expected);
  });

  test("a workspace's lockfile wins over the package manager that ran the command", async () => {
    const env = { npm_config_user_agent: 'yarn/1.22.0 npm/? node/v20' };
    const top = folderWith({ 'pnpm-lock.yaml': '', 'apps/web/package.json': {} });
    expect((await setUp({}, { cwd: join(top, 'apps/web'), env })).packageManager).toBe('pnpm');
    expect((await init({}, {}, env)).packageManager).toBe('yarn');
  });

  test('flags win, and a variable that holds another kind of URL is left alone', async () => {
    const env = { DATABASE_URL: 'mysql://db/a' };
    expect(await init(using('express'), { framework: 'none', backend: 'postgres' }, env)).toMatchObject({
      add: [],
      variable: { name: 'POSTGRES_URL', isSet: false },
    });
  });

  test('a password is neither copied nor reported', async () => {
    const { files, ...result } = await init({ ...using(), '.env': 'DATABASE_URL=postgres://u:s3cret@db/a' });
    expect(files['kaal.config.js']).toContain('process.env.DATABASE_URL');
    expect(JSON.stringify([result, { ...files, '.env': '' }])).not.toContain('s3cret');
  });
});

describe('layout', () => {
  const esm = { 'package.json': { type: 'module' } };
  const cjs = { 'package.json': {} };
  const ts = (compilerOptions = {}) => ({ 'tsconfig.json': { compilerOptions } });
  const src = { 'src/main': '' };
  test.each<[string, string, Files]>([
    ['kaal.config.mjs', "import scheduler from './kaal.config.mjs';", {}],
    ['kaal.config.js', "import scheduler from '../kaal.config.js';", { ...esm, ...src }],
    ['kaal.config.js', "const scheduler = require('./kaal.config.js');", cjs],
    ['kaal.config.ts', "import scheduler from './kaal.config.js';", { ...esm, ...ts() }],
    ['kaal.config.ts', "import scheduler from './kaal.config';", { ...cjs, 'tsconfig.json': '{ // "rootDir": "x"\n}' }],
    [
      'kaal.config.ts',
      "import scheduler from './kaal.config.ts';",
      { ...esm, ...ts({ allowImportingTsExtensions: true }) },
    ],
    ['src/kaal.ts', "import scheduler from './kaal.js';", { ...esm, ...ts(), ...src }],
    ['server/kaal.ts', "import scheduler from './kaal';", { ...cjs, ...ts({ rootDir: './server/' }) }],
    ['kaal.config.ts', "import scheduler from './kaal.config';", { ...cjs, ...ts({ rootDir: '../..' }) }],
  ])('%s is reached by %s', async (path, line, files) => {
    const result = await init(files, { framework: 'express' });
    expect(result.files[path]).toContain('createKaal(');
    expect(result.add[0]?.lines).toContain(line);
  });

  test.each<[string, string, Files]>([
    ['lib/kaal.js', '../kaal.config.mjs', { 'app/page.js': '' }],
    ['src/lib/kaal.ts', '../../kaal.config', { ...esm, ...ts(), 'src/app/page.tsx': '' }],
  ])("Next's %s imports %s", async (where, specifier, files) => {
    const { add } = await init(files, { framework: 'next' });
    expect(add[0]).toEqual({ where, lines: expect.arrayContaining([`import scheduler from '${specifier}';`]) });
  });
});

describe('existing files', () => {
  test.each(['kaal.config.js', 'kaal.config.cjs', 'config/scheduler.yml'])('%s stops it whole', async (path) => {
    const cwd = folderWith({ ...using(), '.gitignore': '', [path]: 'mine' });
    const before = filesIn(cwd);
    const refusal = { code: 'CONFLICT', message: expect.stringContaining(path) };
    await expect(setUp({}, { cwd, env: {} })).rejects.toMatchObject(refusal);
    expect(filesIn(cwd)).toEqual(before);
  });

  test('--force replaces them, and leaves one config', async () => {
    const { changes } = await init({ ...using(), 'kaal.config.ts': '', 'config/scheduler.yml': '' }, { force: true });
    expect(changes).toEqual([
      { action: 'created', path: 'kaal.config.js' },
      { action: 'replaced', path: 'config/scheduler.yml' },
      { action: 'removed', path: 'kaal.config.ts' },
    ]);
  });

  test.each([
    ['dist', 'dist\n.kaal/\n'],
    ['dist\r\n', 'dist\r\n.kaal/\r\n'],
    ['/.kaal\r\ndist', '/.kaal\r\ndist'],
  ])('a .gitignore of %j becomes %j', async (before, after) => {
    expect((await init({ '.gitignore': before })).files['.gitignore']).toBe(after);
  });

  test('a broken package.json, or a file where a folder must go, is named', async () => {
    await expect(init({ 'package.json': '{' })).rejects.toThrow(/package\.json is not valid/);
    await expect(init({ config: '' })).rejects.toThrow(/could not be written.*config/);
  });

  test('a prompt that is cancelled changes nothing, and one that is answered decides', async () => {
    const cwd = folderWith({});
    await expect(setUp({}, { cwd, env: {}, ask: () => Promise.reject(new Error('no')) })).rejects.toThrow('no');
    expect(filesIn(cwd)).toEqual({});
    await setUp({}, { cwd, env: {}, ask: async (_, detected) => ({ ...detected, backend: 'memory' }) });
    expect(filesIn(cwd)['kaal.config.mjs']).toContain('memoryBackend()');
  });
});

describe('installing', () => {
  const own = ['@kaal/cli', '@kaal/core', '@kaal/sql'];
  const fresh = own.map((name) => `${name}@${version}`).join(' ');
  const vendored = { dependencies: { '@kaal/cli': 'file:my vendor/kaal-cli-0.3.0.tgz', hono: '4' } };
  test.each<[string | undefined, Files]>([
    [`npm install ${fresh} @libsql/client`, {}],
    [`yarn add ${fresh}`, { ...using('postgres'), 'yarn.lock': '' }],
    [`pnpm add -w ${fresh}`, { ...using('better-sqlite3'), 'pnpm-workspace.yaml': '' }],
    ['npm install @libsql/client', installed(...own, '@libsql/client')],
    ['npm install', using(...own, 'pg')],
    [undefined, { ...using('pg'), ...installed(...own, 'pg') }],
    [
      "npm install 'file:my vendor/kaal-hono-0.3.0.tgz' @libsql/client",
      { 'package.json': vendored, ...installed(...own) },
    ],
  ])('the command is %s', async (expected, files) => {
    const { install } = await init(files);
    expect(install && showCommand(install)).toBe(expected);
  });

  test('a failed install says how to finish', () => {
    const cwd = folderWith({});
    expect(() => runInstall([process.execPath, '-e', 'process.exit(3)'], cwd, {})).toThrow(/install failed.*To finish/);
    expect(() => runInstall(['pnpm', 'add', 'pg'], cwd, { PATH: cwd })).toThrow(/could not be started.*pnpm add pg/);
  });
});
