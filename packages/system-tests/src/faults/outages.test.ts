import { setTimeout as sleep } from 'node:timers/promises';
import { startProxy } from '@kaal/test-servers';
import { createClient } from '@libsql/client';
import { type TestContext, test } from 'vitest';
import { durableServer, SERVERS, SLOW, sharedBackend } from './fixtures/backends';
import { backendAt, Cluster } from './fixtures/cluster';
import { BEYOND_LOOKBACK, cutOff } from './fixtures/faults';

const backendTimeout = 3_000;

/** One node is stopped during the outage. The others must come back, and record what they missed. */
async function outlast(
  context: TestContext,
  cluster: Cluster,
  outage: (meanwhile: () => Promise<unknown>) => Promise<void>,
) {
  const leaver = cluster.node(0);
  const since = new Date();
  // A firing that was planned within the lookback is sent again for as long as the call lasts.
  await outage(() => Promise.all([leaver.stop(), sleep(BEYOND_LOOKBACK + backendTimeout)]));
  await cluster.firing();
  const { items } = await cluster.observer.runs.list({ key: 'instant', state: 'missed', since });
  context.expect(items[0]?.reason).toMatch(/lookback/);
  await cluster.add(leaver.name);
}

test.concurrent.for(SERVERS)('%s is killed, unreachable and silent', SLOW, async (name, context) => {
  const server = await durableServer(context, name);
  const proxy = await startProxy(server.url);
  context.onTestFinished(proxy.close);
  const cluster = await Cluster.start(context, {
    url: proxy.url,
    direct: backendAt(server.url),
    backendTimeout,
  });

  await server.kill();
  await server.restart();
  await cluster.firing();
  await outlast(context, cluster, (meanwhile) => cutOff(proxy, 'refuse', meanwhile));
  await outlast(context, cluster, (meanwhile) => cutOff(proxy, 'blackhole', meanwhile));

  context.expect(await cluster.violations()).toEqual([]);
  context.expect(JSON.stringify(cluster.entries)).not.toContain(new URL(server.url).password || 'password');
  await Promise.all(cluster.nodes.map((node) => node.stop()));
});

test.concurrent('sqlite is locked by another program', SLOW, async (context) => {
  const url = await sharedBackend(context, 'sqlite');
  const cluster = await Cluster.start(context, { url, backendTimeout });
  await outlast(context, cluster, async (meanwhile) => {
    const client = createClient({ url, timeout: 30_000 });
    const lock = await client.transaction('write');
    await meanwhile().finally(() => {
      lock.close();
      client.close();
    });
  });
  context.expect(await cluster.violations()).toEqual([]);
});
