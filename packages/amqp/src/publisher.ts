import { KaalError, type RunContext } from '@kaal/core';
import { Connection } from './connection';
import type { Message } from './message';

export const SWEEP_MS = 250;
const WHILE_BLOCKED = '5s';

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
  #warned = false;

  constructor(url: string, socketOptions: object | undefined, keepOpen: () => boolean) {
    this.#url = url;
    this.#socketOptions = socketOptions;
    this.#keepOpen = keepOpen;
  }

  async publish(message: Message, run: RunContext): Promise<void> {
    const { signal } = run;
    signal.throwIfAborted();
    const connection = [...this.#connections].find(({ usable }) => usable) ?? this.#open();
    this.#snoozeIfBlocked(connection, run);
    try {
      await connection.publish(message, signal);
      this.#warned = false;
    } catch (error) {
      this.#snoozeIfBlocked(connection, run);
      signal.throwIfAborted();
      const route = `exchange ${JSON.stringify(message.exchange)} with key ${JSON.stringify(message.routingKey)}`;
      const reason = Object(error).message || Object(error).code;
      throw new KaalError('DELIVERY_FAILED', `Could not publish to ${route} at ${new URL(this.#url).host}: ${reason}`);
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.#connections].map((connection) => connection.close()));
  }

  /** A broker that is low on memory or disk reads nothing. Sending more would use up attempts, and pile up repeats. */
  #snoozeIfBlocked({ blocked }: Connection, run: RunContext): void {
    if (blocked === undefined) return;
    const message = `The broker at ${new URL(this.#url).host} blocks publishers (${blocked}). Runs wait until it stops.`;
    if (!this.#warned) run.logger.warn(message);
    this.#warned = true;
    run.snooze(WHILE_BLOCKED);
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
