import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { available, backendUrl, freePort, until } from '@kaal/test-servers';
import { build, transformSync } from 'esbuild';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import type { Release } from './release.fixture';
import { blocksOf, replaced, TSC, type UserFolder } from './user.fixture';

const KAAL_TOKEN = 'a-token-for-the-packaging-tests';
const headers = { authorization: `Bearer ${KAAL_TOKEN}` };
const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

const READING_PAGE = {
  'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
  'app/page.js': `import { getKaal } from '../lib/kaal';
    const kaal = getKaal();
    export default async () => <p>{(await kaal.schedules.list()).items.map(({ key }) => key).join()}</p>;`,
};

async function urlOf(backend: 'redis' | 'postgres') {
  const server = await backendUrl(backend);
  onTestFinished(() => server.stop());
  return server.url;
}

export async function serve(folder: UserFolder, port: number, args: string[], env = {}) {
  const base = `http://127.0.0.1:${port}/kaal`;
  const KAAL_NAMESPACE = `packaging-${port}-${Date.now()}`;
  await folder.serve(args, `${base}/health`, { KAAL_TOKEN, KAAL_NAMESPACE, PORT: String(port), ...env });
  return (path: string) => fetch(`${base}/${path}`, { headers });
}

export async function expectDeclared(get: (path: string) => Promise<Response>, key: string) {
  await until(async () => (await (await get('api/schedules')).text()).includes(`"key":"${key}"`), { label: key });
  expect((await get('health')).status).toBe(200);
  expect((await get('')).headers.get('content-type')).toContain('text/html');
}

/** Only the addresses are changed, to those of the test's own servers. */
function writeExample(folder: UserFolder, page: string, addresses: Record<string, string>) {
  const code = replaced(blocksOf(page, 'ts')[0] ?? '', addresses);
  folder.write({ 'app.mjs': transformSync(code, { loader: 'ts' }).code });
}

export function expressTests(release: () => Release) {
  let app: UserFolder;
  beforeAll(async () => {
    app = await release().installPage('express');
  }, 600_000);

  test.skipIf(!available('redis'))("the page's example runs", async () => {
    const port = await freePort();
    writeExample(app, 'express.md', { 'redis://localhost:6379': await urlOf('redis'), 3000: `${port}, '127.0.0.1'` });
    await expectDeclared(await serve(app, port, ['app.mjs']), 'reports:weekly');
  });

  test('Kaal adds under 5 MB, and no package but its own', () => {
    const folder = join(app.path, 'node_modules/@kaal');
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    expect(files.reduce((bytes, file) => bytes + statSync(join(folder, file)).size, 0)).toBeLessThan(5_000_000);
    const manifests = readdirSync(folder).map((name) => readFileSync(join(folder, name, 'package.json'), 'utf8'));
    const needed = manifests.flatMap((text) => Object.keys(JSON.parse(text).dependencies ?? {}));
    expect(needed.filter((name) => !name.startsWith('@kaal/'))).toEqual([]);
    expect(existsSync(join(app.path, 'node_modules/drizzle-orm'))).toBe(false);
  });

  test.each([
    ['pg', 'postgres'],
    ['mysql2', 'mysql'],
    ['@libsql/client', 'file'],
  ])('%s is not installed, and its URL gives the command', async (driver, scheme) => {
    expect(existsSync(join(app.path, 'node_modules', driver))).toBe(false);
    const url = scheme === 'file' ? 'file:kaal.db' : `${scheme}://127.0.0.1:${await freePort()}/app`;
    const script = `const { createKaal, sqlBackend } = require('@kaal/express');
      createKaal({ backend: sqlBackend('${url}') }).migrate().catch((error) => console.log(error.code, error.message));`;
    expect(await app.node('-e', script)).toMatch(new RegExp(`^MISSING_DRIVER .*Run: npm install ${driver}\n`));
  });

  test.skipIf(!available('redis')).each(['cjs', 'esm'] as const)(
    'a bundle as %s runs alone, with its dashboard',
    async (format) => {
      const alone = release().project(`bundle-${format}`);
      const file = format === 'esm' ? 'app.mjs' : 'app.cjs';
      // Express and ioredis are CommonJS, so any ESM bundle of them needs this.
      const banner =
        "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);";
      const { warnings } = await build({
        stdin: { contents: readFileSync(fixture('bundled.mjs'), 'utf8'), resolveDir: app.path },
        outfile: join(alone.path, file),
        bundle: true,
        minify: true,
        platform: 'node',
        format,
        banner: { js: format === 'esm' ? banner : '' },
      });
      expect(warnings).toEqual([]);
      const get = await serve(alone, await freePort(), [file], { REDIS_URL: await urlOf('redis') });
      expect(await (await get('tick')).json()).toMatchObject({ succeeded: 1 });
      const page = await app.node('-e', "process.stdout.write(require('@kaal/dashboard').pages.dashboard.html)");
      expect(page).toContain('<script');
      expect(await (await get('')).text()).toBe(page);
    },
  );

  describe('with types', () => {
    beforeAll(
      () => app.run('npm', ['install', '--save-dev', '@types/express', '@types/node@20']).then(() => {}),
      600_000,
    );

    test('ESM and CommonJS type-check under node16, and share one configure() instance', async () => {
      const files = ['both-formats.mts', 'both-formats.cts'];
      for (const file of files) cpSync(fixture(file), join(app.path, file));
      await app.node(TSC, '--module', 'node16', '--target', 'es2022', '--strict', ...files);
      expect(JSON.parse(await app.node('both-formats.mjs'))).toEqual({ twoCopies: true, shared: true, succeeded: 1 });
    });
  });
}

