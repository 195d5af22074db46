import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { available, backendUrl, freePort, until } from '@kaal/test-servers';
import { expect, onTestFinished, test } from 'vitest';
import { gaps, startNode, timesAfter } from './child.fixture';

const DEMO = fileURLToPath(new URL('../../../../apps/next', import.meta.url));
const NEXT = join(DEMO, 'node_modules/next/dist/bin/next');
const SLOW = 400_000;
const REBUILT = 'rebuilt the sitemap for';
const token = randomUUID();
const headers = { authorization: `Bearer ${token}` };

function scratch(parent: string): string {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'kaal-next-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** A copy of the demo that can be edited, inside it so that it finds the same packages. */
function copyDemo(files: Record<string, string> = {}): string {
  const folder = scratch(join(DEMO, '.kaal'));
  for (const name of ['src', 'package.json', 'tsconfig.json']) {
    cpSync(join(DEMO, name), join(folder, name), { recursive: true });
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

const config = (settings = {}) => ({
  'next.config.mjs': `export default ${JSON.stringify({ typescript: { ignoreBuildErrors: true }, ...settings })};`,
});

async function backend(name) {
  const { url, stop } = await backendUrl(name);
  onTestFinished(stop);
  return url;
}

async function build(cwd: string, env): Promise<string> {
  const { ended, output } = startNode([NEXT, 'build'], { cwd, env });
  expect(await ended, output()).toEqual({ code: 0, signal: null });
  return output();
}

async function serve(args: string[], cwd: string, env) {
  const port = await freePort();
  const node = startNode(args, { cwd, env: { ...env, KAAL_TOKEN: token, PORT: port, HOSTNAME: '127.0.0.1' } });
  return { ...node, cwd, url: `http://127.0.0.1:${port}` };
}

/** Waits until each process's routes list this many nodes. */
async function expectNodes(nodes, count: number, path = '/kaal') {
  for (const { url, output } of nodes) {
    const ids = async () => (await (await fetch(`${url}${path}/api/nodes`, { headers })).text()).match(/"id":/g);
    await until(async () => (await ids())?.length === count, { timeout: 180_000 }).catch((error) => {
      throw new Error(`${error.message}\n${output()}`);
    });
  }
}

async function more(words: string, nodes, count: number) {
  const enough = timesAfter(words, nodes).length + count;
  await until(() => timesAfter(words, nodes).length >= enough, { timeout: 90_000 });
}

test('in development, two processes fire once, and an edit replaces the schedule', { timeout: SLOW }, async () => {
  const env = { KAAL_BACKEND_URL: await backend('sqlite') };
  const args = [NEXT, 'dev', '--hostname', '127.0.0.1'];
  const nodes = [await serve(args, copyDemo(), env), await serve(args, copyDemo(), env)];
  await expectNodes(nodes, 2);
  await more(REBUILT, nodes, 2);

  for (const { cwd, url, output } of nodes) {
    const file = join(cwd, 'src/lib/kaal.ts');
    const edited = readFileSync(file, 'utf8').replace('rebuilt the sitemap', 'edited');
    writeFileSync(file, edited.replace('(kaal) => {', "(kaal) => { console.log('set up again');"));
    await until(async () => (await fetch(`${url}/kaal/health`)).ok && output().includes('set up again'), {
      timeout: 90_000,
    });
  }
  await more('edited for', nodes, 1);
  const before = timesAfter(REBUILT, nodes);
  await more('edited for', nodes, 2);

  expect(timesAfter(REBUILT, nodes)).toEqual(before);
  expect(gaps(timesAfter(`(?:${REBUILT}|edited for)`, nodes))).toEqual([2_000]);
  await expectNodes(nodes, 2);
  expect(nodes.map(({ output }) => output()).join()).not.toContain('already registered');
});

test('in production, the build and the edge runtime start nothing, and two processes fire once', {
  timeout: SLOW,
}, async () => {
  const env = { KAAL_BACKEND_URL: await backend('sqlite') };
  const cwd = copyDemo({
    ...config(),
    'src/app/edge/route.ts': `import { getKaal } from '../../lib/kaal';
      export const runtime = 'edge';
      export function GET() { try { getKaal(); } catch (error) { return new Response(error.code); } }`,
  });
  expect(await build(cwd, env)).not.toMatch(/Node\.js (module|API)|Module not found|unexpected file/i);
  expect(existsSync(fileURLToPath(env.KAAL_BACKEND_URL))).toBe(false);

  const args = [NEXT, 'start', '--hostname', '127.0.0.1'];
  const nodes = [await serve(args, cwd, env), await serve(args, cwd, env)];
  await expectNodes(nodes, 2);
  const [{ url }] = nodes;
  expect(await (await fetch(`${url}/edge`)).text()).toBe('UNSUPPORTED');
  expect(await (await fetch(url)).text()).toContain('<h1>Posts</h1>');
  expect((await fetch(`${url}/kaal/tick`)).status).toBe(401);
  expect((await fetch(`${url}/kaal/tick`, { headers })).status).toBe(200);
  await expectDashboard(`${url}/kaal/`);
  await more(REBUILT, nodes, 3);
  expect(gaps(timesAfter(REBUILT, nodes))).toEqual([2_000]);

  const cutOff = await serve(args, cwd, { KAAL_BACKEND_URL: `postgres://127.0.0.1:${await freePort()}/blog` });
  await cutOff.printed('Kaal could not start');
  // Whether Next exits or answers 500 depends on its version.
  expect(await fetch(cutOff.url).then(({ status }) => status, String)).not.toBe(200);
});

/** Next redirects away from a trailing slash, and the page must still load. */
async function expectDashboard(address: string) {
  const page = await fetch(address, { headers });
  expect([page.status, page.headers.get('content-type')]).toEqual([200, expect.stringContaining('text/html')]);
}

test.runIf(available('redis'))(
  'standalone output runs elsewhere with only its own driver, under a basePath, and drains before Next exits',
  { timeout: SLOW },
  async () => {
    const env = { REDIS_URL: await backend('redis'), KAAL_NAMESPACE: randomUUID() };
    const cwd = copyDemo({
      ...config({
        output: 'standalone',
        basePath: '/blog',
      }),
      'config/scheduler.yml': 'defaults: { jobs: [{ key: filed, every: 1s, job: filed }] }',
      'src/instrumentation.ts': `export async function register() {
        if (process.env.NEXT_RUNTIME === 'nodejs') await (await import('./lib/kaal')).register();
      }`,
      'src/lib/kaal.ts': `import { defineKaal } from '@kaal/next';
        import { Redis } from 'ioredis';
        const redis = new Redis(process.env.REDIS_URL, { lazyConnect: true });
        const options = { redis, startScheduler: true, routes: { token: process.env.KAAL_TOKEN } };
        export const { getKaal, register, handlers } = defineKaal(options, (kaal) => {
          console.log('set up');
          kaal.job('filed', () => console.log('from the file'));
          kaal.register({ key: 'slow', every: '1s', overlap: 'skip', async enqueue() {
            console.log('began');
            while (kaal.running) await new Promise((resolve) => setTimeout(resolve, 20));
            console.log('draining');
            await new Promise((resolve) => process.stdin.once('data', resolve));
            console.log('finished');
          } });
        });`,
    });
    expect(await build(cwd, env)).not.toMatch(/Module not found|unexpected file|set up/i);
    const elsewhere = scratch(tmpdir());
    cpSync(join(cwd, '.next/standalone'), elsewhere, { recursive: true, verbatimSymlinks: true });
    expect(readdirSync(join(elsewhere, 'node_modules/.pnpm')).join()).not.toMatch(/libsql|mysql2|sqlite3|,pg@/);

    const app = join(elsewhere, 'apps/next', cwd.slice(DEMO.length));
    const node = await serve(['server.js'], app, env);
    await node.printed('began');
    await node.printed('from the file');
    await expectNodes([node], 1, '/blog/kaal');
    await expectDashboard(`${node.url}/blog/kaal/`);
    node.child.kill('SIGTERM');
    await node.printed('draining');
    expect((await fetch(`${node.url}/blog/kaal/api/nodes`, { headers })).status).toBe(200);
    node.child.stdin.write('go on\n');
    await node.ended;
    expect(node.output().match(/^(set up|finished)$/gm)).toEqual(['set up', 'finished']);
  },
);
