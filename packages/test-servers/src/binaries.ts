import { accessSync, constants, readdirSync, realpathSync, statSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

/** `mysql` is either of `mysql8` and `mariadb`. */
export type Program = keyof typeof NEEDS | 'mysql';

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

/** Where .ci/run puts conda-forge's builds. Anyone can write to the default's parent, so a stranger's is passed over. */
function condaFolders(environment: string): string[] {
  const root = process.env.KAAL_TEST_CONDA_DIR || '/var/tmp/kaal-test-servers';
  const owner = statSync(root, { throwIfNoEntry: false })?.uid;
  return owner === 0 || (owner !== undefined && owner === process.getuid?.()) ? [join(root, environment, 'bin')] : [];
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

/** MariaDB installs a link to itself under this name. */
function findMysqld(): string | undefined {
  return [...condaFolders('mysql'), ...homebrew('mysql'), ...usualFolders()]
    .map((folder) => join(folder, 'mysqld'))
    .find((file) => isExecutable(file) && !realpathSync(file).endsWith('mariadbd'));
}

const FINDERS = {
  'redis-server': () => find('redis-server'),
  'valkey-server': () => find('valkey-server', [...condaFolders('valkey'), ...usualFolders()]),
  initdb: () => findBesideInitdb('initdb'),
  postgres: () => findBesideInitdb('postgres'),
  pg_basebackup: () => findBesideInitdb('pg_basebackup'),
  'initdb 18': () => find('initdb', condaFolders('postgres')),
  'postgres 18': () => find('postgres', condaFolders('postgres')),
  mysqld: findMysqld,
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

const NEEDS = {
  redis: ['redis-server'],
  valkey: ['valkey-server'],
  postgres: ['initdb', 'postgres'],
  postgres18: ['initdb 18', 'postgres 18'],
  mysql8: ['mysqld'],
  mariadb: ['mariadbd', 'mariadb-install-db'],
  pgbouncer: ['pgbouncer'],
  rabbitmq: ['rabbitmq-server', 'epmd'],
  chromium: ['chromium'],
} satisfies Record<string, Binary[]>;

export function binary(name: Binary): string {
  const path = FINDERS[name]();
  if (!path)
    throw new Error(`${name} is not installed: it is neither on PATH nor where Debian, Homebrew or .ci/run put it.`);
  return path;
}

/**
 * Whether a test can start its own.
 *
 * @example
 * describe.runIf(installed('rabbitmq'))('a broker restart', () => {});
 */
export function installed(name: Program): boolean {
  if (name === 'mysql') return installed('mysql8') || installed('mariadb');
  return NEEDS[name].every((needed) => FINDERS[needed]() !== undefined);
}

/** The browser to give Playwright as `executablePath`. Throws when there is none. */
export function chromiumPath(): string {
  return binary('chromium');
}
