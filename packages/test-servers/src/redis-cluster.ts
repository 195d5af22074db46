import { freePort, HOST } from './free-port.js';
import { type Address, command, startRedis } from './redis.js';
import type { Server, ServerOptions } from './server.js';
import { startGroup } from './server-group.js';
import { until } from './until.js';

/** `url`, `port` and `pid` are the first master's. `stop`, `kill` and `restart` act on all three. */
export interface RedisCluster extends Server {
  readonly nodes: Address[];
  /** The masters, in the order of `nodes`. */
  readonly servers: Server[];
  /** Starts a replica of the first master, and waits until it could take over. */
  addReplica(): Promise<Server>;
}

const SLOTS = [
  [0, 5460],
  [5461, 10_922],
  [10_923, 16_383],
] as const;

async function agreed(servers: Server[]): Promise<void> {
  for (const { port } of servers) {
    await until(async () => String(await command(port, 'CLUSTER', 'INFO')).includes('cluster_state:ok'), {
      label: `the Redis on port ${port} to see every slot served`,
    });
  }
}

/**
 * Starts a Redis Cluster of three masters. Needs Redis 7.
 *
 * @example
 * const client = new Cluster((await startRedisCluster()).nodes);
 */
export function startRedisCluster({ args = [], durable }: ServerOptions = {}): Promise<RedisCluster> {
  return startGroup(async (group) => {
    const startNode = async (slots?: readonly [number, number]) => {
      const bus = await freePort();
      const cluster = ['--cluster-enabled', 'yes', '--cluster-port', String(bus), '--repl-diskless-sync', 'no'];
      const server = await group.add(startRedis({ args: [...cluster, ...args], durable }));
      if (slots) await command(server.port, 'CLUSTER', 'ADDSLOTSRANGE', ...slots);
      return { server, bus };
    };
    const first = await startNode(SLOTS[0]);
    const masters = [first];
    for (const slots of SLOTS.slice(1)) {
      const next = await startNode(slots);
      for (const { server, bus } of masters) await command(next.server.port, 'CLUSTER', 'MEET', HOST, server.port, bus);
      masters.push(next);
    }
    const servers = masters.map(({ server }) => server);
    await agreed(servers);
    return {
      url: first.server.url,
      port: first.server.port,
      get pid() {
        return first.server.pid;
      },
      nodes: servers.map(({ port }) => ({ host: HOST, port })),
      servers,
      stop: group.stop,
      async addReplica() {
        const { server: replica } = await startNode();
        for (const { server, bus } of masters) await command(replica.port, 'CLUSTER', 'MEET', HOST, server.port, bus);
        const id = String(await command(first.server.port, 'CLUSTER', 'MYID'));
        await until(() => command(replica.port, 'CLUSTER', 'REPLICATE', id), {
          label: 'the replica to meet its master',
        });
        await until(async () => String(await command(replica.port, 'INFO')).includes('master_link_status:up'));
        for (const { port } of servers) {
          await until(async () => String(await command(port, 'CLUSTER', 'REPLICAS', id)) !== '');
        }
        await agreed([replica]);
        return replica;
      },
      async kill() {
        await Promise.all(servers.map((server) => server.kill()));
      },
      async restart() {
        await Promise.all(servers.map((server) => server.restart()));
        await agreed(servers);
      },
    };
  });
}
