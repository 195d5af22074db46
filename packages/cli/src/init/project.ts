import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { KaalError } from '@kaal/core';
import { isRecord } from '@kaal/core/internal';

export type PackageManager = 'npm' | 'pnpm' | 'yarn' | 'bun';
export type Env = Readonly<Record<string, string | undefined>>;

/** What `init` can tell from a folder. */
export interface Project {
  readonly packageManager: PackageManager;
  readonly hasManifest: boolean;
  readonly typescript: boolean;
  readonly esm: boolean;
  /** Whether TypeScript files import each other as `.ts`. */
  readonly importsTs: boolean;
  /** The folder of the app's code: `.` for the top. */
  readonly source: string;
  /** Ranges by name, development ones included. */
  readonly dependencies: Readonly<Record<string, unknown>>;
  has(path: string): boolean;
  read(path: string): string | undefined;
  isInstalled(name: string): boolean;
}

const LOCKFILES: Record<PackageManager, string[]> = {
  pnpm: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
};
const MANAGERS = Object.keys(LOCKFILES) as PackageManager[];

function readText(path: string): string | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    // A Python virtual environment is often a folder named .env.
    if (['ENOENT', 'EISDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw new KaalError('INVALID_CONFIG', `${path} could not be read: ${(error as Error).message}`, { cause: error });
  }
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  return new TextDecoder(encoding).decode(bytes);
}

function readManifest(folder: string): Record<string, unknown> | undefined {
  const path = join(folder, 'package.json');
  const text = readText(path);
  if (text === undefined) return undefined;
  try {
    const manifest: unknown = JSON.parse(text);
    if (isRecord(manifest)) return manifest;
    throw new Error('Expected an object.');
  } catch (cause) {
    throw new KaalError('INVALID_CONFIG', `${path} is not valid: ${(cause as Error).message}`, { cause });
  }
}

function andParents(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...andParents(dirname(folder))];
}

/** The nearest folder that says decides, since a workspace keeps its lockfile at the top. */
function packageManagerOf(folders: string[], env: Env): PackageManager {
  for (const folder of folders) {
    const declared = String(readManifest(folder)?.packageManager);
    const found =
      MANAGERS.find((name) => declared.startsWith(`${name}@`)) ??
      MANAGERS.find((name) => LOCKFILES[name].some((file) => existsSync(join(folder, file))));
    if (found) return found;
  }
  return MANAGERS.find((name) => env.npm_config_user_agent?.startsWith(`${name}/`)) ?? 'npm';
}

export function inspectProject(cwd: string, env: Env): Project {
  const folders = andParents(resolve(cwd));
  const has = (path: string): boolean => existsSync(join(cwd, path));
  const read = (path: string): string | undefined => readText(join(cwd, path));
  const manifest = readManifest(cwd);
  const dependencies = Object.assign({}, manifest?.devDependencies, manifest?.dependencies);
  const tsconfig = read('tsconfig.json')?.replace(/("(?:\\.|[^"\\])*")|\/\/.*|\/\*[\s\S]*?\*\//g, '$1');
  const rootDir = posix.join(/"rootDir"\s*:\s*"([^"]*)"/.exec(tsconfig ?? '')?.[1] ?? '.', '.');
  // A name that would lead out of the project, or need quoting in an import, is not followed.
  const ownFolder = /^\w[\w./-]*$/.test(rootDir);
  return {
    packageManager: packageManagerOf(folders, env),
    hasManifest: manifest !== undefined,
    typescript: tsconfig !== undefined,
    esm: manifest?.type === 'module',
    importsTs: /"(allowImportingTsExtensions|rewriteRelativeImportExtensions)"\s*:\s*true/.test(tsconfig ?? ''),
    source: ownFolder ? rootDir : has('src') ? 'src' : '.',
    dependencies,
    has,
    read,
    isInstalled: (name) => folders.some((folder) => existsSync(join(folder, 'node_modules', name, 'package.json'))),
  };
}
