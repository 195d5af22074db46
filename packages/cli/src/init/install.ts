import { spawnSync } from 'node:child_process';
import { KaalError } from '@kaal/core';
import { version } from '../../package.json';
import type { Choices } from './choices';
import type { Env, Project } from './project';

/** The drivers that can open a backend's URL. The first is installed if the project has none. */
const DRIVERS: Record<Choices['backend'], string[]> = {
  sqlite: ['@libsql/client', 'better-sqlite3'],
  postgres: ['pg', 'postgres'],
  mysql: ['mysql2'],
  redis: ['ioredis'],
  memory: [],
};

function kaalPackages({ framework, backend }: Choices): string[] {
  const store = backend === 'memory' ? [] : [backend === 'redis' ? 'redis' : 'sql'];
  return ['cli', 'core', ...store, ...(framework === 'none' ? [] : [framework])].map((name) => `@kaal/${name}`);
}

/** A project that has Kaal from tarballs gets the rest from the same folder, so that it never mixes in the registry's. */
function specOf(name: string, { dependencies }: Project): string {
  for (const [other, range] of Object.entries(dependencies)) {
    const [, folder, ending] = /^(?:file:)?(.*)kaal-[a-z-]+(-\d[^/\\]*\.tgz)$/.exec(String(range)) ?? [];
    if (other.startsWith('@kaal/') && ending) return `file:${folder}kaal-${name.slice('@kaal/'.length)}${ending}`;
  }
  return `${name}@${version}`;
}

/** The command that installs what the files need, or `undefined` if it is all there. */
export function installCommand(choices: Choices, project: Project): string[] | undefined {
  const { packageManager } = project;
  const isDeclared = (name: string): boolean => name in project.dependencies;
  const own = kaalPackages(choices).filter((name) => !project.isInstalled(name));
  const drivers = DRIVERS[choices.backend];
  const driver = drivers.find(isDeclared) ?? drivers[0];
  const specs = own.filter((name) => !isDeclared(name)).map((name) => specOf(name, project));
  if (driver && !isDeclared(driver)) specs.push(driver);
  if (specs.length === 0) {
    return own.length > 0 || (driver && !project.isInstalled(driver)) ? [packageManager, 'install'] : undefined;
  }
  const atWorkspaceRoot = packageManager === 'pnpm' && project.has('pnpm-workspace.yaml');
  return [packageManager, packageManager === 'npm' ? 'install' : 'add', ...(atWorkspaceRoot ? ['-w'] : []), ...specs];
}

/** As it would be typed. */
export function showCommand(command: readonly string[]): string {
  const quote = (word: string): string =>
    process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
  return command.map((word) => (/^[\w@:./-]+$/.test(word) ? word : quote(word))).join(' ');
}

/** The package manager writes to stderr, which keeps stdout for the result. */
export function runInstall(command: readonly string[], cwd: string, env: Env): void {
  // On Windows a package manager is a .cmd file, which only a shell starts.
  const shell = process.platform === 'win32';
  const [file = '', ...args] = shell ? [showCommand(command)] : command;
  const { status, error } = spawnSync(file, args, { cwd, env, shell, stdio: ['inherit', 2, 2] });
  if (status === 0) return;
  const reason = error ? `${command[0]} could not be started` : 'the install failed';
  const message = `The files are written, but ${reason}. To finish, run: ${showCommand(command)}`;
  throw new KaalError('INVALID_CONFIG', message, { cause: error });
}
