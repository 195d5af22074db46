import { newRunId } from '../../basics/ids';
import { callSecretUrl } from '../../basics/secret-url';
import { toError } from '../../basics/thrown';
import type { AlertTarget } from '../../node/alert-options';
import type { Parts } from '../../node/parts';
import { endTurn, TURN_TTL, takeTurn } from '../../storage/turn';
import { type Book, KEPT_FOR, NOTICE, type Reading, readBook, TURN, writeBook } from './alert-book';
import type { Conditions } from './conditions';
import { advance, type Report } from './incidents';
import { messageOf } from './message';
import type { Sightings } from './sightings';

type Needs = Parts<'settings' | 'connection'>;

const LONGEST_RETRY = 300_000;

/**
 * Each node stores a report of what it saw. One node at a time counts the reports into the book, and sends what that
 * calls for. An alert is sent again if its node dies between sending it and noting so.
 */
export class Alerter {
  /** Set when the node has stopped, so that a pass which outlasts that opens no connection. */
  closed = false;
  readonly #parts: Needs;
  readonly #target: AlertTarget;
  readonly #sightings: Sightings;
  readonly #conditions: Conditions;
  /** It keeps its id until it is stored, so that a repeat is not counted twice. */
  #unposted: { readonly id: string; readonly report: Report } | undefined;

  constructor(parts: Needs, target: AlertTarget, sightings: Sightings, conditions: Conditions) {
    this.#parts = parts;
    this.#target = target;
    this.#sightings = sightings;
    this.#conditions = conditions;
  }

  /** Resolves to the milliseconds until the next pass is needed, if that is known. */
  async pass(): Promise<number | undefined> {
    const { store, time } = this.#parts.connection;
    const seen = await this.#report(await readBook(store));
    const due = seen.book.unsent.length > 0 && seen.book.retryAt <= time.now();
    if (!due && seen.spent.length === 0 && !(await this.#advanced(seen))) return this.#untilRetry(seen.book);
    if (!(await takeTurn(store, NOTICE, TURN, seen.notices))) return undefined;
    const began = this.#parts.settings.clock.elapsed();
    // A node that has stalled may have lost its turn.
    const mine = (): boolean => !this.closed && this.#parts.settings.clock.elapsed() - began < TURN_TTL - 5_000;
    let book: Book;
    try {
      book = await this.#inTurn(mine);
    } finally {
      if (mine()) await endTurn(store, NOTICE, TURN);
    }
    if (this.closed) return undefined;
    // A node that reported during the turn has left its report to this one.
    return (await readBook(store)).reports.size > 0 ? 0 : this.#untilRetry(book);
  }

  #untilRetry({ unsent, retryAt }: Book): number | undefined {
    return unsent.length > 0 ? Math.max(1, retryAt - this.#parts.connection.time.now()) : undefined;
  }

  async #report(seen: Reading): Promise<Reading> {
    const { store, time } = this.#parts.connection;
    const open = seen.book.incidents.filter((one) => one.recoveredAt === undefined);
    const troubled = [...open, ...[...seen.reports.values()].flatMap((report) => report.sightings)];
    const report = this.#unposted ? undefined : this.#sightings.take(troubled);
    if (report) this.#unposted = { id: newRunId(time.now()), report };
    if (!this.#unposted) return seen;
    await store.post(NOTICE, this.#unposted.id, JSON.stringify(this.#unposted.report), KEPT_FOR);
    this.#unposted = undefined;
    return readBook(store);
  }

  /** The book after another look, or nothing if that leaves it as it is. */
  async #advanced({ book, reports, spent }: Reading): Promise<Book | undefined> {
    const { connection, settings } = this.#parts;
    const conditions = await this.#conditions.holding(book.incidents);
    const look = {
      now: connection.time.now(),
      reports: [...reports.values()],
      conditions,
      calm: settings.tickInterval,
    };
    const { incidents, alerts } = advance(book.incidents, look);
    if (reports.size === 0 && JSON.stringify(incidents) === JSON.stringify(book.incidents)) return undefined;
    return { ...book, incidents, unsent: [...book.unsent, ...alerts], counted: [...spent, ...reports.keys()] };
  }

  async #inTurn(mine: () => boolean): Promise<Book> {
    const { store, time } = this.#parts.connection;
    const seen = await readBook(store);
    const next = await this.#advanced(seen);
    if (!mine()) return seen.book;
    let book = next ? await writeBook(store, next) : seen.book;
    if (book.unsent.length > 0 && book.retryAt <= time.now() && mine()) {
      book = await this.#send(book);
      if (mine()) await writeBook(store, book);
    }
    for (const id of next?.counted ?? seen.spent) if (mine()) await store.post(NOTICE, id, '', 0);
    return book;
  }

  async #send(book: Book): Promise<Book> {
    const { settings, connection } = this.#parts;
    const { url, format } = this.#target;
    try {
      await callSecretUrl(url, { json: messageOf(format, settings.namespace, book.unsent, book.dropped) });
      return { ...book, unsent: [], dropped: 0, failures: 0, retryAt: 0 };
    } catch (error) {
      settings.logger.error({}, `The alert URL ${toError(error).message}. The alert is kept, and will be sent again.`);
      const wait = Math.min(LONGEST_RETRY, 1_000 * 2 ** Math.min(book.failures, 20));
      return { ...book, failures: book.failures + 1, retryAt: connection.time.now() + wait };
    }
  }
}
