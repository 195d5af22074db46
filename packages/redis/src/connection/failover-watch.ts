import { within } from '@kaal/core/internal';
import type { Driver, LinkMaker, Sentinel } from './connection';
import { Subscription } from './subscription';

const [CHOSEN, PROMOTED, SWITCHED] = ['+selected-slave', '+promoted-slave', '+switch-master'] as const;
/** A sentinel that does not answer must not keep the first call waiting. */
const FIRST_WAIT = 1000;
const LONGEST_HOLD = 5000;

/** Whose failover a sentinel's message is about, and the address of the new master. */
function readEvent(message: string, channel: string): { name: string; address: string } {
  const words = message.split(' ');
  return channel === SWITCHED
    ? { name: words.slice(0, -4).join(' '), address: words.slice(-2).join(' ') }
    : { name: words.slice(5, -2).join(' '), address: words.slice(2, 4).join(' ') };
}

/**
 * Follows a failover as the sentinels announce it. The old master takes writes for some ten seconds more, and loses them
 * all. So calls are held from when a replica is chosen, which is just before it stops replicating, and at its promotion
 * every link is replaced.
 */
export class FailoverWatch {
  readonly #name: string;
  readonly #longestHold: number;
  readonly #subscriptions: readonly Subscription[];
  readonly #ends = new Set<() => void>();
  #masterLink: LinkMaker;
  #master: string | undefined;
  #started: Promise<unknown> | undefined;
  #hold: { readonly over: Promise<void>; release(): void } | undefined;

  constructor(masterLink: LinkMaker, { name, sentinels }: NonNullable<Driver['watchedBy']>, timeout: number) {
    this.#name = name;
    this.#masterLink = masterLink;
    this.#longestHold = Math.min(LONGEST_HOLD, timeout / 2);
    this.#subscriptions = sentinels.map(
      (sentinel) =>
        new Subscription(sentinel.link, [CHOSEN, PROMOTED, SWITCHED], timeout, {
          onMessage: (message, channel) => this.#hear(sentinel, message, channel),
          // A sentinel that has been away is not the one to ask, but a failover may have gone unheard.
          onGap: () => this.#moveTo(undefined, this.#masterLink),
        }),
    );
  }

  readonly link: LinkMaker = async (onEnd) => {
    this.#started ??= within(FIRST_WAIT, Promise.all(this.#subscriptions.map((each) => each.start())));
    await this.#started;
    this.#ends.add(onEnd);
    const link = await this.#masterLink(onEnd);
    return {
      ...link,
      evaluate: (call) => this.#hold?.over.then(() => link.evaluate(call)) ?? link.evaluate(call),
      close: () => {
        this.#ends.delete(onEnd);
        link.close();
      },
    };
  };

  close(): void {
    this.#started ??= Promise.resolve();
    for (const subscription of this.#subscriptions) subscription.end();
    this.#hold?.release();
  }

  #hear(sentinel: Sentinel, message: string, channel: string): void {
    const { name, address } = readEvent(message, channel);
    if (name !== this.#name) return;
    if (channel === CHOSEN) this.#holdCalls();
    else if (address !== this.#master) {
      // The other sentinels may still give the old address.
      this.#moveTo(address, sentinel.masterLink);
      this.#hold?.release();
    }
  }

  #holdCalls(): void {
    if (this.#hold) return;
    this.#master = undefined;
    let resolve: () => void;
    const over = new Promise<void>((given) => {
      resolve = given;
    });
    const release = (): void => {
      clearTimeout(timer);
      this.#hold = undefined;
      resolve();
    };
    const timer = setTimeout(release, this.#longestHold).unref();
    this.#hold = { over, release };
  }

  #moveTo(address: string | undefined, masterLink: LinkMaker): void {
    this.#master = address;
    this.#masterLink = masterLink;
    for (const end of [...this.#ends]) end();
  }
}
