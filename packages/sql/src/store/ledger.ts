import { CASCADE_NOTICE, CASCADE_TTL, type Ledger } from '@kaal/core/internal';
import { ENTRIES } from '../format/tables';
import { numberOf, type Session } from '../query/session';
import { sql } from '../query/sql';
import { unrevised } from './backlog';
import { type Entry, putEntries } from './entries';
import { type Aside, holdEntry, lockHolds } from './holds';
import { recordLast } from './last-runs';
import { Contended, lastArrivals, lockHeads, lockTails } from './lines';
import { noticeEntry } from './notices';
import { entriesByKey, runEntryId } from './run-entries';
import { RunTable } from './run-table';

/** How often a call starts again, before it waits for its locks and leaves a deadlock to the database. */
const RESTARTS = 4;

/** Where the clock has only milliseconds, this orders the calls that one process makes within one. */
let lastArrival = 0;

interface SqlLedger extends Ledger {
  /** Stored when the call ends, in one statement with its tally. */
  readonly closing: Entry[];
}

async function clockOf(tx: Session): Promise<Pick<Ledger, 'now' | 'arrival'>> {
  const { micros } = tx.dialect;
  if (!micros) {
    const now = await tx.now();
    const arrival = (): number => {
      lastArrival = Math.max(lastArrival + 1, now * 1000);
      return lastArrival;
    };
    return { now, arrival };
  }
  // Storing a run takes longer than a microsecond, so the count never gets ahead of a later call's clock.
  let seq = Number(numberOf((await tx.query(sql`select ${micros}`))[0]?.[0]));
  return { now: Math.floor(seq / 1000), arrival: () => ++seq };
}

async function ledgerOver(
  tx: Session,
  runs: RunTable,
  patient: boolean,
  joined: Aside | undefined,
): Promise<SqlLedger> {
  const { now, arrival } = await clockOf(tx);
  const closing: Entry[] = [];
  return {
    now,
    arrival,
    closing,
    lock: (ids) => runs.lock(ids),
    write: (changes) => runs.write(changes, now),
    holders: (holds) => lockHolds(tx, holds, now, joined),
    takeHolds: (holds) =>
      tx.update(
        ENTRIES,
        Array.from(holds, ([hold, holder]) => holdEntry(hold, holder, now)),
      ),
    // A hold lasts only while its run names it.
    releaseHolds: async () => undefined,
    tails: (lines) => lockTails(tx, runs, lines, patient),
    lastArrivals: (lines) => lastArrivals(tx, lines),
    heads: (lines) => lockHeads(tx, runs, lines),
    unrevised: (versions) => unrevised(tx, versions),
    entries: (keys) => entriesByKey(tx, keys),
    putEntries: (entries) =>
      putEntries(
        tx,
        entries.map((entry) => ({ id: runEntryId(entry), data: entry.data, ends_at: null })),
      ),
    recordLast: (lasts) => recordLast(tx, lasts),
    async cascade(ids) {
      for (const id of ids) closing.push(noticeEntry(CASCADE_NOTICE, id, '', CASCADE_TTL, now));
    },
    notify: (notification) => tx.notify(notification),
  };
}

/**
 * Runs `work` in a transaction, perhaps more than once.
 *
 * @param joined Given if `db` is the app's transaction.
 */
export async function withLedger<T>(
  db: Session,
  work: (ledger: SqlLedger, tx: Session) => Promise<T>,
  joined?: Aside,
): Promise<T> {
  for (let restarts = 0; ; restarts++) {
    try {
      return await db.transaction(async (tx) => {
        const runs = new RunTable(tx, joined !== undefined);
        const ledger = await ledgerOver(tx, runs, restarts >= RESTARTS, joined);
        const result = await work(ledger, tx);
        await runs.finish(ledger.closing);
        return result;
      });
    } catch (error) {
      if (!(error instanceof Contended)) throw error;
    }
  }
}
