import { answered } from '@kaal/core/internal';
import type { Link, LinkMaker } from './connection';
import { isOutage } from './resend';

interface Listener {
  onMessage(message: string, channel: string): void;
  /** It listens again, after a time in which any message may have been sent. */
  onGap(): void;
}

/** A refusal shows as well as a PONG that the server is there. */
const ping = (link: Link): Promise<unknown> =>
  link.send('ping').catch((error: unknown) => isOutage(error) && Promise.reject(error));

/** Listens on a link of its own, which it pings, and replaces whenever it ends or falls silent. */
export class Subscription {
  readonly #makeLink: LinkMaker;
  readonly #channels: readonly string[];
  readonly #timeout: number;
  readonly #listener: Listener;
  #failures = 0;
  #ended = false;
  #timer: NodeJS.Timeout | undefined;
  #drop = (): void => undefined;

  constructor(makeLink: LinkMaker, channels: readonly string[], timeout: number, listener: Listener) {
    this.#makeLink = makeLink;
    this.#channels = channels;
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
      if (!dropped) this.#after(this.#timeout, () => void (link && watch(ping(link)).catch(drop)));
    };
    this.#drop = drop;
    try {
      link = await this.#makeLink(drop);
      if (dropped) return link.close();
      await watch(this.#subscribe(link));
      if (dropped) link.close();
      if (dropped || this.#failures === 0) return;
      this.#failures = 0;
      this.#listener.onGap();
    } catch {
      // Polling is correct without notifications, and the store's own calls report an outage.
      drop();
    }
  }

  #after(delay: number, action: () => void): void {
    clearTimeout(this.#timer);
    if (!this.#ended) this.#timer = setTimeout(action, delay).unref();
  }

  async #subscribe(link: Link): Promise<void> {
    await link.open();
    await link.subscribe(this.#channels, (message, channel) => {
      if (!this.#ended) this.#listener.onMessage(message, channel);
    });
  }
}
