import { KaalError } from '@kaal/core';
import type { Backend } from '@kaal/core/backend';
import { integer, readOptions, show } from '@kaal/core/internal';
import { type BunRedis, bunDriver } from './connection/bun';
import type { Driver } from './connection/connection';
import { type Ioredis, ioredisDriver } from './connection/ioredis';
import { type NodeRedis, nodeRedisDriver } from './connection/node-redis';
import { invalid } from './connection/url';
import { urlDriver } from './connection/url-driver';
import { redisStore } from './redis-store';

/** An ioredis `Redis` or `Cluster`, a node-redis client or cluster, or a `Bun.RedisClient`, without their types. */
export type RedisClient = { duplicate(...overrides: never[]): unknown } & (
  | { readonly status: string; evalsha(...args: never[]): unknown }
  | { readonly isOpen: boolean; sendCommand(...args: never[]): unknown }
  | { readonly connected: boolean; send(...args: never[]): unknown }
);

export interface RedisBackendOptions {
  /**
   * How many replicas must have a change before it counts: before `enqueue` resolves, and before a handler starts.
   * While fewer answer, nothing new starts. Default 0. Not for a Cluster.
   */
  replicas?: number | undefined;
}

/**
 * Keeps schedules and runs in Redis 6.2 or later. A client that you pass is never closed. A URL needs `ioredis`
 * installed, and connects on first use.
 *
 * @example
 * const kaal = createKaal({ backend: redisBackend('redis://localhost:6379') });
 */
export function redisBackend(clientOrUrl: RedisClient | string, options: RedisBackendOptions): Backend;
export function redisBackend(clientOrUrl: RedisClient | string): Backend;
export function redisBackend(clientOrUrl: RedisClient | string, options?: RedisBackendOptions): Backend {
  const driver = driverFor(clientOrUrl);
  // A number is the index from `urls.map(redisBackend)`.
  const given = typeof options === 'number' ? undefined : options;
  const { replicas = 0 } = readOptions(given, { replicas: integer(0, 100) }, 'redisBackend()');
  if (replicas > 0 && driver.isCluster) {
    throw new KaalError(
      'UNSUPPORTED',
      "redisBackend(): 'replicas' cannot be used with a Cluster, whose clients may send the wait to another master than the change.",
    );
  }
  return { name: 'redis', location: driver.location, open: (context) => redisStore(driver, context, replicas) };
}

function driverFor(given: unknown): Driver {
  if (typeof given === 'string') return urlDriver(given);
  const has = (...methods: string[]): boolean =>
    typeof given === 'object' &&
    given !== null &&
    methods.every((name) => typeof Reflect.get(given, name) === 'function');
  if (has('duplicate', 'evalsha', 'defineCommand')) return ioredisDriver(given as Ioredis);
  if (has('getSentinelNode'))
    throw invalid("node-redis's Sentinel client is not supported. For Sentinel, use ioredis.");
  if (has('getMasters') && !Reflect.has(Object(given), 'masters'))
    throw invalid('a cluster of node-redis must be of version 4.7 or later.');
  if (has('duplicate', 'sendCommand', 'evalSha', 'disconnect')) return nodeRedisDriver(given as NodeRedis);
  if (has('duplicate', 'send', 'subscribe', 'close')) return bunDriver(given as BunRedis);
  throw invalid(
    `expected a client of ioredis, node-redis or Bun, or a redis:// or rediss:// URL, but got ${
      has('then') ? 'a promise. Await it first' : show(given)
    }.`,
  );
}
