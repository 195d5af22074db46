import { importDriver } from '@kaal/core/internal';
import type { Driver, Link } from './connection';
import { type Ioredis, LINK_OPTIONS, linkOver } from './ioredis';
import { isOutage } from './resend';
import { readUrl } from './url';

/** Connecting fails before a call's default timeout does, so that the cause is told. */
const OPTIONS = {
  connectTimeout: 7000,
  protocol: 2,
  enableReadyCheck: false,
  disableClientInfo: true,
  keepAlive: 30_000,
};

/** What a mismatch between the URL's scheme and the server looks like, and the remedy. */
const HINTS: Record<'plain' | 'tls', readonly (readonly [RegExp, string])[]> = {
  plain: [
    [
      /Connection is closed|ECONNRESET|EPIPE|Protocol error/,
      'The server hung up without an answer. If it needs TLS, start the URL with rediss://.',
    ],
  ],
  tls: [
    [
      /wrong version number|packet length too long|ETIMEDOUT/,
      'If the server does not use TLS, start the URL with redis://.',
    ],
    [
      /self.signed|unable to (verify|get)/,
      "Name the file of the server's certificate authority in the URL: ?ssl_ca_certs=<path>.",
    ],
    [
      /certificate required|handshake failure/,
      'If the server needs a client certificate, add ssl_certfile and ssl_keyfile to the URL.',
    ],
  ],
};

/** A server that is reached by URL, through the ioredis that the app has installed. */
export function urlDriver(text: string): Driver {
  const { url, tls, timeouts } = readUrl(text);
  let hasAnswered = false;
  const hint = (error: unknown): never => {
    hasAnswered ||= !isOutage(error);
    if (hasAnswered || !(error instanceof Error)) throw error;
    const remedy = HINTS[tls ? 'tls' : 'plain'].find(([pattern]) => pattern.test(error.message))?.[1];
    throw remedy ? new Error(`${error.message.trim().replace(/\.?$/, '.')} ${remedy}`) : error;
  };
  const link = async (onEnd: () => void): Promise<Link> => {
    const { default: Redis } = (await importDriver('ioredis', 'ioredis', import.meta.url)) as {
      default: new (url: string, options: object) => Ioredis;
    };
    const plain = linkOver(
      new Redis(url.href, { ...LINK_OPTIONS, ...OPTIONS, ...timeouts, ...(tls && { tls: tls() }) }),
      onEnd,
    );
    if (hasAnswered) return plain;
    return {
      ...plain,
      open: () => plain.open().catch(hint),
      evaluate: (call) =>
        plain.evaluate(call).then((reply) => {
          hasAnswered = true;
          return reply;
        }, hint),
    };
  };
  return {
    location: `${url.protocol}//${url.host}${url.pathname === '/' ? '' : url.pathname}`,
    prefix: url.searchParams.get('keyPrefix') ?? '',
    isCluster: false,
    link,
  };
}
