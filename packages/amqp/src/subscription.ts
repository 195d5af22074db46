import { within } from '@kaal/core/internal';
import { type Channel, type ChannelModel, type ConsumeMessage, connect } from 'amqplib';
import { CLOSE_TIMEOUT_MS, CONNECT_TIMEOUT_MS } from './connection';
import type { Delivery } from './intake';

export interface Source {
  readonly url: string;
  readonly socketOptions: object | undefined;
  readonly queue: string;
  readonly prefetch: number;
}

/** One connection that consumes a queue. It is never repaired: when it ends, the broker takes back what it held. */
export class Subscription {
  /** Why it has ended by itself, if it has. */
  fault: Error | undefined;
  consuming = false;
  readonly #socket = new AbortController();
  readonly #model: Promise<ChannelModel>;
  #channel: Channel | undefined;
  #closing = false;

  constructor({ url, socketOptions, queue, prefetch }: Source, take: (delivery: Delivery) => void) {
    const fail = (error?: Error): void => {
      this.fault ??= error ?? new Error('The broker closed the connection.');
    };
    const options = { noDelay: true, timeout: CONNECT_TIMEOUT_MS, ...socketOptions, signal: this.#socket.signal };
    this.#model = connect(url, options).then((model) => model.on('error', fail).on('close', fail));
    const consume = async (): Promise<void> => {
      const channel = await (await this.#model).createChannel();
      this.#channel = channel;
      channel.on('error', fail);
      await channel.prefetch(prefetch);
      await channel.consume(queue, (message) =>
        message ? take(this.#delivery(channel, message)) : fail(new Error('The broker cancelled the consumer.')),
      );
      this.consuming = true;
    };
    consume().catch(fail);
  }

  /** Lets `finish` acknowledge what it can. It never rejects, and ends even if the broker does not answer. */
  async close(finish: () => Promise<unknown>): Promise<void> {
    this.#closing = true;
    await finish();
    // Closing the channel first sends its acknowledgements.
    const goodbye = this.#model.then((model) => Promise.allSettled([this.#channel?.close()]).then(() => model.close()));
    await within(CLOSE_TIMEOUT_MS, Promise.allSettled([goodbye]));
    this.#socket.abort();
  }

  #delivery(channel: Channel, message: ConsumeMessage): Delivery {
    const { content: body, fields, properties } = message;
    const unlessClosed = (answer: () => void) => (): void => {
      try {
        answer();
      } catch {
        // The channel has closed, so the broker delivers the message again.
      }
    };
    return {
      message: { body, exchange: fields.exchange, routingKey: fields.routingKey, properties },
      redelivered: fields.redelivered,
      held: () => !this.#closing && !this.fault,
      ack: unlessClosed(() => channel.ack(message)),
      reject: unlessClosed(() => channel.reject(message, false)),
    };
  }
}