export function otherPageTests(release: () => Release) {
  test.skipIf(!available('postgres'))("Fastify's example runs", async () => {
    const [app, port] = [await release().installPage('fastify'), await freePort()];
    writeExample(app, 'fastify.md', { 3000: String(port) });
    await expectDeclared(
      await serve(app, port, ['app.mjs'], { DATABASE_URL: await urlOf('postgres') }),
      'reports:weekly',
    );
  });

  test('the getting-started page runs', async () => {
    const app = release().project('getting-started');
    const kaal = join(release().first.path, 'node_modules/.bin/kaal');
    const built = { 'npx --yes "$KAAL_GIT_URL" vendor': `'${kaal}' vendor --from '${release().tarballs}'` };
    await app.run('sh', ['-ec', replaced(blocksOf('getting-started.md', 'sh')[0] ?? '', built)]);
    app.write({ 'app.mjs': blocksOf('getting-started.md', 'ts')[0] ?? '' });
    await expectDeclared(await serve(app, await freePort(), ['app.mjs']), 'greetings');
  });

  test("Hono's example runs", async () => {
    const [app, port] = [await release().installPage('hono'), await freePort()];
    writeExample(app, 'hono.md', { 'serve(app)': `serve({ fetch: app.fetch, hostname: '127.0.0.1', port: ${port} })` });
    await expectDeclared(await serve(app, port, ['app.mjs']), 'stock:sync');
  });

  test.skipIf(!available('postgres')).each([15, 16])(
    "Next %i's example builds and runs, and so do the lines from init",
    async (major) => {
      const tools = [`next@${major}`, 'react', 'react-dom', 'typescript@5', '@types/react', '@types/node@20'];
      const app = await release().installPage('next', release().tarball('cli'), ...tools);
      const next = 'node_modules/next/dist/bin/next';
      const env = { DATABASE_URL: await urlOf('postgres') };
      const buildAndCheck = async (key: string) => {
        await app.node(next, 'build');
        const port = await freePort();
        await expectDeclared(await serve(app, port, [next, 'start', '--hostname', '127.0.0.1'], env), key);
        return port;
      };
      // Each block's first line is a comment that names its file.
      const blocks = blocksOf('next.md', 'ts', 'js').slice(0, 3);
      app.write(Object.fromEntries(blocks.map((code) => [code.slice(3, code.indexOf('\n')).trim(), code])));
      // Built with no token and no database, though a page reads the instance.
      app.write(READING_PAGE);
      const port = await buildAndCheck('sitemap:rebuild');
      expect(await (await fetch(`http://127.0.0.1:${port}`)).text()).toContain('<p>sitemap:rebuild</p>');

      const { add } = JSON.parse(await app.run('npx', ['kaal', 'init', '--json']));
      for (const { where, lines } of add) app.write({ [where]: lines.join('\n') });
      // With webpack, Next ships no file that only an installed package reads, so the docs say to list it.
      const listing = blocksOf('next.md', 'js').find((code) => code.includes('outputFileTracingIncludes')) ?? '';
      app.write({ 'next.config.mjs': major === 15 ? listing : "export default { output: 'standalone' };" });
      await buildAndCheck('hello');
      const shipped = (path: string) => existsSync(join(app.path, '.next/standalone', path));
      expect([shipped('config/scheduler.yml'), shipped('.kaal')]).toEqual([true, false]);
    },
  );
}
