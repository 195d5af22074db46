import { spawnSync } from 'node:child_process';
import { KaalError } from '@kaal/core';
import { version } from '../../package.json';
import type { Choices } from './choices';
import type { Env, Project } from './project';
import { isVendored } from './vendor';

/** The drivers that can open a backend's URL. The first is installed if the project has none. */
const DRIVERS: Record<Choices['backend'], string[]> = {
  sqlite: ['@libsql/client', 'better-sqlite3'],
  postgres: ['pg', 'postgres'],
  mysql: ['mysql2'],
  redis: ['ioredis'],
  memory: [],
};

export function kaalPackages({ framework, backend }: Choices): string[] {
  const store = backend === 'memory' ? [] : [backend === 'redis' ? 'redis' : 'sql'];
  return ['cli', 'core', ...store, ...(framework === 'none' ? [] : [framework])].map((name) => `@kaal/${name}`);
}

/** A project that has Kaal from tarballs gets the rest from the same folder, so that it never mixes in the registry's. */
function specOf(name: string, project: Project): string {
  if (isVendored(project)) {
    const message = `Nothing was changed, because vendor/kaal lacks ${name}. To add it, run: npx <Kaal's git URL> vendor ${name}`;
    throw new KaalError('INVALID_CONFIG', message);
  }
  for (const [other, range] of Object.entries(project.dependencies)) {
    const [, folder, ending] = /^(?:file:)?(.*)kaal-[a-z-]+(-\d[^/\\]*\.tgz)$/.exec(String(range)) ?? [];
    if (other.startsWith('@kaal/') && ending) return `file:${folder}kaal-${name.slice('@kaal/'.length)}${ending}`;
  }
  return `${name}@${version}`;
}

/** What Kaal needs beside its own packages: a driver, and under Nest the decorators, which have their own versions. */
function otherPackages({ framework, backend }: Choices, { dependencies }: Project): [name: string, spec: string][] {
  const drivers = DRIVERS[backend];
  const driver = drivers.find((name) => name in dependencies) ?? drivers[0];
  const others: [string, string][] = driver ? [[driver, driver]] : [];
  const before12 = /^\D*1[01]\b/.test(String(dependencies['@nestjs/core']));
  if (framework === 'nest') others.push(['@nestjs/schedule', `@nestjs/schedule${before12 ? '@6' : ''}`]);
  return others;
}

/** Installs what package.json lists, and these. */
export function addCommand({ packageManager, has }: Project, specs: readonly string[]): string[] {
  if (specs.length === 0) return [packageManager, 'install'];
  const atWorkspaceRoot = packageManager === 'pnpm' && has('pnpm-workspace.yaml');
  return [packageManager, packageManager === 'npm' ? 'install' : 'add', ...(atWorkspaceRoot ? ['-w'] : []), ...specs];
}

/**
 * The command that installs what the files need, or `undefined` if it is all there. `vendoring` says that Kaal's own
 * packages are being written into package.json.
 */
export function installCommand(choices: Choices, project: Project, vendoring = false): string[] | undefined {
  const isNew = (name: string): boolean => !(name in project.dependencies);
  const own = vendoring ? [] : kaalPackages(choices).filter((name) => !project.isInstalled(name));
  const others = otherPackages(choices, project);
  const specs = [
    ...own.filter(isNew).map((name) => specOf(name, project)),
    ...others.flatMap(([name, spec]) => (isNew(name) ? spec : [])),
  ];
  const complete = !vendoring && own.length + specs.length === 0 && others.every(([name]) => project.isInstalled(name));
  return complete ? undefined : addCommand(project, specs);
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
  // Where CI is set, pnpm and Yarn refuse to change the lockfile.
  const changing = {
    ...env,
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    ...(command[0] === 'pnpm' && { npm_config_frozen_lockfile: 'false', pnpm_config_frozen_lockfile: 'false' }),
  };
  const { status, error } = spawnSync(file, args, { cwd, env: changing, shell, stdio: ['inherit', 2, 2] });
  if (status === 0) return;
  const reason = error ? `${command[0]} could not be started` : 'the install failed';
  const message = `The files are written, but ${reason}. To finish, run: ${showCommand(command)}`;
  throw new KaalError('INVALID_CONFIG', message, { cause: error });
}
