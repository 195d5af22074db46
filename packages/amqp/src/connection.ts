import { type ChannelModel, connect } from 'amqplib';
import { ExchangeChannel } from './exchange-channel';
import type { Message } from './message';

export const CONNECT_TIMEOUT_MS = 10_000;
export const CLOSE_TIMEOUT_MS = 1_000;

function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** One connection to the broker. It is never repaired: once it is not `usable`, the publisher opens another. */
export class Connection {
  /** Why the broker has stopped reading from this connection, for as long as it has. */
  blocked: string | undefined;
  readonly #model: Promise<ChannelModel>;
  readonly #socket = new AbortController();
  readonly #channels = new Map<string, Promise<ExchangeChannel>>();
  readonly #publishing = new Set<Promise<void>>();
  #usable = true;
  #closed: Promise<void> | undefined;

  constructor(url: string, socketOptions: object | undefined) {
    const options = { noDelay: true, timeout: CONNECT_TIMEOUT_MS, ...socketOptions, signal: this.#socket.signal };
    const retire = (): void => {
      this.#usable = false;
      this.blocked = undefined;
    };
    const block = (reason?: string): void => {
      this.blocked = reason;
    };
    this.#model = connect(url, options).then((model) =>
      model.on('error', retire).on('close', retire).on('blocked', block).on('unblocked', block),
    );
    this.#model.catch(retire);
  }

  get usable(): boolean {
    return this.#usable;
  }

  get idle(): boolean {
    return this.#publishing.size === 0;
  }

  async publish(message: Message, signal: AbortSignal): Promise<void> {
    const confirmed = this.#channel(message.exchange).then((channel) => {
      signal.throwIfAborted();
      return channel.publish(message);
    });
    const publishing = unlessAborted(confirmed, signal);
    this.#publishing.add(publishing);
    try {
      await publishing;
    } catch (error) {
      // A peer that has gone silent takes minutes to show in heartbeats, and a retry should not wait for that.
      // A new connection to a broker that blocks would be blocked too.
      if (signal.aborted && this.blocked === undefined) this.#usable = false;
      throw error;
    } finally {
      this.#publishing.delete(publishing);
    }
  }

  /** Waits for what is being published. It never rejects, and ends even if the broker does not answer. */
  close(): Promise<void> {
    this.#usable = false;
    this.#closed ??= this.#end();
    return this.#closed;
  }

  async #end(): Promise<void> {
    await Promise.allSettled(this.#publishing);
    const timer = setTimeout(() => this.#socket.abort(), CLOSE_TIMEOUT_MS);
    const goodbye = this.#model.then((model) => model.close());
    await Promise.allSettled([unlessAborted(goodbye, this.#socket.signal)]);
    clearTimeout(timer);
    this.#socket.abort();
  }

  #channel(exchange: string): Promise<ExchangeChannel> {
    const known = this.#channels.get(exchange);
    if (known) return known;
    const forget = (): boolean => this.#channels.delete(exchange);
    const opening = this.#model.then(async (model) => {
      const channel = await model.createConfirmChannel();
      channel.on('close', forget);
      return new ExchangeChannel(channel);
    });
    // A connection that has run out of channels is replaced too.
    opening.catch(() => {
      this.#usable = false;
    });
    this.#channels.set(exchange, opening);
    return opening;
  }
}
