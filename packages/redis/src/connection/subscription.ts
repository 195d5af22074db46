import type { Notification } from '@kaal/core/backend';
import { answered } from '@kaal/core/internal';
import type { Driver, Link } from './connection';

const NOTIFICATIONS: readonly Notification[] = ['runs', 'schedules', 'cancel'];

/** Listens on a link of its own, which it pings, and replaces whenever it ends or falls silent. */
export class Subscription {
  readonly #driver: Driver;
  readonly #channel: string;
  readonly #timeout: number;
  readonly #listener: (notification: Notification) => void;
  #failures = 0;
  #ended = false;
  #timer: NodeJS.Timeout | undefined;
  #drop = (): void => undefined;

  constructor(driver: Driver, channel: string, timeout: number, listener: (notification: Notification) => void) {
    this.#driver = driver;
    this.#channel = channel;
    this.#timeout = timeout;
    this.#listener = listener;
  }

  /** Resolves once it listens, or the first attempt has failed or is taking long. */
  async start(): Promise<void> {
    await answered(this.#timeout / 2, this.#listen()).catch(() => undefined);
  }

  end(): void {
    this.#ended = true;
    this.#drop();
    clearTimeout(this.#timer);
  }

  async #listen(): Promise<void> {
    let link: Link | undefined;
    let dropped = false;
    const drop = (): void => {
      if (dropped) return;
      dropped = true;
      link?.close();
      this.#after(Math.min(50 * 2 ** this.#failures++, 5000), () => void this.#listen());
    };
    // These timers, unlike a call's, must not keep the process alive.
    const watch = async (work: Promise<unknown>): Promise<void> => {
      this.#after(this.#timeout, drop);
      await work;
      if (!dropped) this.#after(this.#timeout, () => void (link && watch(link.ping()).catch(drop)));
    };
    this.#drop = drop;
    try {
      link = await this.#driver.link(drop);
      if (dropped) return;
      const opening = link;
      await watch(opening.open().then(() => opening.subscribe(this.#channel, (message) => this.#tell(message))));
      if (dropped || this.#failures === 0) return;
      this.#failures = 0;
      // Any of them may have been sent in the gap.
      for (const notification of NOTIFICATIONS) this.#tell(notification);
    } catch {
      // Polling is correct without notifications, and the store's own calls report an outage.
      drop();
    }
  }

  #after(delay: number, action: () => void): void {
    clearTimeout(this.#timer);
    if (!this.#ended) this.#timer = setTimeout(action, delay).unref();
  }

  #tell(message: string): void {
    const notification = NOTIFICATIONS.find((known) => known === message);
    if (notification && !this.#ended) this.#listener(notification);
  }
}
