import { setTimeout as sleep } from 'node:timers/promises';
import { backendUrl, startMariaDb, startPostgres, startRedis } from '@kaal/test-servers';
import { Redis } from 'ioredis';
import { Children, type Remote } from './child';
import type { ContenderCommands } from './contender-process';
import { type ContenderName, IN_FLIGHT, type StoreName } from './contenders/contender';

export type ContenderNode = Remote<ContenderCommands>;

/** One server that every contender uses in turn, with its durability on. */
export interface Arena {
  readonly store: StoreName;
  /** See `Setup.release`. */
  readonly release: string | undefined;
  /** Runs a measurement on empty storage, and ends the processes that it started. */
  measure<T>(work: (url: string, children: Children) => Promise<T>): Promise<T>;
  stop(): Promise<void>;
}

export async function openArena(store: StoreName, release?: string): Promise<Arena> {
  const starters = {
    // The append-only file synced each second is what Redis and BullMQ advise for production.
    redis: () => startRedis({ durable: true, args: ['--appendfsync', 'everysec'] }),
    postgres: () => startPostgres({ durable: true }),
    mysql: () => startMariaDb({ durable: true }),
    sqlite: async () => undefined,
  };
  const server = await starters[store]();
  if (server) process.env[`KAAL_TEST_${store.toUpperCase()}_URL`] = server.url;
  return {
    store,
    release,
    async measure(work) {
      const [storage, children] = [await backendUrl(store), new Children()];
      try {
        return await work(storage.url, children);
      } finally {
        await children.end();
        if (store === 'redis') {
          const redis = new Redis(storage.url);
          await redis.flushall().finally(() => redis.disconnect());
        }
        await storage.stop();
      }
    },
    stop: async () => server?.stop(),
  };
}

export async function startNode(name: ContenderName, { store, release }: Arena, url: string, children: Children) {
  const node = children.start<ContenderCommands>(new URL('./contender-process.js', import.meta.url));
  await node.connect(name, { url, inFlight: IN_FLIGHT[store], release: name === 'Release' ? release : undefined });
  return { node };
}

/** Waits until the nodes have called `total` handlers between them, and fails if that is not exactly what happens. */
export async function untilHandled(nodes: readonly ContenderNode[], total: number): Promise<void> {
  const count = async (): Promise<number> =>
    (await Promise.all(nodes.map((node) => node.count()))).reduce((a, b) => a + b);
  const giveUpAt = Date.now() + 240_000;
  while ((await count()) < total && Date.now() < giveUpAt) await sleep(200);
  await sleep(100);
  const handled = await count();
  if (handled !== total) throw new Error(`Expected ${total} handler calls, but there were ${handled}.`);
}
