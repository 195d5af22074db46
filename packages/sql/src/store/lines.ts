import type { RunRow } from '@kaal/core/internal';
import { RUNS } from '../format/tables';
import type { Session } from '../query/session';
import { sql } from '../query/sql';
import { lockBlanks } from './entries';
import type { RunTable } from './run-table';

/** Ends a transaction that would rather start again than wait for a lock while it has others. */
export class Contended extends Error {}

const readEnds = (tx: Session, lines: readonly string[], end: 'asc' | 'desc') =>
  tx.each(
    RUNS,
    ['id', 'cohort', 'seq'],
    RUNS.indexes.cohort,
    lines.map((line) => ({ line })),
    (given) => sql`and cohort = ${given('line')} and finished_at is null order by turn ${sql.raw(end)} limit 1`,
  );

export async function lastArrivals(tx: Session, lines: readonly string[]): Promise<Map<string, number>> {
  return new Map((await readEnds(tx, lines, 'desc')).map(({ cohort, seq }) => [String(cohort), Number(seq)]));
}

/**
 * Locks the first or last run of each line. The run that was read may have left by the time its lock is had, and then
 * its line is read again.
 */
async function lockEnds(
  tx: Session,
  runs: RunTable,
  lines: readonly string[],
  end: 'asc' | 'desc',
  patient: boolean,
): Promise<RunRow[]> {
  const ends: RunRow[] = [];
  for (let open = lines; open.length > 0; ) {
    const found = await readEnds(tx, open, end);
    const locked = await runs.lock(
      found.map(({ id }) => id),
      { lock: patient ? 'wait' : 'skip' },
    );
    if (!patient && locked.length < found.length) throw new Contended();
    const lineOf = new Map(found.map(({ id, cohort }) => [id, String(cohort)]));
    for (const run of locked) {
      if (run.line !== lineOf.get(run.id) || run.finishedAt !== null) continue;
      ends.push(run);
      lineOf.delete(run.id);
    }
    open = [...lineOf.values()];
  }
  return ends;
}

export const lockHeads = (tx: Session, runs: RunTable, lines: readonly string[]): Promise<RunRow[]> =>
  lockEnds(tx, runs, lines, 'asc', true);

/**
 * An empty line has no run to lock, so joins take turns at one of 64 entries, by the first character of the line. A call
 * that ends runs locks heads and then those behind them, which can deadlock with one that waits for several tails.
 */
export async function lockTails(
  tx: Session,
  runs: RunTable,
  lines: readonly string[],
  patient: boolean,
): Promise<RunRow[]> {
  await lockBlanks(
    tx,
    lines.map((line) => `line/${line[0]}`),
  );
  return lockEnds(tx, runs, lines, 'desc', patient || lines.length === 1);
}
