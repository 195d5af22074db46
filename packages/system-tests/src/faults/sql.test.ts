import { installed, startPgBouncer } from '@kaal/test-servers';
import { test } from 'vitest';
import { SLOW, sharedBackend } from './fixtures/backends';
import { backendAt, Cluster } from './fixtures/cluster';
import { killNode, seeded, staleResult } from './fixtures/faults';
import { only } from './fixtures/history';

test.concurrent('postgres is behind PgBouncer in transaction mode, which is restarted', SLOW, async (context) => {
  context.skip(!installed('pgbouncer'), 'PgBouncer is not installed');
  const url = await sharedBackend(context, 'postgres');
  const bouncer = await startPgBouncer(url);
  context.onTestFinished(bouncer.stop);
  const cluster = await Cluster.start(context, { url: bouncer.url, direct: backendAt(url) });
  context.expect(await staleResult(cluster)).toBe('rejected');
  await killNode(cluster, seeded(3));
  await bouncer.restart();
  await cluster.firing();
  context.expect(await cluster.violations()).toEqual([]);
});

test.concurrent.for(['postgres', 'mysql'] as const)(
  "%s is reached through an app's pool of one",
  SLOW,
  async (name, context) => {
    const cluster = await Cluster.start(context, {
      url: await sharedBackend(context, name),
      client: 'pool-of-one',
      size: 2,
    });
    await cluster.node(0).send('enqueue', { job: 'keyed', size: 100 });
    await cluster.firing();
    context.expect(await cluster.violations()).toEqual([]);
    await Promise.all(cluster.nodes.map((node) => node.stop()));
  },
);

test.for(['mysql', 'sqlite'] as const)(
  '%s has eight processes contending for the same rows',
  SLOW,
  async (name, context) => {
    const { expect } = context;
    // Time enough that only a deadlock or a busy file which Kaal failed to retry can make a call fail.
    const patient = { backendTimeout: 30_000, leaseTtl: 30_000 };
    const cluster = await Cluster.start(context, { url: await sharedBackend(context, name), size: 8, ...patient });
    const burst = [
      { job: 'plain', size: 200 },
      { job: 'keyed', size: 50 },
    ];
    await Promise.all(cluster.nodes.flatMap((node) => burst.map((jobs) => node.send('enqueue', jobs))));
    await cluster.firing();
    expect(await cluster.violations()).toEqual([]);
    expect(only(cluster.entries, 'log').filter(({ message }) => /could not|Not enqueued/.test(message))).toEqual([]);
    expect(only(cluster.entries, 'accepted').length).toBeGreaterThan(2_000);
  },
);
