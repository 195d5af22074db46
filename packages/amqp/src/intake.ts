import { setTimeout as sleep } from 'node:timers/promises';
import { type Kaal, KaalError, type KaalErrorCode, type Logger } from '@kaal/core';
import { show } from '@kaal/core/internal';
import type { ReceivedMessage } from './decode';
import { markOf, type StoredIds } from './stored-ids';

export interface Delivery {
  readonly message: ReceivedMessage;
  readonly redelivered: boolean;
  /** False once the broker has taken the message back, or is about to. */
  held(): boolean;
  ack(): void;
  reject(): void;
}

export interface Feed {
  readonly job: string;
  readonly queue: string;
  decode(message: ReceivedMessage): unknown;
  logger(): Logger;
}

interface Item {
  readonly delivery: Delivery;
  readonly mark: string | undefined;
  readonly payload: unknown;
}

const PAYLOAD_FAULTS: readonly KaalErrorCode[] = ['INVALID_PAYLOAD', 'LIMIT_EXCEEDED'];

/** An error that is not Kaal's comes from the job's schema or one of its key functions. */
const liesWithPayload = (error: unknown): boolean =>
  !(error instanceof KaalError) || PAYLOAD_FAULTS.includes(error.code);

/** Turns deliveries into runs, a batch at a time and in their order, and acknowledges each once its run is stored. */
export class Intake {
  readonly #kaal: Kaal;
  readonly #feed: Feed;
  readonly #stored: StoredIds;
  readonly #waiting: Delivery[] = [];
  #working: Promise<void> | undefined;

  constructor(kaal: Kaal, feed: Feed, stored: StoredIds) {
    this.#kaal = kaal;
    this.#feed = feed;
    this.#stored = stored;
  }

  take(delivery: Delivery): void {
    this.#waiting.push(delivery);
    this.#working ??= Promise.resolve().then(() => this.#work());
  }

  async idle(): Promise<void> {
    await this.#working;
  }

  async #work(): Promise<void> {
    while (this.#waiting.length > 0) await this.#admit(this.#waiting.splice(0).filter(({ held }) => held()));
    this.#working = undefined;
  }

  async #admit(batch: readonly Delivery[]): Promise<void> {
    const { job, queue, decode } = this.#feed;
    let items: Item[] = [];
    for (const delivery of batch) {
      const { messageId } = delivery.message.properties;
      const mark = messageId ? markOf(job, queue, messageId) : undefined;
      try {
        items.push({ delivery, mark, payload: await decode(delivery.message) });
      } catch (error) {
        this.#reject(delivery, error);
      }
    }
    const marksOf = (some: Item[]): string[] => some.flatMap(({ mark }) => mark ?? []);
    const done = new Set<Item>();
    for (let pause = 100; items.some(({ delivery }) => delivery.held()); pause = Math.min(2 * pause, 5_000)) {
      try {
        const known = await this.#stored.among(marksOf(items.filter(({ delivery }) => delivery.redelivered)));
        const fresh = items.filter((item) => !done.has(item) && !known.has(item.mark ?? ''));
        await this.#enqueue(fresh, done, (item) => {
          items = items.filter((other) => other !== item);
        });
        await this.#stored.add(marksOf(items));
        for (const { delivery } of items) delivery.ack();
        return;
      } catch (err) {
        const message = `Messages of queue ${show(queue)} wait, since their runs cannot be stored: ${Object(err).message}`;
        this.#feed.logger().error({ job, err }, message);
        await sleep(pause, undefined, { ref: false });
      }
    }
  }

  /** One bad payload refuses a whole batch, which is then halved until that one is alone. */
  async #enqueue(items: readonly Item[], done: Set<Item>, drop: (item: Item) => void): Promise<void> {
    const [first] = items;
    if (!first) return;
    try {
      const runs = items.map(({ payload, mark }) => ({ payload, ...(mark && { uniqueKey: `amqp:${mark}` }) }));
      await this.#kaal.enqueueMany(this.#feed.job, runs);
      for (const item of items) done.add(item);
    } catch (error) {
      if (!liesWithPayload(error)) throw error;
      if (items.length > 1) {
        await this.#enqueue(items.slice(0, items.length >> 1), done, drop);
        return this.#enqueue(items.slice(items.length >> 1), done, drop);
      }
      drop(first);
      this.#reject(first.delivery, error);
    }
  }

  #reject({ message, reject }: Delivery, err: unknown): void {
    const { job, queue } = this.#feed;
    const reason = err instanceof Error ? err.message : show(err);
    const fields = { job, messageId: message.properties.messageId, err };
    this.#feed.logger().error(fields, `A message of queue ${show(queue)} is rejected: ${reason}`);
    reject();
  }
}
