import { setTimeout as sleep } from 'node:timers/promises';
import { redisBackend } from '@kaal/redis';
import { installed, startRedisSentinel, until } from '@kaal/test-servers';
import { Redis } from 'ioredis';
import { describe, type TestContext, test } from 'vitest';
import { SLOW } from './fixtures/backends';
import { judgeBulk } from './fixtures/bulk-check';
import { Cluster } from './fixtures/cluster';
import { PATIENCE } from './fixtures/node-process';

const BULK = 100;

async function underSentinel(context: TestContext, replicas: number) {
  const servers = await startRedisSentinel();
  context.onTestFinished(servers.stop);
  const own = (client: Redis): Redis => {
    context.onTestFinished(() => client.disconnect());
    return client.on('error', () => {});
  };
  const { name, sentinels, master, replica } = servers;
  const direct = redisBackend(own(new Redis({ name, sentinels })));
  const options = { url: master.url, client: 'sentinel', addresses: sentinels, direct, replicas, bulk: BULK } as const;
  const cluster = await Cluster.start(context, options);
  return { servers, cluster, old: own(new Redis(master.url)), promoted: own(new Redis(replica.url)) };
}

const becomes = (server: Redis, role: string) =>
  until(async () => (await server.info('replication')).includes(`role:${role}`), { timeout: PATIENCE, label: role });

async function expectWhole({ expect }: TestContext, cluster: Cluster): Promise<void> {
  await cluster.firing();
  expect(await cluster.violations()).toEqual([]);
  const { counts, violations } = await judgeBulk(cluster, BULK);
  expect(violations).toEqual([]);
  expect(counts.succeeded).toBeGreaterThan(0);
}

describe.skipIf(!installed('redis')).concurrent('Sentinel', SLOW, () => {
  test('a planned failover costs nothing after the promotion, while the old master still takes writes', async (context) => {
    const { servers, cluster, old } = await underSentinel(context, 0);
    await servers.failOver();
    // The nodes need a moment to hear of it.
    cluster.loss = { at: Date.now() + 1_000, kind: 'failover' };
    await becomes(old, 'slave');
    await expectWhole(context, cluster);
  });

  test("with 'replicas', a master that dies ahead of its replica costs nothing at all", async (context) => {
    const { servers, cluster, old, promoted } = await underSentinel(context, 1);
    await old.acl('SETUSER', 'default', '-psync', '-sync');
    await old.client('KILL', 'TYPE', 'REPLICA');
    // Two occurrences of each schedule fall due on the master alone.
    await sleep(2_000);
    await servers.master.kill();
    await becomes(promoted, 'master');
    // Work goes on once the new master has a replica.
    await servers.master.restart();
    await old.replicaof('127.0.0.1', servers.replica.port);
    await expectWhole(context, cluster);
  });
});
