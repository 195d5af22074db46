import { answered } from '@kaal/core/internal';
import type { Call, Link, LinkMaker } from './connection';
import { isOutage, Unreplicated } from './resend';

interface Attempt {
  readonly opened: Promise<Link>;
  drop(): void;
}

/** A connection that Kaal opens when a call needs one, and drops when it fails or falls silent. */
export class OwnConnection {
  hasWorked = false;
  readonly #makeLink: LinkMaker;
  readonly #timeout: number;
  #current: Attempt | undefined;

  constructor(makeLink: LinkMaker, timeout: number) {
    this.#makeLink = makeLink;
    this.#timeout = timeout;
  }

  async evaluate(call: Call): Promise<unknown> {
    this.#current ??= this.#open();
    const { opened, drop } = this.#current;
    try {
      const reply = await answered(
        this.#timeout,
        opened.then((link) => link.evaluate(call)),
      );
      this.hasWorked = true;
      return reply;
    } catch (error) {
      // This includes READONLY: after a failover, the same name may lead to the new master.
      if (isOutage(error) && !(error instanceof Unreplicated)) drop();
      // A server that is loading its data has the right address all the same.
      this.hasWorked ||= error instanceof Error && /^(LOADING|NOSCRIPT) /.test(error.message);
      throw error;
    }
  }

  drop(): void {
    this.#current?.drop();
  }

  #open(): Attempt {
    let link: Link | undefined;
    let dropped = false;
    const drop = (): void => {
      if (dropped) return;
      dropped = true;
      this.#current = undefined;
      link?.close();
    };
    const opened = Promise.resolve().then(async () => {
      link = await this.#makeLink(drop);
      if (!dropped) await link.open();
      if (!dropped) return link;
      // Not every driver can be closed while it connects.
      link.close();
      throw new Error('The connection to Redis was closed before it opened.');
    });
    opened.catch(drop);
    return { opened, drop };
  }
}
