import { shareHolds } from '../../model/runs/admission';
import type { Lease, NewRun } from '../../model/runs/run-record';
import type { RunRow } from '../../model/runs/run-row';
import { created, deferred, leased, overlapped } from '../../model/runs/transitions';
import type { Ledger } from './ledger';
import { type Joiner, joinLines } from './lines';

export interface Insertion {
  /** The runs to store as running, unless they are duplicates. */
  readonly leased?: { readonly ids: ReadonlySet<string>; readonly lease: Lease };
  /** In the app's transaction, which may stay open for long, and so must not lock a line. */
  readonly foreign?: boolean;
}

/** Stores new runs, in order. Resolves to a map from the id of each duplicate to its holder's. */
export async function insertRuns(
  ledger: Ledger,
  runs: readonly NewRun[],
  how: Insertion = {},
): Promise<Map<string, string>> {
  const { now } = ledger;
  const holds = new Set<string>();
  const lined = new Map<string, string>();
  for (const { state, hold, line, job, version } of runs) {
    if (state === 'waiting' && hold) holds.add(hold.id);
    if (line && job !== null) lined.set(job, version ?? '');
  }
  const { taken, duplicates } = shareHolds(runs, holds.size > 0 ? await ledger.holders([...holds]) : new Map(), now);
  if (taken.size > 0) await ledger.takeHolds(taken);
  const unrevised = lined.size > 0 && !how.foreign ? await ledger.unrevised(lined) : undefined;

  const rows: RunRow[] = [];
  const joiners: Joiner[] = [];
  for (const run of runs) {
    if (duplicates.has(run.id)) {
      if (run.key !== null) rows.push(overlapped(run, now, ledger.arrival()));
      continue;
    }
    const row = created(run, now, ledger.arrival());
    if (!run.line || run.state !== 'waiting') {
      rows.push(how.leased?.ids.has(run.id) ? leased(row, how.leased.lease, now) : row);
    } else if (!unrevised || unrevised.has(run.job ?? '')) rows.push(deferred(row));
    else joiners.push({ run: row, line: run.line, stored: false });
  }
  if (rows.length > 0) await ledger.write(rows.map((after) => ({ before: undefined, after })));
  if (rows.some(({ state }) => state === 'waiting')) ledger.notify('runs');
  for (const [id, holder] of await joinLines(ledger, joiners)) duplicates.set(id, holder);
  return duplicates;
}
