import { ENTRIES, RUNS } from '../format/tables';
import type { Session } from '../query/session';
import { type Entry, lockEntries, RECHECK_AFTER } from './entries';

/**
 * An entry names the last run to take a hold, and the hold lasts while that run is unfinished and still names it. So
 * ending a run never touches the entry, which a transaction of the app's may have locked for as long as it likes.
 */
interface Holder {
  readonly run: string;
  readonly until: number | null;
}

export const HOLD = 'hold/';

const holderOf = (entry: Entry): Holder => JSON.parse(String(entry.data));
const hasExpired = ({ until }: Holder, now: number): boolean => until !== null && until <= now;

export function holdEntry(hold: string, { run, until }: Holder, now: number): Entry {
  return { id: HOLD + hold, data: JSON.stringify({ run, until }), ends_at: now + RECHECK_AFTER };
}

/** The ids of the entries whose hold lasts. */
export async function lastingHolds(db: Session, entries: readonly Entry[], now: number): Promise<Set<string>> {
  const holders = entries
    .map((entry) => ({ id: entry.id, ...holderOf(entry) }))
    .filter((holder) => !hasExpired(holder, now));
  const ids = holders.map(({ run }) => run);
  const runs = await db.lookup(RUNS, ['hold'], ids);
  return new Set(holders.filter(({ id, run }) => `${HOLD}${runs.get(run)?.hold}` === id).map(({ id }) => id));
}

/** A session outside the app's transaction, where one is of use and can be had at once. */
export type Aside = () => Session | undefined;

/** As `lastingHolds`, for entries that a transaction of the app's has locked. */
async function lastingForApp(tx: Session, aside: Aside, entries: readonly Entry[], now: number): Promise<Set<string>> {
  if (entries.length === 0) return new Set();
  const seenBy = async (db: Session, among: readonly Entry[]): Promise<Entry[]> => {
    const seen = await db.lookup(
      ENTRIES,
      ['data'],
      among.map(({ id }) => id),
    );
    return among.filter(({ id, data }) => seen.get(id)?.data === data);
  };
  // At SERIALIZABLE, MySQL locks what it reads, and a holder could then be neither renewed nor settled.
  const outside = await aside()?.transaction(async (db) => {
    const committed = await seenBy(db, entries);
    return { committed: new Set(committed), lasting: await lastingHolds(db, committed, now) };
  });
  const rest = entries.filter((entry) => !outside?.committed.has(entry));
  const lasting = await lastingHolds(tx, rest, now);
  // A holder that is newer than the snapshot cannot be seen, which does not mean that it has ended.
  const doubtful = rest.filter(({ id }) => !lasting.has(id));
  const ended = new Set(await seenBy(tx, doubtful));
  return new Set([...(outside?.lasting ?? []), ...rest.filter((entry) => !ended.has(entry)).map(({ id }) => id)]);
}

/**
 * Locks these holds, and resolves to the run that has each of those that are taken.
 *
 * @param joined Given if `tx` is the app's.
 */
export async function lockHolds(
  tx: Session,
  holds: readonly string[],
  now: number,
  joined: Aside | undefined,
): Promise<Map<string, string>> {
  const ids = holds.map((hold) => HOLD + hold);
  const earlier = [...(await lockEntries(tx, ids)).values()].filter(({ data }) => data !== null);
  const lasting = await (joined ? lastingForApp(tx, joined, earlier, now) : lastingHolds(tx, earlier, now));
  const taken = earlier.filter(({ id }) => lasting.has(id));
  return new Map(taken.map((entry) => [entry.id.slice(HOLD.length), holderOf(entry).run]));
}
