import { installed, startRedisCluster, until } from '@kaal/test-servers';
import { createCluster as createOldestCluster } from 'redis-oldest';
import { createClient as createClient4 } from 'redis4';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CLIENTS, CLUSTERS, connected } from './clients.fixture';
import { redisBackend } from './index';
import { claim, connect, creation, firing, ids, lease, newRun, open, ownRedis, proxyTo } from './store.fixture';

/** Gives up on each try after `timeout`, as a node does. */
const eventually = (call: () => Promise<unknown>, timeout = 1000) =>
  until(() => until(() => call().then(() => true), { timeout }), { timeout: 50_000 });

describe.skipIf(!installed('redis')).each(Object.entries(CLIENTS))('a client of %s', (_, make) => {
  test('that hangs is replaced, in the database that the app selected', async () => {
    const { url } = await ownRedis();
    const proxy = await proxyTo(url);
    const client = await make(proxy.url);
    await client.select(3);
    const store = open(redisBackend(client), { timeout: 1000 });
    const [before, after] = [newRun(), newRun()];
    await eventually(() => store.enqueue([before]));
    await proxy.blackhole();
    await proxy.restore();
    await eventually(() => store.enqueue([after]));
    expect(ids((await open(redisBackend(`${url}/3`)).claim(claim())).runs)).toEqual([before.id, after.id]);
  });

  test('that stays with a server which has become a replica is replaced', async () => {
    const [old, promoted] = await Promise.all([ownRedis(), ownRedis()]);
    const store = open(redisBackend(await make(old.url)));
    await store.enqueue([newRun()]);
    // The address passes to the new master, and the old one keeps its connections.
    await old.admin.replicaof('127.0.0.1', promoted.server.port);
    await old.admin.config('SET', 'port', '0');
    await promoted.admin.config('SET', 'port', String(old.server.port));
    const run = newRun();
    await store.enqueue([run]);
    expect(await promoted.admin.hexists('kaal:{test}:runs', run.id)).toBe(1);
  });
});

describe.skipIf(!installed('redis'))('a passed client', () => {
  test('cannot apply a firing after the call has timed out', async () => {
    const { url, admin } = await ownRedis();
    const client = connect(url);
    const patient = open(redisBackend(url));
    const [warm, schedule] = [creation('warm'), creation('report')];
    await patient.writeSchedules([warm, schedule]);
    await patient.fire([firing(warm)], lease());
    const store = open(redisBackend(client), { timeout: 200 });
    await until(() => store.now());

    const blocked = client.blpop('gate', 0);
    const late = store.fire([firing(schedule)], lease()).catch(String);
    const sentAt = await patient.now();
    await until(async () => (await patient.now()) > sentAt + 200);
    await admin.lpush('gate', 'open');
    await blocked;
    expect(await late).toContain('after it had timed out');
    expect(await patient.getSchedules(['report'])).toMatchObject([{ cursor: 0 }]);
  });

  test('of node-redis 4 may be in legacy mode', async () => {
    const store = open(redisBackend(await connected(createClient4({ url: (await ownRedis()).url, legacyMode: true }))));
    const heard: string[] = [];
    await store.subscribe((notification) => heard.push(notification));
    await store.enqueue([newRun()]);
    expect((await store.claim(claim())).runs).toHaveLength(1);
    await until(() => heard.includes('runs'));
  });

  test('of each kind follows a Cluster to the replica of a master that died', { timeout: 120_000 }, async () => {
    const cluster = await startRedisCluster({ args: ['--cluster-node-timeout', '2000'] });
    onTestFinished(cluster.stop);
    const replica = connect((await cluster.addReplica()).url);
    const urls = cluster.servers.map(({ url }) => url);
    const clients = await Promise.all(Object.values(CLUSTERS).map((make) => make(urls)));
    // The first master has this namespace.
    const stores = clients.map((client) => open(redisBackend(client), { namespace: 'b', timeout: 2000 }));
    const enqueueOnEach = () =>
      Promise.all(
        stores.map((store) => {
          const run = newRun();
          return eventually(() => store.enqueue([run]), 2000);
        }),
      );
    await enqueueOnEach();
    await replica.readonly();
    await until(async () => (await replica.hlen('kaal:{b}:runs')) === stores.length);

    await cluster.servers[0]?.kill();
    await enqueueOnEach();
    expect(await replica.hlen('kaal:{b}:runs')).toBe(2 * stores.length);
  });
});

test('a cluster of node-redis 4.0, which would pass for a single server, is refused', () => {
  expect(() => redisBackend(createOldestCluster({ rootNodes: [] }))).toThrow('4.7 or later');
});
