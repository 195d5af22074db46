import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';

export const HOST = '127.0.0.1';

// Below the ports given to outgoing connections, so that none takes the port of a server that is down for a moment.
const FIRST = 17_000;
const LAST = 25_000;

/**
 * A free TCP port on 127.0.0.1. While this process lives, no other call in any process returns it: the UDP port of
 * the same number is held as a lock.
 */
export async function freePort(): Promise<number> {
  let cause: unknown;
  for (let attempt = 0; attempt < 200; attempt++) {
    const port = randomInt(FIRST, LAST);
    const lock = createSocket('udp4');
    try {
      const locked = once(lock, 'listening');
      lock.bind({ port, address: HOST, exclusive: true });
      await locked;
      const probe = createServer().listen({ port, host: HOST, exclusive: true });
      await once(probe, 'listening');
      await once(probe.close(), 'close');
      lock.unref();
      return port;
    } catch (error) {
      lock.close();
      cause = error;
    }
  }
  throw new Error(`Found no free port between ${FIRST} and ${LAST} on ${HOST}.`, { cause });
}
