import { Redis } from 'ioredis';
import { binary } from './binaries.js';
import { freePort, HOST } from './free-port.js';
import { Sandbox } from './sandbox.js';
import { type Server, type ServerOptions, startServer } from './server.js';

export interface Address {
  host: string;
  port: number;
}

/**
 * Starts a Redis without a password. Only a `durable` one (AOF, synced at each write) has its data after a restart.
 *
 * @example
 * const redis = await startRedis({ args: ['--maxmemory', '8mb'] });
 */
export async function startRedis(options: ServerOptions = {}): Promise<Server> {
  return start(binary('redis-server'), options);
}

/** As {@link startRedis}, with Valkey. */
export async function startValkey(options: ServerOptions = {}): Promise<Server> {
  return start(binary('valkey-server'), options);
}

async function start(file: string, { args = [], durable = false }: ServerOptions): Promise<Server> {
  const port = await freePort();
  const persistence = durable ? ['--appendonly', 'yes', '--appendfsync', 'always'] : [];
  return startServer(new Sandbox('redis'), {
    file,
    args: ['--bind', HOST, '--port', String(port), '--save', '', ...persistence, ...args],
    url: `redis://${HOST}:${port}`,
    port,
    ready: /ready to accept connections/i,
  });
}

/** Sends one command on a connection of its own. */
export async function command(port: number, name: string, ...args: (string | number)[]): Promise<unknown> {
  const client = new Redis({ host: HOST, port, protocol: 2, retryStrategy: () => null, enableReadyCheck: false });
  // The command's own rejection reports the failure.
  client.on('error', () => undefined);
  try {
    return await client.call(name, ...args);
  } finally {
    client.disconnect();
  }
}
