import { installed, startRedisCluster, startRedisSentinel, until } from '@kaal/test-servers';
import { Cluster, Redis } from 'ioredis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { redisBackend } from './index';
import { claim, connect, creation, firing, ids, lease, newRun, open, outcome, ownRedis, times } from './store.fixture';

describe.skipIf(!installed('redis'))('the server', () => {
  test('may forget its scripts, and then its data', async () => {
    const { url, admin } = await ownRedis();
    const store = open(redisBackend(url));
    await store.enqueue([newRun()]);
    await admin.script('FLUSH');
    await store.enqueue([newRun()]);
    expect((await store.claim(claim())).runs).toHaveLength(2);

    await admin.flushall();
    const run = newRun();
    await store.enqueue([run]);
    expect(await admin.get('kaal:{test}:format')).toBe('2');
    await admin.del('kaal:{test}:format');
    expect(ids((await store.claim(claim())).runs)).toEqual([run.id]);
    expect(await admin.get('kaal:{test}:format')).toBe('2');
  });

  test('refuses new work whole when out of memory, and lets stored work drain', async () => {
    const { url, admin } = await ownRedis({ args: ['--enable-debug-command', 'local'] });
    const store = open(redisBackend(url));
    const schedule = creation('report');
    await store.writeSchedules([schedule]);
    await store.enqueue(times(3, () => newRun()));
    await admin.config('SET', 'maxmemory', '1');

    const digest = await admin.call('DEBUG', 'DIGEST');
    await expect(store.enqueue([newRun()])).rejects.toThrow(/OOM/);
    await expect(store.fire([firing(schedule)], lease())).rejects.toThrow(/OOM/);
    const removal = { ...schedule, expected: schedule.revision, body: null };
    await expect(store.writeSchedules([removal, creation('new')])).rejects.toThrow(/OOM/);
    expect(await admin.call('DEBUG', 'DIGEST')).toBe(digest);

    await store.prepare(false);
    await store.post('node', 'a', '', 0);
    await store.pauseQueue('other', true);
    await store.pauseQueue('other', false);
    const { runs } = await store.claim(claim());
    const outcomes = runs.map((run, index) => outcome(run, { forget: index === 0 }));
    expect((await store.renew(outcomes, 60_000)).size).toBe(3);
    expect((await store.settle(outcomes)).size).toBe(3);
    expect((await store.amend('discard', ids(runs.slice(1, 2)))).size).toBe(1);
    expect(await store.prune(Number.MAX_SAFE_INTEGER, 10)).toBe(1);
    expect((await store.writeSchedules([removal])).size).toBe(1);
    expect((await admin.keys('*')).filter((key) => !/:(format$|arrivals$|receipts:|enqueued:)/.test(key))).toEqual([]);
  });

  test('is warned about if it evicts, even where CONFIG is forbidden', async () => {
    const { url, admin } = await ownRedis();
    await admin.acl('SETUSER', 'app', 'on', '>secret', '~kaal:*', 'resetchannels', '+@all', '-config');
    const store = open(redisBackend(url.replace('//', '//app:secret@')));
    expect(await store.prepare(false)).toEqual([]);
    await admin.config('SET', 'maxmemory-policy', 'allkeys-lru');
    expect(await store.prepare(false)).toEqual([expect.stringMatching(/'allkeys-lru'.*'noeviction'/)]);

    await admin.acl('SETUSER', 'app', '-info');
    expect(await store.prepare(false)).toEqual([]);
    // This user may not publish either.
    await store.enqueue([newRun()]);
    expect((await store.claim(claim())).runs).toHaveLength(1);
  });

  test('is neither read nor written if its data is of a newer format', async () => {
    const { url, admin } = await ownRedis();
    const store = open(redisBackend(url));
    await admin.set('kaal:{test}:format', '3');
    for (const call of [() => store.prepare(true), () => store.enqueue([newRun()]), () => store.listQueues()]) {
      await expect(call()).rejects.toMatchObject({ code: 'FORMAT_TOO_NEW', message: expect.stringContaining("'3'") });
    }
    expect(await admin.keys('*')).toEqual(['kaal:{test}:format']);
    expect(await admin.get('kaal:{test}:format')).toBe('3');
  });

  test('is used, and left at its version, if a newer format says that this one can still use it', async () => {
    const { url, admin } = await ownRedis();
    const store = open(redisBackend(url));
    await admin.set('kaal:{test}:format', '3 2');
    await store.enqueue([newRun()]);
    expect((await store.claim(claim())).runs).toHaveLength(1);
    expect(await admin.get('kaal:{test}:format')).toBe('3 2');
    await admin.set('kaal:{test}:format', '4 3');
    await expect(store.listQueues()).rejects.toMatchObject({ code: 'FORMAT_TOO_NEW' });
  });

  test('may move the slot of a namespace to another master, and applies nothing meanwhile', async () => {
    const cluster = await startRedisCluster();
    const client = new Cluster(cluster.nodes, { maxRedirections: 2 });
    onTestFinished(() => Promise.resolve(client.disconnect()).then(cluster.stop));
    const store = open(redisBackend(client));
    const before = newRun();
    await store.enqueue([before]);

    const masters = cluster.servers.map(({ url }) => connect(url));
    const owner = (await Promise.all(masters.map((master) => master.dbsize()))).findIndex((size) => size > 0);
    const target = (owner + 1) % 3;
    const [from, to] = [masters[owner], masters[target]] as [Redis, Redis];
    const slot = await from.cluster('KEYSLOT', '{test}');
    const keys = await from.keys('*');
    const port = String(cluster.nodes[target]?.port);
    const move = (...some: string[]) => from.call('MIGRATE', '127.0.0.1', port, '', 0, 5000, 'KEYS', ...some);
    await to.cluster('SETSLOT', slot, 'IMPORTING', await from.cluster('MYID'));
    await from.cluster('SETSLOT', slot, 'MIGRATING', await to.cluster('MYID'));
    await move('kaal:{test}:groups');
    // After TRYAGAIN, ioredis asks a master at random, so its last error may be any of the redirections.
    await expect(open(redisBackend(client), { timeout: 1 }).enqueue([newRun()])).rejects.toThrow(
      /Too many Cluster redirections/,
    );

    const during = newRun();
    const enqueued = store.enqueue([during]);
    await move(...keys);
    for (const master of [to, from]) await master.cluster('SETSLOT', slot, 'NODE', await to.cluster('MYID'));
    await enqueued;
    expect(ids((await store.claim(claim())).runs)).toEqual([before.id, during.id]);
    expect(await store.listRuns({ limit: 10 })).toHaveLength(2);
  });

  test('may fail over under Sentinel', async () => {
    const { name, sentinels, master, replica, stop } = await startRedisSentinel();
    const client = new Redis({ name, sentinels, maxRetriesPerRequest: null }).on('error', () => undefined);
    onTestFinished(() => Promise.resolve(client.disconnect()).then(stop));
    const store = open(redisBackend(client));
    const heard: string[] = [];
    await store.subscribe((notification) => heard.push(notification));
    const run = newRun();
    await store.enqueue([run]);
    const copy = connect(replica.url);
    await until(() => copy.hexists('kaal:{test}:runs', run.id));

    await master.kill();
    expect(ids((await store.claim(claim())).runs)).toEqual([run.id]);
    await until(() => heard.includes('schedules'), { label: 'the subscription to return' });
    heard.length = 0;
    await store.amend('cancel', [run.id]);
    await until(() => heard.includes('cancel'));
  });
});
