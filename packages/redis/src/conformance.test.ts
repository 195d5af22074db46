import type { Backend } from '@kaal/core';
import { backendConformance, manualClock } from '@kaal/core/testing';
import { available, backendUrl, installed, startRedisCluster } from '@kaal/test-servers';
import { Cluster, Redis } from 'ioredis';
import { createClient, RESP_TYPES } from 'redis';
import { createClient as createClient4 } from 'redis4';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { redisBackend } from './index';

function conforms(setUp: () => Promise<[backend: () => Backend, stop: () => Promise<unknown>]>) {
  let backend: () => Backend;
  beforeAll(async () => {
    const [made, stop] = await setUp();
    backend = made;
    return stop;
  });
  for (const { name, run } of backendConformance(() => backend())) test(name, run);

  // Without it, the extension's cases pass with nothing checked.
  test('has the extension', async () => {
    const clock = manualClock();
    const store = backend().open({ namespace: 'extension', clock, timeout: 30_000 });
    onTestFinished(() => store.close());
    await store.prepare(false);
    expect(await (store as { extension?(): Promise<number> }).extension?.()).toBe(2);
  });
}

describe.skipIf(!available('redis'))('a URL', () => {
  conforms(async () => {
    const { url, stop } = await backendUrl('redis');
    return [() => redisBackend(url), stop];
  });
});

describe.skipIf(!available('redis'))('ioredis with a keyPrefix', () => {
  conforms(async () => {
    const { url, stop } = await backendUrl('redis');
    const client = new Redis(url, { keyPrefix: 'app:', enableAutoPipelining: true });
    return [() => redisBackend(client), () => client.quit().then(stop)];
  });
});

describe.skipIf(!available('redis'))('node-redis, set to give Buffers', () => {
  conforms(async () => {
    const { url, stop } = await backendUrl('redis');
    const commandOptions = { typeMapping: { [RESP_TYPES.BLOB_STRING]: Buffer } };
    const client = await createClient({ url, commandOptions }).connect();
    return [() => redisBackend(client), () => client.close().then(stop)];
  });
});

describe.skipIf(!available('redis'))('node-redis 4', () => {
  conforms(async () => {
    const { url, stop } = await backendUrl('redis');
    const client = await createClient4({ url }).connect();
    return [() => redisBackend(client), () => client.quit().then(stop)];
  });
});

describe.skipIf(!installed('redis'))('a three-master Cluster', () => {
  conforms(async () => {
    const { nodes, stop } = await startRedisCluster();
    const client = new Cluster(nodes, { keyPrefix: 'app:' });
    return [() => redisBackend(client), () => client.quit().then(stop)];
  });
});
