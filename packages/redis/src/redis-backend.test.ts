import { execFile } from 'node:child_process';
import { inspect, promisify } from 'node:util';
import { freePort, installed, startRedisCluster, until } from '@kaal/test-servers';
import { Cluster, Redis } from 'ioredis';
import { createClient, createClientPool, createCluster, createSentinel } from 'redis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { redisBackend } from './index';
import { claim, connect, creation, newRun, open, ownRedis, proxyTo } from './store.fixture';

const failure = (promise: Promise<unknown>) =>
  promise.then(
    () => 'no failure',
    (error) => inspect(error, { depth: 9 }),
  );
const clients = async (admin: Redis) =>
  String(await admin.client('LIST'))
    .trim()
    .split('\n').length;

test.each([
  undefined,
  null,
  6379,
  {},
  { host: 'localhost' },
  Promise.resolve(),
  '',
  'localhost:6379',
  'postgres://a:hunter2@db',
  'redis://',
  'redis://a:hunter2/x@db',
  'redis://a:1#hunter2@db',
  'redis://a:1?hunter2@db',
  'redis://a:hunter2%@db',
  'redis://db/first',
  createClientPool(),
  createSentinel({ name: 'a', sentinelRootNodes: [{ host: '127.0.0.1', port: 1 }] }),
])('refuses what is not a client or a Redis URL (%#)', (given) => {
  expect(() => redisBackend(given as never)).toThrow(
    expect.objectContaining({ code: 'INVALID_OPTION', message: expect.not.stringContaining('hunter2') }),
  );
});

test('says where it is, without the password', () => {
  const url = 'rediss://app:hunter2@db.test:6380/2';
  const lazy = { lazyConnect: true };
  for (const given of [url, `${url}?password=hunter2`, new Redis(url, lazy), createClient({ url })]) {
    expect(redisBackend(given).location).toBe('rediss://db.test:6380/2');
  }
  expect(redisBackend(new Cluster(['redis://:hunter2@db.test:7000'], lazy)).location).toBe(
    'Redis Cluster at db.test:7000',
  );
  expect(redisBackend(createCluster({ rootNodes: [{ url }] })).location).toBe('Redis Cluster at rediss://db.test:6380');
});

describe.skipIf(!installed('redis'))('a URL', () => {
  test('that is wrong fails with the real cause, and no password', async () => {
    const { url } = await ownRedis({ args: ['--requirepass', 'right'] });
    const causes = {
      ECONNREFUSED: `redis://:hunter2@127.0.0.1:${await freePort()}`,
      WRONGPASS: url.replace('//', '//:hunter2@'),
      NOAUTH: url,
      'DB index is out of range': `${url.replace('//', '//:right@')}/99`,
    };
    for (const [cause, wrong] of Object.entries(causes)) {
      // A store that retried until this timeout would fail the test by its own.
      const error = await failure(open(redisBackend(wrong), { timeout: 600_000 }).prepare(false));
      expect(error).toContain(cause);
      expect(error).not.toContain('hunter2');
    }
  });

  test('reports an outage, and works and listens again after it', async () => {
    const proxy = await proxyTo((await ownRedis()).url);
    const store = open(redisBackend(proxy.url), { timeout: 2000 });
    const heard: string[] = [];
    await store.prepare(false);
    await store.subscribe((notification) => heard.push(notification));
    await proxy.refuse();
    await expect(store.now()).rejects.toThrow('ECONNREFUSED');
    await proxy.restore();
    await until(() => store.now());
    await until(() => heard.includes('cancel'));
  });

  test('replaces connections that fall silent', async () => {
    const proxy = await proxyTo((await ownRedis()).url);
    const store = open(redisBackend(proxy.url), { timeout: 1000 });
    const heard: string[] = [];
    await until(() => store.prepare(false));
    await store.subscribe((notification) => heard.push(notification));
    await proxy.blackhole();
    await proxy.restore();
    await expect(store.now()).rejects.toThrow('did not answer within 1000 ms');
    await until(() => store.now());
    await until(() => heard.includes('cancel'));
  });

  test('ends a call to a silent server when it is closed', async () => {
    const proxy = await proxyTo((await ownRedis()).url);
    const store = open(redisBackend(proxy.url), { timeout: 600_000 });
    await store.prepare(false);
    await proxy.blackhole();
    const call = failure(store.now());
    await store.close();
    expect(await call).toMatch(/closed/);
  });

  test.each([
    ['module', "import { redisBackend } from '@kaal/redis';"],
    ['commonjs', "const { redisBackend } = require('@kaal/redis');"],
  ])('lets a %s script exit once its calls are answered', async (type, header) => {
    const { url, admin } = await ownRedis();
    const script = `${header}
      const store = redisBackend('${url}').open({ namespace: 'test', timeout: 600000 });
      store.prepare(false).then(() => store.subscribe(() => {})).then(() => store.enqueue([${JSON.stringify(newRun())}]));`;
    const options = { cwd: new URL('..', import.meta.url), timeout: 50_000 };
    await promisify(execFile)(process.execPath, [`--input-type=${type}`, '-e', script], options);
    expect(await admin.hlen('kaal:{test}:runs')).toBe(1);
  });
});

