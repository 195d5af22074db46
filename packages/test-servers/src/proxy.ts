import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { freePort, HOST } from './free-port.js';

export interface TcpProxy {
  /** The server's URL, with the proxy's address. */
  readonly url: string;
  readonly port: number;
  /** Closes every connection, and refuses new ones (ECONNREFUSED). */
  refuse(): Promise<void>;
  /** Drops everything in both directions without a word, even a close. New connections open, and hear nothing. */
  blackhole(): Promise<void>;
  /** Lets new connections through again. Those that were silenced stay dead. */
  restore(): Promise<void>;
  /** Leads new connections to another port of the same host, as a failover does to a name. Open ones stay. */
  retarget(port: number): void;
  /**
   * Forwards the next request that matches, and cuts its connection in place of passing on the reply. Resolves at
   * the cut. The proxy knows no protocol: a request is one chunk read from the client, and its reply is the next
   * thing that the server sends, which on a pipelined connection can answer an earlier request.
   */
  dropReply(match: (request: Buffer) => boolean): Promise<void>;
  close(): Promise<void>;
}

interface Drop {
  match(request: Buffer): boolean;
  resolve(): void;
  reject(error: unknown): void;
}

interface Link {
  sockets: Socket[];
  silent: boolean;
  drop?: Drop;
}

function takeMatch(drops: Drop[], request: Buffer): Drop | undefined {
  const index = drops.findIndex((drop) => drop.match(request));
  return index < 0 ? undefined : drops.splice(index, 1)[0];
}

function relay(link: Link, client: Socket, upstream: Socket, drops: Drop[]): void {
  client.on('data', (request: Buffer) => {
    if (link.silent) return;
    link.drop ??= takeMatch(drops, request);
    upstream.write(request);
  });
  upstream.on('data', (reply: Buffer) => {
    if (link.silent) return;
    if (!link.drop) return void client.write(reply);
    link.silent = true;
    client.destroy();
    // Unlike destroy(), this still delivers all that was forwarded.
    upstream.end();
    link.drop.resolve();
    link.drop = undefined;
  });
  for (const [from, to] of [
    [client, upstream],
    [upstream, client],
  ] as const) {
    from.on('close', () => {
      if (!link.silent) to.destroySoon();
    });
  }
}

/**
 * A TCP proxy on loopback that breaks the way to a server on demand. The URL must name its port.
 *
 * @example
 * const proxy = await startProxy(redis.url);
 * const cut = proxy.dropReply((request) => request.includes('evalsha'));
 */
export async function startProxy(url: string): Promise<TcpProxy> {
  const address = new URL(url);
  if (!address.port) throw new Error(`The URL to proxy must name its port, and ${address.host} has none.`);
  const target = { host: address.hostname.replace(/^\[|\]$/g, ''), port: Number(address.port), noDelay: true };
  const port = await freePort();
  address.hostname = HOST;
  address.port = String(port);

  const links = new Set<Link>();
  const drops: Drop[] = [];
  let mode: 'pass' | 'blackhole' | 'refuse' | 'closed' = 'pass';

  const release = (link: Link): void => {
    links.delete(link);
    // No reply came, so the next matching request takes its place.
    if (link.drop) drops.unshift(link.drop);
    link.drop = undefined;
  };

  const server = createServer({ noDelay: true, allowHalfOpen: true }, (client) => {
    const link: Link = { sockets: [client], silent: mode !== 'pass' };
    links.add(link);
    if (link.silent) client.resume();
    else {
      const upstream = connect(target);
      link.sockets.push(upstream);
      relay(link, client, upstream, drops);
      client.on('end', () => link.silent || upstream.end());
    }
    for (const socket of link.sockets) {
      // A close follows each error.
      socket.on('error', () => undefined);
      socket.on('close', () => link.sockets.every((each) => each.destroyed) && release(link));
      socket.unref();
    }
  }).unref();

  let listener: Promise<unknown> = Promise.resolve();
  const enter = async (next: typeof mode): Promise<void> => {
    if (mode === 'closed' && next !== 'closed') throw new Error('The proxy is closed.');
    mode = next;
    const open = next === 'pass' || next === 'blackhole';
    for (const link of links) {
      if (next !== 'pass') link.silent = true;
      if (open) continue;
      for (const socket of link.sockets) socket.destroy();
      release(link);
    }
    listener = listener.then(() => {
      if (open === server.listening) return;
      return open ? once(server.listen(port, HOST), 'listening') : void server.close();
    });
    await listener;
  };
  await enter('pass');

  return {
    url: address.href,
    port,
    refuse: () => enter('refuse'),
    blackhole: () => enter('blackhole'),
    restore: () => enter('pass'),
    retarget(next) {
      target.port = next;
    },
    dropReply(match) {
      const cut = new Promise<void>((resolve, reject) => drops.push({ match, resolve, reject }));
      // Only a caller that waits for the cut hears that it never came.
      cut.catch(() => undefined);
      return cut;
    },
    async close() {
      await enter('closed');
      for (const drop of drops.splice(0)) drop.reject(new Error('The proxy closed before it dropped a reply.'));
    },
  };
}
