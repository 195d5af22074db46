import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { KaalError } from '@kaal/core';
import { createTar, parseTar } from 'nanotar';
import { version } from '../../package.json';

/** A package as a project keeps it. */
export interface Tarball {
  readonly name: string;
  /** It has a hash of the content, since lockfiles and caches take one name to mean one content. */
  readonly file: string;
  readonly bytes: Buffer;
  /** The `@kaal` packages that must be installed beside it. */
  readonly siblings: readonly string[];
}

type Manifest = Partial<Record<'dependencies' | 'peerDependencies' | 'peerDependenciesMeta', Record<string, unknown>>>;

const MANIFEST = 'package/package.json';
/** The command has it for a folder with no config. `init` writes a config, and installs the driver that it needs. */
const SQLITE_DRIVER = '@libsql/client';

export const isKaalPackage = (name: string): boolean => name.startsWith('@kaal/');

/**
 * pnpm, Yarn and Bun fetch a tarball's dependencies from the registry, even when the project has them. An optional peer
 * is always the project's own.
 */
function withPeers({ dependencies = {}, ...manifest }: Manifest): Manifest {
  const moved = Object.keys(dependencies).filter((name) => isKaalPackage(name) || name === SQLITE_DRIVER);
  const each = (value: unknown): object => Object.fromEntries(moved.sort().map((name) => [name, value]));
  return {
    ...manifest,
    dependencies: Object.fromEntries(Object.entries(dependencies).filter(([name]) => !moved.includes(name))),
    peerDependencies: { ...manifest.peerDependencies, ...each('*') },
    peerDependenciesMeta: { ...manifest.peerDependenciesMeta, ...each({ optional: true }) },
  };
}

function readTarball(folder: string, name: string): Tarball {
  const stem = `${name.slice(1).replace('/', '-')}-${version}`;
  const path = join(folder, `${stem}.tgz`);
  try {
    const entries = parseTar(new Uint8Array(gunzipSync(readFileSync(path))));
    const manifest: Manifest = JSON.parse(entries.find((entry) => entry.name === MANIFEST)?.text ?? '');
    const files = entries
      .filter(({ type }) => type === 'file')
      .map(({ name, data = '', attrs }) => ({
        name,
        data: name === MANIFEST ? JSON.stringify(withPeers(manifest), null, 2) : data,
        attrs: { mode: attrs?.mode, mtime: Date.UTC(2000, 0) },
      }));
    // An archive ends with two empty blocks, which createTar leaves room for only by chance.
    const tar = Buffer.concat([createTar(files), Buffer.alloc(1024)]);
    const hash = createHash('sha256').update(tar).digest('hex').slice(0, 8);
    const siblings = Object.keys(manifest.dependencies ?? {}).filter(isKaalPackage);
    return { name, file: `${stem}-${hash}.tgz`, bytes: gzipSync(tar), siblings };
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'there is no such file' : message;
    throw new KaalError('INVALID_OPTION', `${name} could not be read from ${path}: ${reason}.`, { cause });
  }
}

/** These packages and the `@kaal` ones that they need, from a folder that `scripts/pack.mjs` filled. */
export function readTarballs(folder: string, names: readonly string[]): Tarball[] {
  const wanted = new Set(names);
  const tarballs: Tarball[] = [];
  for (const name of wanted) {
    const tarball = readTarball(folder, name);
    tarballs.push(tarball);
    for (const sibling of tarball.siblings) wanted.add(sibling);
  }
  return tarballs;
}
