import type { Call, Driver, Link, LinkMaker } from './connection';

interface SentinelAddress {
  readonly host?: string;
  readonly port?: number;
  readonly family?: number;
}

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
    readonly sentinels?: readonly SentinelAddress[] | null;
    readonly sentinelUsername?: string;
    readonly sentinelPassword?: string;
    readonly sentinelTLS?: unknown;
    readonly sentinelCommandTimeout?: number;
  };
  /** Has the database that the app has selected since it made the client. */
  readonly condition?: { readonly select?: number } | null;
  readonly startupNodes?: readonly (string | number | { host?: string; port?: number })[];
  readonly stream?: { unref?(): void };
  eval(args: string[]): Promise<unknown>;
  evalsha(args: string[]): Promise<unknown>;
  call(command: string, ...args: string[]): Promise<unknown>;
  subscribe(...channels: string[]): Promise<unknown>;
  connect(): Promise<void>;
  disconnect(): void;
  duplicate(...overrides: object[]): Ioredis;
  on(event: 'message', listener: (channel: string, message: string) => void): void;
  on(event: 'error', listener: (error: Error) => void): void;
  on(event: '+node', listener: (node: Ioredis) => void): void;
  on(event: 'connect' | 'end', listener: () => void): void;
}

export const LINK_OPTIONS: object = {
  lazyConnect: true,
  enableOfflineQueue: true,
  retryStrategy: null,
  sentinelRetryStrategy: null,
  failoverDetector: false,
  disconnectTimeout: 0,
};

/** Without a bound, ioredis never gets past a sentinel that hangs. */
const SENTINEL_TIMEOUT = 2000;

function evaluate(client: Ioredis, { command, script, keys, args }: Call): Promise<unknown> {
  return client[command]([script, '2'].concat(keys, args));
}

export function linkOver(client: Ioredis, onEnd: () => void): Link {
  // ioredis rejects with "Connection is closed" and tells the cause only to a listener.
  let cause: Error | undefined;
  const explain = (error: Error): never => {
    throw error.message.startsWith('Connection is closed') ? (cause ?? error) : error;
  };
  const unref = (node: Ioredis): void => node.on('connect', () => node.stream?.unref?.());
  client.on('error', (error) => {
    cause ??= error;
  });
  unref(client);
  client.on('+node', unref);
  client.on('end', onEnd);
  return {
    async open() {
      await client.connect().catch(explain);
      // ioredis carries on in database 0 when SELECT is refused.
      if (cause && /^(ERR|NOPERM) /.test(cause.message)) throw cause;
    },
    evaluate: (call) => evaluate(client, call).catch(explain),
    send: (...command) => client.call(...command).catch(explain),
    async subscribe(channels, listener) {
      client.on('message', (channel, message) => listener(message, channel));
      await client.subscribe(...channels);
    },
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

function linkWith(client: Ioredis, overrides: object): LinkMaker {
  return (onEnd) => {
    const db = client.condition?.select ?? client.options.db;
    return linkOver(client.duplicate({ ...LINK_OPTIONS, db, ...overrides }), onEnd);
  };
}

function underSentinel(client: Ioredis, all: readonly SentinelAddress[]): Pick<Driver, 'link' | 'watchedBy'> {
  const { name, sentinelUsername, sentinelPassword, sentinelTLS } = client.options;
  const { sentinelCommandTimeout = SENTINEL_TIMEOUT } = client.options;
  const asking = (sentinels: readonly SentinelAddress[]): LinkMaker =>
    linkWith(client, { sentinels, sentinelCommandTimeout });
  const sentinels = all.map((address) => ({
    masterLink: asking([address, ...all.filter((other) => other !== address)]),
    link: linkWith(client, {
      ...address,
      port: address.port ?? 26_379,
      sentinels: null,
      db: 0,
      username: sentinelUsername ?? null,
      password: sentinelPassword ?? null,
      tls: sentinelTLS ?? null,
      enableReadyCheck: false,
    }),
  }));
  return { link: asking(all), watchedBy: { name: name ?? '', sentinels } };
}

export function ioredisDriver(client: Ioredis): Driver {
  const { isCluster, options } = client;
  const clusterOptions = { lazyConnect: true, enableOfflineQueue: true, clusterRetryStrategy: null };
  return {
    location: locationOf(client),
    prefix: String(options.keyPrefix ?? ''),
    isCluster,
    link: isCluster ? (onEnd) => linkOver(client.duplicate([], clusterOptions), onEnd) : linkWith(client, {}),
    app: {
      isOpen: () => client.status !== 'end',
      isReady: () => !['close', 'reconnecting', 'end'].includes(client.status),
      evaluate: (call) => evaluate(client, call),
    },
    ...(options.sentinels && underSentinel(client, options.sentinels)),
  };
}
