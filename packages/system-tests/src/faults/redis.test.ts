import { setTimeout as sleep } from 'node:timers/promises';
import { redisBackend } from '@kaal/redis';
import { installed, startRedis, startRedisCluster, startRedisSentinel, until } from '@kaal/test-servers';
import { Redis, Cluster as RedisCluster } from 'ioredis';
import { describe, type TestContext, test } from 'vitest';
import { SLOW } from './fixtures/backends';
import { Cluster } from './fixtures/cluster';
import { BEYOND_LOOKBACK, killNode, seeded } from './fixtures/faults';
import { PATIENCE } from './fixtures/node-process';

function own<Client extends Redis | RedisCluster>(context: TestContext, client: Client): Client {
  client.on('error', () => {});
  context.onTestFinished(() => client.disconnect());
  return client;
}

describe.skipIf(!installed('redis')).concurrent('Redis', SLOW, () => {
  test('loses its scripts, runs out of memory, and is flushed', async (context) => {
    const { expect } = context;
    const server = await startRedis({ args: ['--maxmemory-policy', 'allkeys-lru'] });
    context.onTestFinished(server.stop);
    const admin = own(context, new Redis(server.url));
    const cluster = await Cluster.start(context, { url: server.url });
    expect(cluster.node(0).said(/maxmemory-policy/)).toBe(true);

    await admin.script('FLUSH');
    await cluster.firing();

    await admin.config('SET', 'maxmemory-policy', 'noeviction');
    await admin.config('SET', 'maxmemory', '1');
    await Promise.all([
      cluster.node(0).until(() => cluster.node(0).said(/Not enqueued.*OOM/), 'to be refused'),
      sleep(BEYOND_LOOKBACK),
    ]);
    await admin.config('SET', 'maxmemory', '0');
    await cluster.firing();
    expect(await cluster.violations()).toEqual([]);

    const delayed = await cluster.observer.enqueue('plain', {}, { delay: '1d' });
    await cluster.observer.schedules.put({ key: 'runtime', cron: '@yearly', job: 'plain' });
    // With the nodes frozen, some occurrences are sure to fall between the flush and their noticing it.
    for (const node of cluster.nodes) node.freeze();
    await admin.flushall();
    cluster.loss = { at: Date.now(), kind: 'flush' };
    await sleep(1_500);
    for (const node of cluster.nodes) node.thaw();
    await cluster.firing();
    expect(await cluster.violations()).toEqual([]);
    const { items } = await cluster.observer.runs.list({ key: 'instant', state: 'missed' });
    expect(items.at(-1)?.reason).toMatch(/backend lost the schedule/);
    expect(await cluster.observer.runs.get(delayed.id)).toBeNull();
    expect(await cluster.observer.schedules.get('runtime')).toBeNull();

    await admin.flushall();
    cluster.loss = { at: Date.now(), kind: 'flush' };
    await cluster.firing();
    expect(await cluster.violations()).toEqual([]);
  });

  test('is a Cluster of three masters, which are killed and restarted', async (context) => {
    const servers = await startRedisCluster({ durable: true });
    context.onTestFinished(servers.stop);
    const direct = redisBackend(own(context, new RedisCluster(servers.nodes)));
    const cluster = await Cluster.start(context, {
      url: servers.url,
      client: 'cluster',
      addresses: servers.nodes,
      direct,
    });
    await killNode(cluster, seeded(2));
    await servers.kill();
    await servers.restart();
    await cluster.firing();
    context.expect(await cluster.violations()).toEqual([]);
    await Promise.all(cluster.nodes.map((node) => node.stop()));
  });

  test('fails over under Sentinel', async (context) => {
    const { name, sentinels, master, replica, stop } = await startRedisSentinel();
    context.onTestFinished(stop);
    const direct = redisBackend(own(context, new Redis({ name, sentinels })));
    const cluster = await Cluster.start(context, { url: master.url, client: 'sentinel', addresses: sentinels, direct });
    context.expect(await cluster.violations()).toEqual([]);
    const { id } = await cluster.observer.enqueue('plain', { item: 'replicated' }, { delay: '2s' });
    const standby = own(context, new Redis(replica.url));
    const replicated = () => standby.hexists(`kaal:{${cluster.observer.namespace}}:runs`, id);
    await until(replicated, { timeout: PATIENCE, label: 'the job to reach the replica' });

    await master.kill();
    cluster.loss = { at: Date.now(), kind: 'failover' };
    await cluster.firing();
    context.expect(await cluster.violations()).toEqual([]);
    context.expect(await cluster.observer.runs.get(id)).toMatchObject({ state: 'succeeded' });
    await Promise.all(cluster.nodes.map((node) => node.stop()));
  });
});
