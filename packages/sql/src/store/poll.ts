import { KaalError, parseDuration } from '@kaal/core';
import { show } from '@kaal/core/internal';
import { ENTRIES, PAUSED_QUEUES } from '../format/tables';
import type { Session } from '../query/session';
import { sql } from '../query/sql';
import { RESIZES } from './sizes';
import { IS_TALLY } from './tallies';

export function readPollInterval(given: unknown = '250ms'): number | undefined {
  if (given === false) return undefined;
  const interval = parseDuration(given, "'pollInterval'");
  if (interval >= 10 && interval <= 3_600_000) return interval;
  throw new KaalError('INVALID_OPTION', `'pollInterval' must be from '10ms' to '1h', or false, not ${show(given)}.`);
}

/**
 * Changes when a run joins or leaves a queue, since each such transaction leaves a tally, and when a queue resumes or a
 * limit is resized. So writers, the app's transactions among them, share no row for it.
 */
export async function fingerprint(db: Session): Promise<string> {
  const [row] = await db.frequent(sql`select count(*), max(id), (select count(*) from ${db.scan(PAUSED_QUEUES)}),
      (select data from ${db.scan(ENTRIES)} and id = ${RESIZES})
    from ${db.scan(ENTRIES)} and ${IS_TALLY}`);
  return Array.from(row ?? [], String).join();
}

/** Stands in for notifications from other processes. It keeps no process alive, and leaves errors to other calls. */
export class Poll {
  readonly #read: () => Promise<string>;
  readonly #interval: number;
  readonly #changed: () => void;
  #last: string | undefined;
  #timer: NodeJS.Timeout | undefined;
  #ended = false;

  constructor(read: () => Promise<string>, interval: number, changed: () => void) {
    this.#read = read;
    this.#interval = interval;
    this.#changed = changed;
  }

  /** Resolves once it knows what to compare with. */
  async start(): Promise<void> {
    if (this.#ended) return;
    this.#last = await this.#read().catch(() => undefined);
    this.#later();
  }

  stop(): void {
    this.#ended = true;
    clearTimeout(this.#timer);
  }

  #later(): void {
    if (!this.#ended) this.#timer = setTimeout(() => this.#look(), this.#interval).unref();
  }

  async #look(): Promise<void> {
    const last = this.#last;
    this.#last = await this.#read().catch(() => last);
    if (this.#last !== last && !this.#ended) this.#changed();
    this.#later();
  }
}
