import { binary } from './binaries.js';
import { freePort, HOST } from './free-port.js';
import { Sandbox } from './sandbox.js';
import { type Server, startServer } from './server.js';

const quoted = (part: string): string => `"${decodeURIComponent(part).replaceAll('"', '""')}"`;

/**
 * Starts a PgBouncer in transaction mode. Its URL has the same user and database as the one given.
 *
 * @example
 * const { url } = await startPgBouncer(postgres.url);
 */
export async function startPgBouncer(postgresUrl: string): Promise<Server> {
  const file = binary('pgbouncer');
  const url = new URL(postgresUrl);
  if (!url.port) throw new Error(`The URL to pool must name its port, and ${url.host} has none.`);
  const port = await freePort();
  const sandbox = new Sandbox('pgbouncer', { unprivileged: true });
  const config = sandbox.write('pgbouncer.ini', [
    '[databases]',
    `* = host=${url.hostname} port=${url.port}`,
    '[pgbouncer]',
    `listen_addr = ${HOST}`,
    `listen_port = ${port}`,
    'unix_socket_dir =',
    `auth_type = ${url.password ? 'scram-sha-256' : 'trust'}`,
    `auth_file = ${sandbox.write('users.txt', [`${quoted(url.username)} ${quoted(url.password)}`])}`,
    'pool_mode = transaction',
    // Hands each transaction to another connection where it can, so that reliance on session state shows.
    'server_round_robin = 1',
    'server_login_retry = 1',
    'max_client_conn = 500',
  ]);
  url.hostname = HOST;
  url.port = String(port);
  return startServer(sandbox, {
    file,
    args: [config],
    url: url.href,
    port,
    ready: /process up/,
    // From 1.23 on, SIGTERM would wait for every client to leave.
    shutdownSignal: 'SIGKILL',
  });
}
