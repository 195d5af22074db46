import { binary } from './binaries.js';
import { freePort, HOST } from './free-port.js';
import { Sandbox } from './sandbox.js';
import { PASSWORD, type Server, type ServerOptions, startServer } from './server.js';

// SIGKILL would leave its shared memory behind.
const newSandbox = (): Sandbox => new Sandbox('postgres', { unprivileged: true, endSignal: 'SIGQUIT' });

/**
 * Starts a PostgreSQL whose time zone is not UTC. The URL's user is a superuser with a password.
 *
 * @example
 * const postgres = await startPostgres({ args: ['-c', 'max_connections=20'] });
 */
export async function startPostgres(options: ServerOptions = {}): Promise<Server> {
  return serve(binary('postgres'), await initialised(binary('initdb')), options);
}

/** As {@link startPostgres}, with conda-forge's PostgreSQL 18 in place of the system's. */
export async function startPostgres18(options: ServerOptions = {}): Promise<Server> {
  return serve(binary('postgres 18'), await initialised(binary('initdb 18')), options);
}

/**
 * Starts a hot standby that streams from a server of {@link startPostgres}. `select pg_promote()` promotes it.
 *
 * @example
 * const standby = await startPostgresStandby(primary);
 */
export async function startPostgresStandby(primary: Server, options: ServerOptions = {}): Promise<Server> {
  const file = binary('pg_basebackup');
  const sandbox = newSandbox();
  const flags = ['--write-recovery-conf', '--checkpoint=fast', '--no-sync'];
  await sandbox.prepare({ file, args: [`--pgdata=${sandbox.path('data')}`, `--dbname=${primary.url}`, ...flags] });
  return serve(binary('postgres'), sandbox, options);
}

async function initialised(initdb: string): Promise<Sandbox> {
  const sandbox = newSandbox();
  await sandbox.prepare({
    file: initdb,
    args: [
      `--pgdata=${sandbox.path('data')}`,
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
  return sandbox;
}

async function serve(file: string, sandbox: Sandbox, { args = [], durable = false }: ServerOptions): Promise<Server> {
  const port = await freePort();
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
    file,
    args: ['-D', sandbox.path('data'), ...settings.flatMap((setting) => ['-c', setting]), ...args],
    url: `postgres://kaal:${PASSWORD}@${HOST}:${port}/postgres`,
    port,
    ready: /database system is ready to accept (read.only )?connections/,
    // SIGTERM would wait for every client to leave.
    shutdownSignal: 'SIGINT',
  });
}
