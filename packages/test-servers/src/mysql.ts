import { binary, installed } from './binaries.js';
import { freePort, HOST } from './free-port.js';
import { Sandbox } from './sandbox.js';
import { PASSWORD, type Server, type ServerOptions, startServer } from './server.js';

// The log is still written at each commit, so that even a quick server keeps each commit through kill().
const QUICK = ['--innodb-flush-log-at-trx-commit=2', '--innodb-doublewrite=0'];

interface Kind {
  readonly server: string;
  /** Fills the data folder. */
  readonly installer: { readonly file: string; readonly args: readonly string[] };
  readonly args: readonly string[];
  readonly quick: readonly string[];
  /** The URL's query. */
  readonly search?: string;
}

/**
 * Starts MySQL, or MariaDB where only that is installed. Its time zone is not UTC. The URL's user has every privilege
 * and a password. MySQL also offers TLS, with a certificate that it signs itself.
 *
 * @example
 * const mysql = await startMysql({ durable: true });
 */
export async function startMysql(options: ServerOptions = {}): Promise<Server> {
  if (!installed('mysql8')) return startMariaDb(options);
  const server = binary('mysqld');
  const small = '--innodb-redo-log-capacity=32M';
  const installer = { file: server, args: ['--initialize-insecure', '--skip-log-bin', small] };
  const quick = [...QUICK, '--sync-binlog=0'];
  // Without TLS, the first login after each start needs the server's key.
  return start(
    { server, installer, args: ['--mysqlx=OFF', small], quick, search: '?allowPublicKeyRetrieval=true' },
    options,
  );
}

/** As {@link startMysql}. No option file is read, so the character set is the built-in one (latin1 before 11.6). */
export async function startMariaDb(options: ServerOptions = {}): Promise<Server> {
  const installer = { file: binary('mariadb-install-db'), args: ['--skip-test-db'] };
  return start({ server: binary('mariadbd'), installer, args: [], quick: [...QUICK, '--debug-no-sync'] }, options);
}

async function start(kind: Kind, { args = [], durable = false }: ServerOptions): Promise<Server> {
  const port = await freePort();
  const sandbox = new Sandbox('mysql');
  const shared = [
    '--no-defaults',
    `--datadir=${sandbox.path('data')}`,
    // At start MariaDB deletes the temporary tables that it finds there, even another server's.
    `--tmpdir=${sandbox.folder}`,
    '--skip-name-resolve',
    ...(process.getuid?.() === 0 ? ['--user=root'] : []),
  ];
  await sandbox.prepare({ file: kind.installer.file, args: [...shared, ...kind.installer.args, ...kind.quick] });
  const init = sandbox.write('init.sql', [
    'CREATE DATABASE IF NOT EXISTS kaal;',
    `CREATE USER IF NOT EXISTS 'kaal'@'${HOST}' IDENTIFIED BY '${PASSWORD}';`,
    `GRANT ALL ON *.* TO 'kaal'@'${HOST}' WITH GRANT OPTION;`,
  ]);
  return startServer(sandbox, {
    file: kind.server,
    args: [
      ...shared,
      `--bind-address=${HOST}`,
      `--port=${port}`,
      `--socket=${sandbox.path('socket')}`,
      `--init-file=${init}`,
      '--max-connections=500',
      '--default-time-zone=+05:45',
      ...kind.args,
      ...(durable ? [] : kind.quick),
      ...args,
    ],
    url: `mysql://kaal:${PASSWORD}@${HOST}:${port}/kaal${kind.search ?? ''}`,
    port,
    ready: /ready for connections/,
  });
}
