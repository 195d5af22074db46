import { Cluster, Redis } from 'ioredis';
import { Cluster as Cluster5, Redis as Redis5 } from 'ioredis5';
import * as redis6 from 'redis';
import * as redisOldest from 'redis-oldest';
import * as redis4 from 'redis4';
import * as redis5 from 'redis5';
import { onTestFinished } from 'vitest';
import type { RedisClient } from './index';

type AnyClient = RedisClient & {
  on(event: 'error', listener: () => void): unknown;
  connect(): Promise<unknown>;
  disconnect(): unknown;
};
type Selecting = AnyClient & { select(database: number): Promise<unknown> };

/** Connects a client with its default options, and closes it when the test ends. */
export async function connected<Client extends AnyClient>(client: Client): Promise<Client> {
  client.on('error', () => undefined);
  onTestFinished(async () => void (await Promise.allSettled([(async () => client.disconnect())()])));
  await client.connect();
  return client;
}

const lazy = { lazyConnect: true };

export const CLIENTS: Record<string, (url: string) => Promise<Selecting>> = {
  'ioredis 5': (url) => connected(new Redis5(url, lazy)),
  'ioredis 6': (url) => connected(new Redis(url, lazy)),
  'node-redis 4.0': (url) => connected(redisOldest.createClient({ url })),
  'node-redis 4': (url) => connected(redis4.createClient({ url })),
  'node-redis 5': (url) => connected(redis5.createClient({ url })),
  'node-redis 6': (url) => connected(redis6.createClient({ url })),
};

const roots = (urls: string[]) => ({ rootNodes: urls.map((url) => ({ url })) });

export const CLUSTERS: Record<string, (urls: string[]) => Promise<RedisClient>> = {
  'ioredis 5': (urls) => connected(new Cluster5(urls, lazy)),
  'ioredis 6': (urls) => connected(new Cluster(urls, lazy)),
  'node-redis 4': (urls) => connected(redis4.createCluster(roots(urls))),
  'node-redis 5': (urls) => connected(redis5.createCluster(roots(urls))),
  'node-redis 6': (urls) => connected(redis6.createCluster(roots(urls))),
};
