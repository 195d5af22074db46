import { KaalError } from '@kaal/core';
import { answered } from '@kaal/core/internal';
import type { Connection, Link, LinkMaker } from './connection';
import { isOutage, resending } from './resend';

interface Attempt {
  readonly opened: Promise<Link>;
  drop(): void;
}

/**
 * A connection that Kaal opens when a call needs one, and drops when it fails or falls silent. Until it has worked once,
 * a failure is reported at once, since the address or the password is likely wrong.
 */
export class OwnConnection implements Connection {
  readonly #makeLink: LinkMaker;
  readonly #timeout: number;
  #current: Attempt | undefined;
  #hasWorked = false;
  #closed = false;

  constructor(makeLink: LinkMaker, timeout: number) {
    this.#makeLink = makeLink;
    this.#timeout = timeout;
  }

  evaluate(...call: Parameters<Connection['evaluate']>): Promise<unknown> {
    return resending(
      this.#timeout,
      () => this.#hasWorked && !this.#closed,
      async () => {
        if (this.#closed) throw new KaalError('SHUTDOWN', 'The connection to Redis has been closed.');
        this.#current ??= this.#open();
        const { opened, drop } = this.#current;
        try {
          return await answered(
            this.#timeout,
            opened.then((link) => link.evaluate(...call)),
          );
        } catch (error) {
          // This includes READONLY: after a failover, the same name may lead to the new master.
          if (isOutage(error)) drop();
          throw error;
        }
      },
    );
  }

  close(): void {
    this.#closed = true;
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
      if (dropped) throw new Error('The connection to Redis was closed before it opened.');
      await link.open();
      this.#hasWorked = true;
      return link;
    });
    opened.catch(drop);
    return { opened, drop };
  }
}
