import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { VERSION } from '@kaal/core/internal';
import { ROOT } from '../docs/pages.fixture';
import { blocksOf, userFolder } from './user.fixture';

const UNTRACKED = ['.git', 'node_modules', 'dist', '.turbo', '.next', '.kaal'];

/** A repository of the files as they are now, so that what is not yet committed is tested too. */
export async function snapshot(path: string) {
  cpSync(ROOT, path, {
    recursive: true,
    filter: (file) => file === ROOT || !UNTRACKED.includes(basename(file)),
  });
  const identity = '-c user.name=kaal -c user.email=kaal@example.invalid -c commit.gpgsign=false';
  await userFolder(path).run('sh', [
    '-ec',
    `git init -q; git add -A; git ${identity} commit -q --no-verify -m Snapshot`,
  ]);
  return pathToFileURL(path).href;
}

/** Offers a later patch of every package, as a stranger's might. npm looks names up ahead of need, but must take none. */
function decoyRegistry(downloads: unknown[]) {
  const version = VERSION.replace(/\d+$/, '999');
  return createServer(({ url = '', headers }, response) => {
    if (url.endsWith('.tgz')) {
      downloads.push(url);
      return void response.writeHead(404).end();
    }
    const name = decodeURIComponent(url.slice(1));
    const versions = { [version]: { name, version, dist: { tarball: `http://${headers.host}/${name}/-/decoy.tgz` } } };
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify({ name, 'dist-tags': { latest: version }, versions }));
  });
}

/**
 * Follows docs/install.md, which packs every package. To skip the clone and the build, point KAAL_TEST_TARBALLS at the
 * output of `npm run tarballs`.
 */
export async function packRelease() {
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'kaal-packaging-')));
  const downloads: unknown[] = [];
  const registry = decoyRegistry(downloads).listen(0, '127.0.0.1');
  await once(registry, 'listening');
  const remove = () => {
    registry.close();
    rmSync(top, { recursive: true, force: true });
  };
  const project = (name: string, variables = {}) => {
    const folder = userFolder(join(top, name), variables);
    const { port } = registry.address() as AddressInfo;
    folder.write({ 'package.json': { private: true }, '.npmrc': `@kaal:registry=http://127.0.0.1:${port}/\n` });
    return folder;
  };

  const first = project('first');
  const vendor = join(first.path, 'vendor/kaal');
  const steps = blocksOf('install.md', 'sh').find((block) => block.includes('pack.mjs')) ?? '';
  try {
    const ready = process.env.KAAL_TEST_TARBALLS;
    if (ready) {
      cpSync(ready, vendor, { recursive: true });
      await first.run('sh', ['-ec', steps.slice(steps.indexOf('npm install'))]);
    } else await first.run('sh', ['-ec', steps], { KAAL_GIT_URL: await snapshot(join(top, 'origin')) });
  } catch (error) {
    remove();
    throw error;
  }
  let installs = 0;
  const tarball = (name: string) => {
    const file = readdirSync(vendor).find((other) => other.replace(/-\d.*/, '') === `kaal-${name}`);
    return join(vendor, file ?? `no-tarball-for-${name}`);
  };

  return {
    /** The project in which the page was followed. It has every package. */
    first,
    /** What npm tried to download from the registry of the @kaal scope. */
    downloads,
    tarballs: vendor,
    tarball,
    remove,
    project,
    /** A new project after the install command of an adapter's page, with tarballs for what the registry would send. */
    async installPage(adapter: string, ...extra: string[]) {
      const [command = ''] = blocksOf(`${adapter}.md`, 'sh');
      const own = [adapter, 'core', 'host', 'dashboard', 'redis', 'sql'].map(tarball);
      const words = command.trim().split(' ').slice(1);
      const folder = project(`${adapter}-${++installs}`);
      await folder.run('npm', [...words.flatMap((word) => (word === `@kaal/${adapter}` ? own : word)), ...extra]);
      return folder;
    },
  };
}

export type Release = Awaited<ReturnType<typeof packRelease>>;
