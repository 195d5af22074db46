import { KaalError } from '@kaal/core';
import type { Backend } from '@kaal/core/backend';
import { show } from '@kaal/core/internal';
import type { Driver } from './connection/connection';
import { type Ioredis, ioredisDriver, urlDriver } from './connection/ioredis';
import { type NodeRedis, nodeRedisDriver } from './connection/node-redis';
import { redisStore } from './redis-store';

/** An ioredis `Redis` or `Cluster`, or a node-redis client or cluster, described without either's types. */
export type RedisClient = { duplicate(...overrides: never[]): unknown } & (
  | { readonly status: string; evalsha(...args: never[]): unknown }
  | { readonly isOpen: boolean; sendCommand(...args: never[]): unknown }
);

/**
 * Keeps schedules and runs in Redis 6.2 or later. A client that you pass is never closed. A URL needs `ioredis`
 * installed, and connects on first use.
 *
 * @example
 * const kaal = createKaal({ backend: redisBackend('redis://localhost:6379') });
 */
export function redisBackend(clientOrUrl: RedisClient | string): Backend {
  const driver = driverFor(clientOrUrl);
  return { name: 'redis', location: driver.location, open: (context) => redisStore(driver, context) };
}

function driverFor(given: unknown): Driver {
  if (typeof given === 'string') return urlDriver(parseUrl(given));
  const has = (...methods: string[]): boolean =>
    typeof given === 'object' &&
    given !== null &&
    methods.every((name) => typeof Reflect.get(given, name) === 'function');
  if (has('duplicate', 'evalsha', 'defineCommand')) return ioredisDriver(given as Ioredis);
  if (has('getSentinelNode'))
    throw invalid("node-redis's Sentinel client is not supported. For Sentinel, use ioredis.");
  if (has('duplicate', 'sendCommand', 'evalSha', 'destroy')) return nodeRedisDriver(given as NodeRedis);
  throw invalid(
    `expected an ioredis client, a client of node-redis 5 or later, or a redis:// or rediss:// URL, but got ${
      has('then') ? 'a promise. Await it first' : show(given)
    }.`,
  );
}

/** The text is never quoted: in a malformed URL there is no telling which part is the password. */
function parseUrl(text: string): URL {
  if (!/^\s*rediss?:\/\//i.test(text)) throw invalid('a URL must start with redis:// or rediss://.');
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname || !/^(\/\d*)?$/.test(url.pathname) || url.hash || hasBadPassword(url)) {
    throw invalid(
      'the URL is not of the form redis://user:password@host:port/database. ' +
        'In a password, percent-encode characters such as / ? # and %.',
    );
  }
  return url;
}

/** An unescaped `?` moves the rest of a password into the query, and an unescaped `%` cannot be decoded. */
function hasBadPassword({ search, password }: URL): boolean {
  return search.includes('@') || /%(?![\da-f]{2})/i.test(password);
}

function invalid(message: string): KaalError {
  return new KaalError('INVALID_OPTION', `redisBackend(): ${message}`);
}
