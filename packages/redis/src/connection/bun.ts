import type { Call, Driver, Link } from './connection';

/** The part of `Bun.RedisClient` that Kaal uses. */
export interface BunRedis {
  readonly connected: boolean;
  onconnect: (() => void) | null;
  onclose: (() => void) | null;
  send(command: string, args: string[]): Promise<unknown>;
  subscribe(channel: string, listener: (message: string, channel: string) => void): Promise<unknown>;
  unsubscribe(): Promise<unknown>;
  connect(): Promise<unknown>;
  close(): void;
  duplicate(): Promise<BunRedis>;
}

function evaluate(client: BunRedis, { command, script, keys, args }: Call): Promise<unknown> {
  return client.send(command, [script, '2'].concat(keys, args));
}

function linkOver(given: BunRedis, onEnd: () => void): Link {
  let client: BunRedis | undefined;
  let [closed, subscribed] = [false, false];
  const opened = (): BunRedis => {
    if (closed || !client) throw new Error('The connection to Redis is closed.');
    return client;
  };
  return {
    async open() {
      // The duplicate of a connected client arrives connected.
      client = await given.duplicate();
      if (closed) return client.close();
      if (!client.connected) await client.connect();
      // Bun reconnects by itself, maybe to another server, and without its subscriptions.
      client.onconnect = onEnd;
      client.onclose = onEnd;
    },
    evaluate: async (call) => evaluate(opened(), call),
    send: async (command, ...args) => opened().send(command, args),
    async subscribe(channels, listener) {
      subscribed = true;
      for (const channel of channels) await opened().subscribe(channel, listener);
    },
    close() {
      if (closed) return;
      closed = true;
      // A listener keeps the process alive, even on a closed client.
      if (subscribed)
        Promise.resolve()
          .then(() => client?.unsubscribe())
          .catch(() => undefined);
      queueMicrotask(() => client?.close());
    },
  };
}

export function bunDriver(given: BunRedis): Driver {
  return {
    // The client does not tell its address.
    location: "the address of Bun's RedisClient",
    prefix: '',
    isCluster: false,
    link: (onEnd) => linkOver(given, onEnd),
    app: { isOpen: () => true, isReady: () => true, evaluate: async (call) => evaluate(given, call) },
  };
}
