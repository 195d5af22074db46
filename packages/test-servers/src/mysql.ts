import { binary } from './binaries.js';
import { freePort, HOST } from './free-port.js';
import { Sandbox } from './sandbox.js';
import { PASSWORD, type Server, type ServerOptions, startServer } from './server.js';

// The log is still written at each commit, so that even a quick server keeps each commit through kill().
const QUICK = ['--innodb-flush-log-at-trx-commit=2', '--innodb-doublewrite=0', '--debug-no-sync'];

/**
 * Starts a MariaDB whose time zone is not UTC. The URL's user has every privilege and a password. No option file is
 * read, so the default character set is the built-in one (latin1 before 11.6).
 *
 * @example
 * const mysql = await startMysql({ durable: true });
 */
export async function startMysql({ args = [], durable = false }: ServerOptions = {}): Promise<Server> {
  const file = binary('mariadbd');
  const install = binary('mariadb-install-db');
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
  await sandbox.prepare({ file: install, args: [...shared, '--skip-test-db', ...QUICK] });
  const init = sandbox.write('init.sql', [
    'CREATE DATABASE IF NOT EXISTS kaal;',
    `CREATE USER IF NOT EXISTS 'kaal'@'${HOST}' IDENTIFIED BY '${PASSWORD}';`,
    `GRANT ALL ON *.* TO 'kaal'@'${HOST}' WITH GRANT OPTION;`,
  ]);
  return startServer(sandbox, {
    file,
    args: [
      ...shared,
      `--bind-address=${HOST}`,
      `--port=${port}`,
      `--socket=${sandbox.path('socket')}`,
      `--init-file=${init}`,
      '--max-connections=500',
      '--default-time-zone=+05:45',
      ...(durable ? [] : QUICK),
      ...args,
    ],
    url: `mysql://kaal:${PASSWORD}@${HOST}:${port}/kaal`,
    port,
    ready: /ready for connections/,
  });
}
