import { randomBytes } from 'node:crypto';
import type { Notification } from '@kaal/core/backend';

export type Listener = (notification: Notification) => void;

const NOTIFICATIONS: readonly Notification[] = ['runs', 'schedules', 'cancel'];

/** The subscribers of one backend in this process, who hear from its stores without a trip through the database. */
export class Subscribers {
  readonly origin: string = randomBytes(8).toString('hex');
  readonly #all = new Set<{ readonly namespace: string; readonly listener: Listener }>();

  add(namespace: string, listener: Listener): () => void {
    const subscriber = { namespace, listener };
    this.#all.add(subscriber);
    return () => this.#all.delete(subscriber);
  }

  announce(namespace: string, notification: Notification): void {
    for (const subscriber of this.#all) {
      if (subscriber.namespace === namespace) queueMicrotask(() => subscriber.listener(notification));
    }
  }

  /** What a broadcast says, unless it was announced here already. */
  heard(payload: string): Notification | undefined {
    const [name, origin] = payload.split(' ');
    return origin === this.origin ? undefined : NOTIFICATIONS.find((notification) => notification === name);
  }
}
