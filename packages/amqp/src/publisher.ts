import { KaalError } from '@kaal/core';
import { Connection } from './connection';
import type { Message } from './message';

const SWEEP_MS = 250;

/** The URL is never shown, since it holds the password. */
export function readUrl(value: unknown, name: string): string {
  const url = typeof value === 'string' && URL.canParse(value) ? new URL(value) : undefined;
  // An '@' after the host means that part of the password was read as the host, and would be shown in errors.
  if (url?.hostname && /^amqps?:$/.test(url.protocol) && !`${url.pathname}${url.search}${url.hash}`.includes('@')) {
    return url.href;
  }
  const advice = "Percent-encode any '/', '?', '#' or '@' in its password or virtual host.";
  throw new KaalError('INVALID_OPTION', `${name} must be an amqp:// or amqps:// URL. ${advice}`);
}

/** Connects when there is something to publish, and lets go once there is not and `keepOpen()` is false. */
export class Publisher {
  readonly #url: string;
  readonly #socketOptions: object | undefined;
  readonly #keepOpen: () => boolean;
  readonly #connections = new Set<Connection>();

  constructor(url: string, socketOptions: object | undefined, keepOpen: () => boolean) {
    this.#url = url;
    this.#socketOptions = socketOptions;
    this.#keepOpen = keepOpen;
  }

  async publish(message: Message, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const connection = [...this.#connections].find(({ usable }) => usable) ?? this.#open();
    try {
      await connection.publish(message, signal);
    } catch (error) {
      signal.throwIfAborted();
      const route = `exchange ${JSON.stringify(message.exchange)} with key ${JSON.stringify(message.routingKey)}`;
      const reason = Object(error).message || Object(error).code;
      throw new KaalError('DELIVERY_FAILED', `Could not publish to ${route} at ${new URL(this.#url).host}: ${reason}`);
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.#connections].map((connection) => connection.close()));
  }

  #open(): Connection {
    const connection = new Connection(this.#url, this.#socketOptions);
    this.#connections.add(connection);
    const sweep = setInterval(async () => {
      if (!connection.idle || (connection.usable && this.#keepOpen())) return;
      clearInterval(sweep);
      await connection.close();
      this.#connections.delete(connection);
    }, SWEEP_MS).unref();
    return connection;
  }
}
