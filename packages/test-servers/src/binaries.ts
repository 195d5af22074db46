import { accessSync, constants, readdirSync, realpathSync, statSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

export type Program = 'redis' | 'postgres' | 'mysql' | 'pgbouncer' | 'rabbitmq' | 'chromium';

const PREFIXES = ['/usr', '/usr/local', '/opt/homebrew'];

/** The `subfolder` of each entry of `parent` that matches, highest version first. */
function versions(parent: string, pattern: RegExp, subfolder: string): string[] {
  try {
    return readdirSync(parent)
      .filter((name) => pattern.test(name))
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
      .map((name) => join(parent, name, subfolder));
  } catch {
    return [];
  }
}

function homebrew(formula: string, subfolder = 'bin'): string[] {
  return PREFIXES.flatMap((prefix) => versions(join(prefix, 'opt'), new RegExp(`^${formula}(@|$)`), subfolder));
}

function usualFolders(): string[] {
  const path = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return [...path, ...PREFIXES.flatMap((prefix) => [join(prefix, 'bin'), join(prefix, 'sbin')])];
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function find(name: string, folders: string[] = usualFolders()): string | undefined {
  return folders.map((folder) => join(folder, name)).find(isExecutable);
}

/** initdb runs the postgres beside it, so both must come from one folder. */
function findBesideInitdb(name: string): string | undefined {
  const folder = [...usualFolders(), ...versions('/usr/lib/postgresql', /^\d/, 'bin'), ...homebrew('postgresql')]
    .map((candidate) => join(candidate, 'initdb'))
    .filter(isExecutable)
    .map((initdb) => dirname(realpathSync(initdb)))
    .find((candidate) => isExecutable(join(candidate, 'postgres')));
  return folder && join(folder, name);
}

const FINDERS = {
  'redis-server': () => find('redis-server'),
  initdb: () => findBesideInitdb('initdb'),
  postgres: () => findBesideInitdb('postgres'),
  mariadbd: () => find('mariadbd', [...usualFolders(), ...homebrew('mariadb')]),
  'mariadb-install-db': () => find('mariadb-install-db', [...usualFolders(), ...homebrew('mariadb')]),
  pgbouncer: () => find('pgbouncer'),
  // Debian's script on PATH switches to the system instance's user and folders.
  'rabbitmq-server': () => find('rabbitmq-server', ['/usr/lib/rabbitmq/bin', ...usualFolders()]),
  epmd: () => find('epmd', [...usualFolders(), ...homebrew('erlang')]),
  chromium: () =>
    find('chromium') ??
    find('chromium-browser') ??
    find('google-chrome') ??
    find('Google Chrome', ['/Applications/Google Chrome.app/Contents/MacOS']),
};

type Binary = keyof typeof FINDERS;

const NEEDS: Record<Program, Binary[]> = {
  redis: ['redis-server'],
  postgres: ['initdb', 'postgres'],
  mysql: ['mariadbd', 'mariadb-install-db'],
  pgbouncer: ['pgbouncer'],
  rabbitmq: ['rabbitmq-server', 'epmd'],
  chromium: ['chromium'],
};

export function binary(name: Binary): string {
  const path = FINDERS[name]();
  if (!path) throw new Error(`${name} is not installed: it is neither on PATH nor where Debian or Homebrew put it.`);
  return path;
}

/**
 * Whether a test can start its own.
 *
 * @example
 * describe.runIf(installed('rabbitmq'))('a broker restart', () => {});
 */
export function installed(name: Program): boolean {
  return NEEDS[name].every((needed) => FINDERS[needed]() !== undefined);
}

/** The browser to give Playwright as `executablePath`. Throws when there is none. */
export function chromiumPath(): string {
  return binary('chromium');
}
