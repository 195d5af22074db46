import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { freePort } from '@kaal/test-servers';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../docs/pages.fixture';
import { runtimePath } from '../runtimes/programs.fixture';
import { expectDeclared, serve } from './pages.fixture';
import { snapshot } from './release.fixture';
import { blocksOf, replaced, type UserFolder, userFolder } from './user.fixture';

const manifestOf = (path: string) => JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));
const FOR_A_WORKER = ['cli', 'core', 'dashboard', 'host', 'redis', 'sql'].map((name) => `@kaal/${name}`);
const bun = runtimePath('bun');

const top = realpathSync(mkdtempSync(join(tmpdir(), 'kaal-from-git-')));
let env: Record<string, string>;
let registry: string;

beforeAll(async () => {
  registry = (await userFolder(top).run('npm', ['config', 'get', 'registry'])).trim().replace(/\/$/, '');
  env = {
    KAAL_GIT_URL: `git+${await snapshot(join(top, 'origin'))}`,
    XDG_CACHE_HOME: join(top, 'cache'),
    // As in a pipeline or an image, where package managers are at their strictest.
    CI: 'true',
    YARN_ENABLE_TELEMETRY: '0',
    DO_NOT_TRACK: '1',
  };
});
afterAll(() => rmSync(top, { recursive: true, force: true }));

const sh = (folder: UserFolder, script: string) => folder.run('sh', ['-ec', script]);

/** The commands in a package manager's row of docs/install.md. */
function documented(manager: string): string {
  const row = readFileSync(join(ROOT, 'docs/install.md'), 'utf8').match(new RegExp(`^\\| ${manager} +\\|(.*)`, 'm'));
  return [...(row?.[1] ?? '').matchAll(/`(.*?)`/g)].map(([, command]) => command).join('\n');
}

/** A PATH that has this package's commands. */
async function pathWith(spec: string) {
  const tools = userFolder(mkdtempSync(join(top, 'tools-')));
  await tools.run('npm', ['install', '--prefix', '.', spec]);
  return `${tools.path}/node_modules/.bin:${(await sh(tools, 'echo $PATH')).trim()}`;
}

/** Bun takes no file: URL. Git needs no more than a file server. */
async function overHttp() {
  const git = join(top, 'origin/.git');
  await userFolder(git).run('git', ['update-server-info']);
  const server = createServer(({ url = '' }, response) => {
    readFile(join(git, new URL(url, 'http://localhost').pathname.replace('/kaal.git', ''))).then(
      (bytes) => response.end(bytes),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `git+http://127.0.0.1:${(server.address() as AddressInfo).port}/kaal.git`;
}

/** A fresh clone, with no node_modules, no build of Kaal and no way to its repository. */
async function teammate(app: UserFolder, variables: object) {
  const commit = 'git -c user.name=kaal -c user.email=kaal@example.invalid -c commit.gpgsign=false commit -qnm App';
  await sh(app, `git init -q; git add -A; ${commit}; git clone -q . '${app.path}-clone'`);
  await expect(sh(app, "git grep -lE 'kaal-monorepo|kaal-from-git-'")).rejects.toThrow(/kaal-from-git-'\s*$/);
  return userFolder(`${app.path}-clone`, { ...variables, XDG_CACHE_HOME: `${app.path}-cache` });
}

const MANAGERS = {
  npm: { kaal: 'npx kaal', clean: 'npm ci', variables: async () => ({}) },
  pnpm: {
    kaal: 'pnpm kaal',
    clean: 'pnpm install --frozen-lockfile',
    variables: async () => ({ PATH: await pathWith(manifestOf(ROOT).packageManager) }),
  },
  'Yarn 1': {
    kaal: 'yarn kaal',
    clean: 'yarn install --frozen-lockfile',
    variables: async () => ({ PATH: await pathWith('yarn@1.22.22'), YARN_REGISTRY: registry }),
  },
  'Yarn 4': {
    kaal: 'yarn kaal',
    clean: 'yarn install --immutable',
    files: { 'yarn.lock': '' },
    variables: async () => ({
      PATH: await pathWith('@yarnpkg/cli-dist@4.18.1'),
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_ENABLE_GLOBAL_CACHE: 'false',
    }),
  },
  Bun: {
    kaal: 'bun kaal',
    clean: 'bun install --frozen-lockfile',
    variables: async () => ({ PATH: `${dirname(bun ?? '')}:${process.env.PATH}`, KAAL_GIT_URL: await overHttp() }),
  },
};

describe('from a git URL', { timeout: 900_000 }, () => {
  for (const [name, { kaal, clean, files, variables }] of Object.entries(MANAGERS)) {
    test.runIf(name !== 'Bun' || bun)(`${name} installs, and the sample fires, in a clean clone too`, async () => {
      const all = { ...env, ...(await variables()) };
      const app = userFolder(join(top, name.replace(' ', '-')), all);
      const ignored = 'node_modules\n.yarn\n.pnp.*\n*.tgz\n';
      app.write({ '.gitignore': ignored, ...(name !== 'npm' && { 'package.json': { name: 'app' } }), ...files });
      expect(await sh(app, documented(name))).toContain('on the sqlite backend');
      expect(Object.keys(manifestOf(app.path).dependencies)).toEqual([...FOR_A_WORKER, '@libsql/client']);
      expect(await sh(app, `${kaal} tick 2>&1`)).toContain('Hello, world!');

      const clone = await teammate(app, all);
      expect(await sh(clone, `${clean}; ${kaal} tick 2>&1`)).toContain('Hello, world!');
      expect(existsSync(join(`${app.path}-cache`, 'kaal'))).toBe(false);
    });
  }

  test("the README's commands and example run with no server, and a package can be added later", async () => {
    const [app, port] = [userFolder(join(top, 'readme'), env), await freePort()];
    expect(await sh(app, blocksOf('../README.md', 'sh')[0] ?? '')).toContain('http://localhost:3000/kaal/');
    app.write({
      'app.mjs': replaced(blocksOf('../README.md', 'js')[0] ?? '', { 3000: `${port}, '127.0.0.1'`, "'10s'": "'10m'" }),
    });
    const get = await serve(app, port, ['app.mjs']);
    await expectDeclared(get, 'reports:weekly');
    expect(await (await get('api/runs?job=remind')).json()).toMatchObject({
      items: [{ job: 'remind', state: 'waiting' }],
    });

    const vendor = blocksOf('install.md', 'sh').find((block) => block.includes('vendor pg-locks'));
    await sh(app, vendor ?? 'false');
    expect(readdirSync(join(app.path, 'node_modules/@kaal'))).toEqual(expect.arrayContaining(['express', 'pg-locks']));
  });

  test('the source was built once for all of these', () => {
    expect(
      readdirSync(join(top, 'cache/kaal'), { withFileTypes: true }).filter((entry) => entry.isDirectory()),
    ).toHaveLength(1);
  });
});
