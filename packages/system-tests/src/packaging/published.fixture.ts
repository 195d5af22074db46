import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { Release } from './release.fixture';

/** Serves the tarballs as the registry would once they are published. */
async function registryOf({ first, tarball }: Release) {
  const server = createServer(({ url = '', headers }, response) => {
    const name = basename(decodeURIComponent(url), '.tgz');
    const bytes = readFileSync(tarball(name));
    if (url.endsWith('.tgz')) return void response.end(bytes);
    const manifest = JSON.parse(readFileSync(join(first.path, 'node_modules/@kaal', name, 'package.json'), 'utf8'));
    const integrity = `sha512-${createHash('sha512').update(bytes).digest('base64')}`;
    const versions = {
      [manifest.version]: { ...manifest, dist: { tarball: `http://${headers.host}/${name}.tgz`, integrity } },
    };
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify({ name: manifest.name, 'dist-tags': { latest: manifest.version }, versions }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

export function publishedTests(release: () => Release) {
  test('npx @kaal/cli init installs what an app needs, and the sample fires', async () => {
    // A cache of its own, in which npx cannot find an earlier build of this version.
    const app = release().project('published', { npm_config_cache: join(release().first.path, '../published-cache') });
    app.write({ '.npmrc': `@kaal:registry=${await registryOf(release())}\n` });
    await app.run('npx', ['--yes', '@kaal/cli', 'init', '--yes']);
    expect(readdirSync(join(app.path, 'node_modules/@kaal')).join()).toBe('cli,core,dashboard,host,redis,sql');
    expect(JSON.parse(await app.run('npx', ['kaal', 'tick', '--json'])).succeeded).toBeGreaterThan(0);
  });
}
