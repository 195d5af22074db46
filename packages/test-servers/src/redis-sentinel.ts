import { binary } from './binaries.js';
import { freePort, HOST } from './free-port.js';
import { type Address, command, startRedis } from './redis.js';
import { Sandbox } from './sandbox.js';
import { type Server, type ServerOptions, startServer } from './server.js';
import { startGroup } from './server-group.js';
import { until } from './until.js';

export interface RedisSentinel {
  /** The name under which the sentinels know the master. */
  readonly name: string;
  readonly sentinels: Address[];
  /** The master at the start. Kill it, and `replica` takes over. */
  readonly master: Server;
  readonly replica: Server;
  /** Asks for a planned failover, and resolves to the port of the new master once it is promoted. */
  failOver(): Promise<number>;
  stop(): Promise<void>;
}

const NAME = 'kaal';

async function startSentinel(master: Server): Promise<Server> {
  const port = await freePort();
  const sandbox = new Sandbox('sentinel');
  const config = sandbox.write('sentinel.conf', [
    `bind ${HOST}`,
    `port ${port}`,
    `sentinel monitor ${NAME} ${HOST} ${master.port} 2`,
    `sentinel down-after-milliseconds ${NAME} 1500`,
    `sentinel failover-timeout ${NAME} 4000`,
  ]);
  return startServer(sandbox, {
    file: binary('redis-server'),
    args: [config, '--sentinel'],
    url: `redis://${HOST}:${port}`,
    port,
    ready: /\+monitor master/,
  });
}

async function failOver(port: number): Promise<number> {
  const master = async (): Promise<number> =>
    Number(String(await command(port, 'SENTINEL', 'GET-MASTER-ADDR-BY-NAME', NAME)).split(',')[1]);
  const before = await master();
  // On a busy machine a failover can time out, so it is asked for until there has been one.
  return until(
    async () => {
      const now = await master();
      if (now === before) await command(port, 'SENTINEL', 'FAILOVER', NAME);
      return now !== before && now;
    },
    { timeout: 60_000, label: 'the replica to be promoted' },
  );
}

/**
 * Starts a master, a replica and three sentinels, and waits until they could fail over.
 *
 * @example
 * const { name, sentinels, master } = await startRedisSentinel();
 * const client = new Redis({ name, sentinels });
 * await master.kill();
 */
export function startRedisSentinel({ args = [], durable }: ServerOptions = {}): Promise<RedisSentinel> {
  return startGroup(async (group) => {
    const shared = ['--repl-diskless-sync', 'no', ...args];
    const master = await group.add(startRedis({ args: shared, durable }));
    const replica = await group.add(
      startRedis({ args: ['--replicaof', HOST, String(master.port), ...shared], durable }),
    );
    // A sentinel that starts sooner learns of the replica only ten seconds later.
    await until(async () => String(await command(replica.port, 'INFO')).includes('master_link_status:up'), {
      label: 'the replica to sync',
    });
    const sentinels = await Promise.all([1, 2, 3].map(() => group.add(startSentinel(master))));
    for (const { port } of sentinels) {
      await until(
        async () =>
          String(await command(port, 'SENTINEL', 'MASTER', NAME)).includes('num-other-sentinels,2') &&
          String(await command(port, 'SENTINEL', 'REPLICAS', NAME)).includes('master-link-status,ok'),
        { label: `the sentinel on port ${port} to know the replica and the other sentinels` },
      );
    }
    const addresses = sentinels.map(({ port }) => ({ host: HOST, port }));
    return {
      name: NAME,
      sentinels: addresses,
      master,
      replica,
      failOver: () => failOver(Math.max(...addresses.map(({ port }) => port))),
      stop: group.stop,
    };
  });
}
