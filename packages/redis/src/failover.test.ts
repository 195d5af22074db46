import { installed, startRedisSentinel, until } from '@kaal/test-servers';
import { Cluster, Redis } from 'ioredis';
import { Redis as Redis5 } from 'ioredis5';
import { describe, expect, onTestFinished, test } from 'vitest';
import { redisBackend } from './index';
import {
  claim,
  connect,
  creation,
  firing,
  lease,
  newRun,
  open,
  outcome,
  ownRedis,
  proxyTo,
  times,
} from './store.fixture';

describe.skipIf(!installed('redis'))('a planned Sentinel failover', () => {
  test('moves the writes and the notifications off the old master while that still takes writes', async () => {
    const { name, sentinels, master, replica, failOver, stop } = await startRedisSentinel();
    onTestFinished(stop);
    const options = { name, sentinels, lazyConnect: true };
    const stores = [new Redis(options), new Redis5(options)].map((client) => open(redisBackend(client)));
    const heard: string[] = [];
    for (const store of stores) await store.prepare(false);
    await stores[0]?.subscribe((notification) => heard.push(notification));
    // The sentinels can no longer make it a replica, or close its connections.
    await connect(master.url).acl('SETUSER', 'default', '-slaveof', '-replicaof', '-client|kill');

    await failOver();
    const promoted = connect(replica.url);
    for (const store of stores) {
      await until(async () => {
        const run = newRun();
        await store.enqueue([run]);
        return promoted.hexists('kaal:{test}:runs', run.id);
      });
    }
    await until(async () => (await promoted.publish('kaal:{test}:events', 'cancel')) > 0 && heard.includes('cancel'));
  });

  test('holds calls from the choice of a replica until its promotion', async () => {
    const { name, sentinels, master, replica, failOver, stop } = await startRedisSentinel();
    onTestFinished(stop);
    const store = open(redisBackend(new Redis({ name, sentinels, lazyConnect: true })));
    await store.prepare(false);
    const run = newRun();
    const enqueued = Promise.any(
      sentinels.map(async ({ port }) => {
        const listener = connect(`redis://127.0.0.1:${port}`);
        // This comes after the choice, once the replica has been told to stop replicating.
        await listener.subscribe('+failover-state-wait-promotion');
        await new Promise((resolve) => listener.once('message', resolve));
        await store.enqueue([run]);
      }),
    );
    await Promise.all([failOver(), enqueued]);
    const has = ({ url }: { url: string }) => connect(url).hexists('kaal:{test}:runs', run.id);
    expect([await has(master), await has(replica)]).toEqual([0, 1]);
  });
});

describe.skipIf(!installed('redis'))("the 'replicas' option", () => {
  async function pair() {
    const master = await ownRedis({ args: ['--repl-diskless-sync', 'no'] });
    const wire = await proxyTo(master.url);
    const replica = await ownRedis({ args: ['--replicaof', '127.0.0.1', String(wire.port)] });
    await until(async () => (await master.admin.info('replication')).includes('state=online'));
    return { master, wire, replica };
  }

  test('lets no enqueue, firing or claim count while the replica is behind, and keeps leases going', async () => {
    const { master, wire, replica } = await pair();
    const backend = redisBackend(master.url, { replicas: 1 });
    const [patient, store] = [open(backend), open(backend, { timeout: 1000 })];
    const schedule = creation('report');
    await patient.writeSchedules([schedule]);
    await Promise.all(times(200, () => patient.enqueue([newRun()])));
    expect(await replica.admin.hlen('kaal:{test}:runs')).toBe(200);
    expect(Number(/cmdstat_wait:calls=(\d+)/.exec(await master.admin.info('commandstats'))?.[1])).toBeLessThan(100);
    const { runs } = await patient.claim(claim({ otherSlots: 1 }));

    await wire.blackhole();
    const calls = [store.enqueue([newRun()]), store.fire([firing(schedule)], lease()), store.claim(claim())];
    const failures = await Promise.all(calls.map((call) => call.then(() => 'It counted.', String)));
    expect(failures).toEqual(times(3, () => expect.stringMatching(/Only 0 of the 1 replica|timed out|not answer/)));
    expect(
      (
        await patient.renew(
          runs.map((run) => outcome(run)),
          60_000,
        )
      ).size,
    ).toBe(1);
  });

  test('waits also for a call that was applied before it was sent again', async () => {
    const { master, wire, replica } = await pair();
    const run = newRun();
    await wire.refuse();
    await open(redisBackend(master.url)).enqueue([run]);
    const again = open(redisBackend(connect(master.url), { replicas: 1 })).enqueue([run]);
    const replicated = again.then(() => replica.admin.hexists('kaal:{test}:runs', run.id));
    await until(async () => (await master.admin.info('commandstats')).includes('cmdstat_wait'));
    await wire.restore();
    expect(await replicated).toBe(1);
  });
});

test("'replicas' is checked, and refused for a Cluster", () => {
  expect(() => redisBackend('redis://db', { replicas: -1 })).toThrow(/replicas for redisBackend\(\): expected a whole/);
  expect(() => redisBackend('redis://db', { replica: 1 } as never)).toThrow("Did you mean 'replicas'?");
  expect(() => redisBackend(new Cluster([], { lazyConnect: true }), { replicas: 1 })).toThrow(
    expect.objectContaining({ code: 'UNSUPPORTED' }),
  );
  expect(['redis://a', 'redis://b'].map(redisBackend)).toHaveLength(2);
});
