import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { available, backendUrl, freePort } from '@kaal/test-servers';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { readPage } from '../docs/pages.fixture';
import type { Release } from './release.fixture';
import { blocksOf, replaced, TSC, userFolder } from './user.fixture';

const APPS = {
  express: { binding: 'express', make: 'express()', ready: '' },
  fastify: { binding: 'Fastify', make: 'Fastify()', ready: 'app.ready();' },
  hono: { binding: '{ Hono }', make: 'new Hono()', ready: '' },
};

const REPORT_ONCE_STARTED = `setInterval(async () => {
  const { nodes, schedules } = await scheduler.status();
  if (nodes.length === 0) return;
  console.log(schedules.map(({ key }) => key).join());
  process.exit(0);
}, 50);`;

export function initTests(release: () => Release) {
  const kaalIn = (name: string, files: Record<string, string | object>) => {
    const folder = userFolder(join(release().first.path, name));
    folder.write(files);
    const bin = join(release().first.path, 'node_modules/.bin/kaal');
    return { ...folder, kaal: async (...args: string[]) => JSON.parse(await folder.run(bin, [...args, '--json'])) };
  };

  test('the README installs as docs/install.md does', () => {
    const [install, init] = (blocksOf('../README.md', 'sh')[0] ?? '').replace(' express', '').split('\n');
    expect(readPage('docs/install.md').text).toContain(`\`${install}\`, then \`${init}\``);
  });

  test('init, migrate, tick and status run as docs/install.md has them', async () => {
    const [, init] = /^\| npm .*then `(.*)`/m.exec(readPage('docs/install.md').text) ?? [];
    const output = await release().first.run('sh', ['-ec', `${init}\n${blocksOf('install.md', 'sh')[0]}`]);
    expect(output).toMatch(
      /created +kaal\.config\.js.*is up to date.*(\d) fired, \1 succeeded.*Backend +sqlite.*hello/s,
    );
  });

  describe('what init writes and prints', () => {
    beforeAll(async () => {
      const others = ['express', 'fastify', 'hono', 'pg', 'mysql2', 'ioredis', '@types/express', '@types/node@20'];
      await release().first.run('npm', ['install', ...others]);
    }, 600_000);

    test.each([
      ['express', 'commonjs', 'app.js'],
      ['express', 'commonjs', 'src/app.ts'],
      ['fastify', 'commonjs', 'src/app.js'],
      ['fastify', 'module', 'src/app.ts'],
      ['hono', 'module', 'src/app.js'],
      ['hono', 'module', 'app.ts'],
    ] as const)('works for %s as %s in %s', async (framework, type, entry) => {
      const typed = entry.endsWith('.ts');
      const rootDir = entry.startsWith('src/') ? 'src' : '.';
      const compilerOptions = {
        module: 'node16',
        strict: true,
        skipLibCheck: true,
        types: ['node'],
        rootDir,
        outDir: 'out',
      };
      const app = kaalIn(`${framework}-${entry.replace(/\W/g, '-')}`, {
        'package.json': { type, dependencies: { [framework]: '*' } },
        [entry]: '',
        ...(typed && { 'tsconfig.json': { compilerOptions } }),
      });
      const { add } = await app.kaal('init', '--no-install');
      expect((await app.kaal('tick')).succeeded).toBeGreaterThan(0);

      const { binding, make, ready } = APPS[framework];
      const head =
        typed || type === 'module'
          ? `import ${binding} from '${framework}';`
          : `const ${binding} = require('${framework}');`;
      app.write({ [entry]: [head, `const app = ${make};`, ...add[0].lines, ready, REPORT_ONCE_STARTED].join('\n') });
      if (typed) await app.node(TSC);
      expect(await app.node(typed ? 'out/app.js' : entry)).toMatch(/^hello$/m);
    });

    test('mounts the dashboard, which takes only the token that init wrote', async () => {
      const [app, port] = [
        kaalIn('dashboard', { 'package.json': { dependencies: { express: '*' } } }),
        await freePort(),
      ];
      const { add, dashboard } = await app.kaal('init', '--no-install');
      app.write({
        'app.js': ["const app = require('express')();", ...add[0].lines, `app.listen(${port}, '127.0.0.1');`].join(
          '\n',
        ),
      });
      const url = replaced(dashboard.url, { 'localhost:3000': `127.0.0.1:${port}` });
      await app.serve(['app.js'], url);
      const token = readFileSync(join(app.path, dashboard.tokenFile), 'utf8').replace('KAAL_TOKEN=', '').trim();
      const status = async (given: string) =>
        (await fetch(`${url}api/schedules`, { headers: { authorization: `Bearer ${given}` } })).status;
      expect([await status('another'), await status(token)]).toEqual([401, 200]);
    });

    for (const [backend, variable] of [
      ['postgres', 'DATABASE_URL'],
      ['mysql', 'DATABASE_URL'],
      ['redis', 'REDIS_URL'],
    ] as const) {
      test.skipIf(!available(backend))(`works on the ${backend} that .env names`, async () => {
        const server = await backendUrl(backend);
        onTestFinished(() => server.stop());
        const namespace = `init-${process.pid}-${Date.now()}`;
        const app = kaalIn(backend, { 'package.json': {}, '.env': `${variable}=${server.url}\n` });
        expect(await app.kaal('init', '--no-install')).toMatchObject({ backend, variable: { file: '.env' } });
        expect(await app.kaal('migrate', '-n', namespace)).toMatchObject({ backend, migrated: true });
        expect((await app.kaal('tick', '-n', namespace)).succeeded).toBeGreaterThan(0);
      });
    }
  });
}
