import type { ConfirmChannel, Message as Returned } from 'amqplib';
import type { Message } from './message';

interface Unconfirmed {
  readonly message: Message;
  returned: boolean;
}

/** Publishes to one exchange. The broker closes a channel over a missing exchange, so no two share one. */
export class ExchangeChannel {
  readonly #channel: ConfirmChannel;
  readonly #unconfirmed = new Set<Unconfirmed>();
  #error: Error | undefined;

  constructor(channel: ConfirmChannel) {
    this.#channel = channel;
    channel.on('error', (error: Error) => {
      this.#error = error;
    });
    // A return comes before its message's confirm, and has no delivery tag. Should two unconfirmed messages have the
    // same id and key, both count as returned: that can repeat a message, and never loses one.
    channel.on('return', ({ fields, properties }: Returned) => {
      for (const entry of this.#unconfirmed) {
        const { options, routingKey } = entry.message;
        if (options.messageId === properties.messageId && routingKey === fields.routingKey) entry.returned = true;
      }
    });
  }

  /** Resolves once the broker has routed the message to a queue and taken responsibility for it. */
  publish(message: Message): Promise<void> {
    return new Promise((resolve, reject) => {
      const entry = { message, returned: false };
      this.#channel.publish(message.exchange, message.routingKey, message.body, message.options, (error: unknown) => {
        this.#unconfirmed.delete(entry);
        if (error) reject(this.#error ?? error);
        else if (entry.returned) reject(new Error('it is unroutable, as no queue is bound for it'));
        else resolve();
      });
      this.#unconfirmed.add(entry);
    });
  }
}
