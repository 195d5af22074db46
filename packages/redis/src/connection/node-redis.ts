import type { Call, Driver, Link } from './connection';

interface Address {
  readonly url?: string;
  readonly socket?: { readonly host?: string; readonly port?: number; readonly path?: string; readonly tls?: boolean };
  readonly database?: number;
}

interface Options extends Address {
  readonly keyPrefix?: string | Buffer;
  readonly rootNodes?: readonly Address[];
  readonly defaults?: Address;
  readonly legacyMode?: boolean;
}

interface Sender {
  sendCommand(...call: unknown[]): Promise<unknown>;
}

/** The part of a node-redis client or cluster that Kaal uses. */
export interface NodeRedis extends Sender {
  readonly isOpen: boolean;
  readonly isReady?: boolean;
  readonly masters?: readonly { readonly client?: { unref?(): void } }[];
  /** Where node-redis 4 has its promises in legacy mode. */
  readonly v4?: Sender;
  readonly options?: Options;
  /** Where a cluster has its options. */
  readonly _options?: Options;
  subscribe(
    channels: string[],
    listener: (message: string | Buffer, channel: string | Buffer) => void,
  ): Promise<unknown>;
  connect(): Promise<unknown>;
  destroy?(): void;
  /** What node-redis 4 has in place of `destroy`. */
  disconnect(): Promise<void>;
  unref?(): void;
  duplicate(overrides: object): NodeRedis;
  on(event: 'error' | 'end', listener: () => void): void;
}

/** Overrides a client that is set to give Buffers. */
const PLAIN_REPLIES = { typeMapping: {} };

function locationOf({ url, socket = {}, database }: Address): string {
  const { protocol, host } = new URL(url && URL.canParse(url) ? url : `${socket.tls ? 'rediss' : 'redis'}:`);
  const address = host || `${socket.host ?? 'localhost'}:${socket.port ?? 6379}`;
  return socket.path ?? `${protocol}//${address}${database ? `/${database}` : ''}`;
}

/** A link must fail where a client would reconnect. A cluster of node-redis 4 does not show its options. */
function linkOptions({ socket, defaults, rootNodes }: Options, given: NodeRedis): object {
  // node-redis takes `false` from 4.6, which also brought this getter.
  const reconnectStrategy = 'isPubSubActive' in given ? false : () => new Error('The connection failed.');
  if (!('masters' in given)) return { socket: { ...socket, reconnectStrategy }, legacyMode: false };
  return rootNodes ? { defaults: { ...defaults, socket: { ...defaults?.socket, reconnectStrategy: false } } } : {};
}

export function nodeRedisDriver(given: NodeRedis): Driver {
  const isCluster = 'masters' in given;
  const options = given.options ?? given._options ?? {};
  const prefix = String(options.keyPrefix ?? '');
  const shared = options.legacyMode && given.v4 ? given.v4 : given;

  const send = (client: Sender, key: string | undefined, command: string[]): Promise<unknown> =>
    isCluster ? client.sendCommand(key, false, command, PLAIN_REPLIES) : client.sendCommand(command, PLAIN_REPLIES);

  // node-redis leaves its prefix out of raw commands.
  const evaluate = (client: Sender, { command, script, keys: [first, second], args }: Call): Promise<unknown> =>
    send(client, prefix + first, [command, script, '2', prefix + first, prefix + second].concat(args));

  // A duplicate does not know of a database that the app selected after it made the client.
  let database: string | undefined;
  let asked = isCluster;
  const askForDatabase = async (): Promise<void> => {
    asked = true;
    const info = await send(shared, undefined, ['CLIENT', 'INFO']).catch(() => '');
    database = / db=(\d+)/.exec(String(info))?.[1];
  };

  const link = (onEnd: () => void): Link => {
    const client = given.duplicate(linkOptions(options, given));
    let opened = false;
    // A cluster reports each root node that it finds dead, and goes on to the next.
    client.on('error', () => opened && onEnd());
    client.on('end', onEnd);
    client.unref?.();
    return {
      async open() {
        await client.connect();
        opened = true;
        for (const master of client.masters ?? []) master.client?.unref?.();
        if (database !== undefined && database !== String(options.database ?? 0)) {
          await send(client, undefined, ['SELECT', database]);
        }
      },
      evaluate: (call) => evaluate(client, call),
      send: (...command) => send(client, undefined, command),
      async subscribe(channels, listener) {
        await client.subscribe([...channels], (message, channel) => listener(String(message), String(channel)));
      },
      close() {
        const end = async (): Promise<void> => (client.destroy ? client.destroy() : client.disconnect());
        // A cluster throws if one of its nodes has closed already.
        if (client.isOpen) end().catch(() => undefined);
      },
    };
  };

  const [root] = options.rootNodes ?? [];
  return {
    location: isCluster ? `Redis Cluster${root ? ` at ${locationOf(root)}` : ''}` : locationOf(options),
    prefix,
    isCluster,
    link: async (onEnd) => {
      if (!asked && given.isReady) await askForDatabase();
      return link(onEnd);
    },
    app: {
      isOpen: () => given.isOpen,
      // Connecting the app's client would make the app's own connect() throw.
      isReady: () => given.isOpen && given.isReady !== false,
      evaluate(call) {
        if (!asked) void askForDatabase();
        return evaluate(shared, call);
      },
    },
  };
}