describe.skipIf(!installed('redis'))('a given client', () => {
  const CLIENTS = {
    ioredis: async (url: string) => connect(url, { keyPrefix: 'app:' }),
    'node-redis': async (url: string) => {
      const client = await createClient({ url, keyPrefix: 'app:' })
        .on('error', () => undefined)
        .connect();
      onTestFinished(() => client.destroy());
      return client;
    },
  };

  test.each(Object.entries(CLIENTS))('of %s has its prefix used, and is left open', async (_, make) => {
    const { url, admin } = await ownRedis();
    const client = await make(url);
    const store = open(redisBackend(client));
    const heard: string[] = [];
    await store.subscribe((notification) => heard.push(notification));
    expect(await admin.pubsub('CHANNELS')).toEqual(['app:kaal:{test}:events']);
    await store.writeSchedules([creation('report')]);
    await store.enqueue([newRun()]);
    await until(() => heard.length === 2);
    expect(heard).toEqual(['schedules', 'runs']);
    expect((await admin.keys('*')).filter((key) => !key.startsWith('app:kaal:{test}:'))).toEqual([]);

    await store.close();
    await until(async () => (await clients(admin)) === 2);
    expect(await client.ping()).toBe('PONG');
  });

  test('of node-redis works before the app has connected it, and can still be connected', async () => {
    const { url, admin } = await ownRedis();
    const client = createClient({ url }).on('error', () => undefined);
    const store = open(redisBackend(client));
    await store.enqueue([newRun()]);
    await client.connect();
    onTestFinished(() => client.destroy());
    expect((await store.claim(claim())).runs).toHaveLength(1);
    await store.close();
    await until(async () => (await clients(admin)) === 2);

    const unreachable = createClient({ url: `redis://127.0.0.1:${await freePort()}` });
    await expect(open(redisBackend(unreachable)).prepare(false)).rejects.toThrow('ECONNREFUSED');
  });

  test('of node-redis may be a cluster', async () => {
    const { url, stop } = await startRedisCluster();
    const client = await createCluster({ rootNodes: [{ url }], keyPrefix: 'app:' }).connect();
    onTestFinished(() => client.close().then(stop));
    for (const namespace of ['a', 'b', 'c']) {
      const store = open(redisBackend(client), { namespace });
      const heard: string[] = [];
      await store.subscribe((notification) => heard.push(notification));
      await store.enqueue([newRun()]);
      expect((await store.claim(claim())).runs).toHaveLength(1);
      expect(await client.get(`kaal:{${namespace}}:format`)).toBe('2');
      await until(() => heard.includes('runs'));
    }
  });
});
