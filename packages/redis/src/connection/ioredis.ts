import { importDriver } from '@kaal/core/internal';
import type { Connection, Driver, Link } from './connection';
import { OwnConnection } from './own-connection';
import { resending } from './resend';

/** The part of an ioredis `Redis` or `Cluster` that Kaal uses. */
export interface Ioredis {
  readonly isCluster: boolean;
  readonly status: string;
  readonly options: {
    readonly keyPrefix?: string | Buffer;
    readonly host?: string;
    readonly port?: number;
    readonly path?: string;
    readonly db?: number;
    readonly tls?: unknown;
    readonly name?: string | null;
    readonly sentinels?: unknown;
  };
  readonly startupNodes?: readonly (string | number | { host?: string; port?: number })[];
  readonly stream?: { unref?(): void };
  eval(args: string[]): Promise<unknown>;
  evalsha(args: string[]): Promise<unknown>;
  subscribe(channel: string): Promise<unknown>;
  ping(): Promise<unknown>;
  connect(): Promise<void>;
  disconnect(): void;
  duplicate(...overrides: object[]): Ioredis;
  on(event: 'message', listener: (channel: string, message: string) => void): void;
  on(event: 'error', listener: (error: Error) => void): void;
  on(event: 'connect' | 'end', listener: () => void): void;
}

const LINK_OPTIONS = {
  lazyConnect: true,
  enableOfflineQueue: true,
  retryStrategy: null,
  sentinelRetryStrategy: null,
  disconnectTimeout: 0,
};

function evaluator(client: Ioredis): Connection['evaluate'] {
  return (command, script, keys, args) => client[command]([script, '2'].concat(keys, args));
}

function linkOver(client: Ioredis, onEnd: () => void): Link {
  // ioredis rejects with "Connection is closed" and tells the cause only to a listener.
  let cause: Error | undefined;
  const explain = (error: Error): never => {
    throw error.message.startsWith('Connection is closed') ? (cause ?? error) : error;
  };
  client.on('error', (error) => {
    cause ??= error;
  });
  client.on('connect', () => client.stream?.unref?.());
  client.on('end', onEnd);
  const evaluate = evaluator(client);
  return {
    async open() {
      await client.connect().catch(explain);
      // ioredis carries on in database 0 when SELECT is refused.
      if (cause && /^(ERR|NOPERM) /.test(cause.message)) throw cause;
    },
    evaluate: (...call) => evaluate(...call).catch(explain),
    async subscribe(channel, listener) {
      client.on('message', (_, message) => listener(message));
      await client.subscribe(channel);
    },
    ping: () => client.ping(),
    close() {
      if (client.status !== 'end') client.disconnect();
    },
  };
}

function locationOf({ isCluster, options, startupNodes = [] }: Ioredis): string {
  if (isCluster) {
    const [node = ''] = startupNodes;
    if (typeof node === 'object') return `Redis Cluster at ${node.host ?? 'localhost'}:${node.port ?? 6379}`;
    return `Redis Cluster at ${String(node).replace(/^.*@|^.*?\/\/|\?.*/gs, '')}`;
  }
  if (options.sentinels) return `Redis Sentinel master '${options.name}'`;
  const database = options.db ? `/${options.db}` : '';
  return options.path || `${options.tls ? 'rediss' : 'redis'}://${options.host}:${options.port}${database}`;
}

export function ioredisDriver(client: Ioredis): Driver {
  const duplicate = (): Ioredis =>
    client.isCluster
      ? client.duplicate([], { lazyConnect: true, enableOfflineQueue: true, clusterRetryStrategy: null })
      : client.duplicate(LINK_OPTIONS);
  const evaluate = evaluator(client);
  return {
    location: locationOf(client),
    prefix: String(client.options.keyPrefix ?? ''),
    link: (onEnd) => linkOver(duplicate(), onEnd),
    connect(timeout) {
      let closed = false;
      // ioredis resends by default, but the app may have turned that off.
      const mayResend = (): boolean => !closed && client.status !== 'end';
      return {
        evaluate: (...call) => resending(timeout, mayResend, () => evaluate(...call)),
        close() {
          closed = true;
        },
      };
    },
  };
}

export function urlDriver(url: URL): Driver {
  const link = async (onEnd: () => void): Promise<Link> => {
    const { default: Redis } = (await importDriver('ioredis', 'ioredis', import.meta.url)) as {
      default: new (url: string, options: object) => Ioredis;
    };
    return linkOver(
      new Redis(url.href, {
        ...LINK_OPTIONS,
        protocol: 2,
        enableReadyCheck: false,
        disableClientInfo: true,
        keepAlive: 30_000,
      }),
      onEnd,
    );
  };
  return {
    location: `${url.protocol}//${url.host}${url.pathname === '/' ? '' : url.pathname}`,
    prefix: url.searchParams.get('keyPrefix') ?? '',
    link,
    connect: (timeout) => new OwnConnection(link, timeout),
  };
}
