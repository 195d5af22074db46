import type { Notice, Store } from '../../storage/contract';
import type { Alert, Incident, Report } from './incidents';

/** The kind of the book, of the turn to write it, and of the nodes' reports. */
export const NOTICE = 'alerts';
export const TURN = 'turn';
export const KEPT_FOR: number = 90 * 86_400_000;

const BOOK = 'book';
const MOST_BYTES = 250_000;
const MOST_UNSENT = 200;
const MOST_REPORTS = 200;

/** All that the cluster knows of its alerts. It is one notice, so one write moves reports into incidents and alerts. */
export interface Book {
  readonly incidents: readonly Incident[];
  readonly unsent: readonly Alert[];
  /** How many alerts `unsent` had no room for. */
  readonly dropped: number;
  readonly failures: number;
  readonly retryAt: number;
  /** The reports that are counted in it, and may not have been removed yet. */
  readonly counted: readonly string[];
}

export interface Reading {
  readonly book: Book;
  /** The reports that are not counted yet, oldest first, and the ids of those that are. */
  readonly reports: ReadonlyMap<string, Report>;
  readonly spent: readonly string[];
  readonly notices: readonly Notice[];
}

const EMPTY: Book = { incidents: [], unsent: [], dropped: 0, failures: 0, retryAt: 0, counted: [] };

export async function readBook(store: Pick<Store, 'notices'>): Promise<Reading> {
  const notices = await store.notices(NOTICE);
  const book: Book = { ...EMPTY, ...JSON.parse(notices.find(({ id }) => id === BOOK)?.data ?? '{}') };
  const reports = notices.filter(({ id }) => id !== BOOK && id !== TURN).sort((a, b) => (a.id < b.id ? -1 : 1));
  const fresh = reports.filter(({ id }) => !book.counted.includes(id)).slice(0, MOST_REPORTS);
  return {
    book,
    reports: new Map(fresh.map(({ id, data }) => [id, JSON.parse(data)])),
    spent: reports.map(({ id }) => id).filter((id) => book.counted.includes(id)),
    notices,
  };
}

/** Resolves to the book as it was stored. To fit a notice, details give way first, and then the oldest unsent alerts. */
export async function writeBook(store: Pick<Store, 'post'>, given: Book): Promise<Book> {
  let book = given;
  const large = (): boolean => Buffer.byteLength(JSON.stringify(book)) > MOST_BYTES;
  if (large()) book = { ...book, incidents: book.incidents.map((one) => ({ ...one, detail: '' })) };
  while (book.unsent.length > MOST_UNSENT || (book.unsent.length > 0 && large())) {
    book = { ...book, unsent: book.unsent.slice(1), dropped: book.dropped + 1 };
  }
  await store.post(NOTICE, BOOK, JSON.stringify(book), KEPT_FOR);
  return book;
}
