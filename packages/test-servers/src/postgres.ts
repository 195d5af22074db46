import { binary } from './binaries.js';
import { freePort, HOST } from './free-port.js';
import { Sandbox } from './sandbox.js';
import { PASSWORD, type Server, type ServerOptions, startServer } from './server.js';

/**
 * Starts a PostgreSQL whose time zone is not UTC. The URL's user is a superuser with a password.
 *
 * @example
 * const postgres = await startPostgres({ args: ['-c', 'max_connections=20'] });
 */
export async function startPostgres({ args = [], durable = false }: ServerOptions = {}): Promise<Server> {
  const initdb = binary('initdb');
  const port = await freePort();
  // SIGKILL would leave its shared memory behind.
  const sandbox = new Sandbox('postgres', { unprivileged: true, endSignal: 'SIGQUIT' });
  const data = sandbox.path('data');
  await sandbox.prepare({
    file: initdb,
    args: [
      `--pgdata=${data}`,
      '--username=kaal',
      `--pwfile=${sandbox.write('password', [PASSWORD])}`,
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
      '--no-sync',
    ],
    // Spares initdb a search through every zone.
    env: { TZ: 'UTC' },
  });
  const settings = [
    `listen_addresses=${HOST}`,
    `port=${port}`,
    'unix_socket_directories=',
    'max_connections=400',
    'timezone=Asia/Kathmandu',
    // synchronous_commit stays on, so that even a quick server keeps each commit through kill().
    ...(durable ? [] : ['fsync=off', 'full_page_writes=off']),
  ];
  return startServer(sandbox, {
    file: binary('postgres'),
    args: ['-D', data, ...settings.flatMap((setting) => ['-c', setting]), ...args],
    url: `postgres://kaal:${PASSWORD}@${HOST}:${port}/postgres`,
    port,
    ready: /database system is ready to accept connections/,
    // SIGTERM would wait for every client to leave.
    shutdownSignal: 'SIGINT',
  });
}
