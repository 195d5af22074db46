import type { Connection, Driver, Link } from './connection';
import { OwnConnection } from './own-connection';
import { resending } from './resend';

interface Address {
  readonly url?: string;
  readonly socket?: { readonly host?: string; readonly port?: number; readonly path?: string; readonly tls?: boolean };
  readonly database?: number;
}

interface Options extends Address {
  readonly keyPrefix?: string | Buffer;
  readonly rootNodes?: readonly Address[];
}

/** The part of a node-redis client or cluster that Kaal uses. */
export interface NodeRedis {
  readonly isOpen: boolean;
  readonly options?: Options;
  /** Where a cluster has its options. */
  readonly _options?: Options;
  sendCommand(...call: unknown[]): Promise<unknown>;
  subscribe(channel: string, listener: (message: string | Buffer) => void): Promise<unknown>;
  connect(): Promise<unknown>;
  destroy(): void;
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

export function nodeRedisDriver(given: NodeRedis): Driver {
  const isCluster = 'masters' in given;
  const options = given.options ?? given._options ?? {};
  const prefix = String(options.keyPrefix ?? '');

  const send = (client: NodeRedis, key: string | undefined, command: string[]): Promise<unknown> =>
    isCluster ? client.sendCommand(key, false, command, PLAIN_REPLIES) : client.sendCommand(command, PLAIN_REPLIES);

  // node-redis leaves its prefix out of raw commands.
  const evaluator =
    (client: NodeRedis): Connection['evaluate'] =>
    (command, script, [first, second], args) =>
      send(client, prefix + first, [command, script, '2', prefix + first, prefix + second].concat(args));

  const link = (onEnd: () => void): Link => {
    const client = given.duplicate(isCluster ? {} : { socket: { ...options.socket, reconnectStrategy: false } });
    client.on('error', onEnd);
    client.on('end', onEnd);
    client.unref?.();
    return {
      async open() {
        await client.connect();
      },
      evaluate: evaluator(client),
      async subscribe(channel, listener) {
        await client.subscribe(channel, (message) => listener(String(message)));
      },
      ping: () => send(client, undefined, ['PING']),
      close() {
        if (client.isOpen) client.destroy();
      },
    };
  };

  return {
    location: isCluster ? `Redis Cluster at ${locationOf(options.rootNodes?.[0] ?? {})}` : locationOf(options),
    prefix,
    link,
    connect(timeout) {
      // Connecting the app's client would make the app's own connect() throw, so a duplicate stands in until then.
      const standIn = new OwnConnection(link, timeout);
      const evaluate = evaluator(given);
      let closed = false;
      const mayResend = (): boolean => !closed && given.isOpen;
      return {
        evaluate: (...call) =>
          given.isOpen ? resending(timeout, mayResend, () => evaluate(...call)) : standIn.evaluate(...call),
        close() {
          closed = true;
          standIn.close();
        },
      };
    },
  };
}
