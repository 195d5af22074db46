import { joined, outOfOrder } from '../../model/runs/admission';
import type { Line } from '../../model/runs/extended-record';
import type { RunRow } from '../../model/runs/run-row';
import { OUT_OF_LINE } from '../../model/runs/transitions';
import type { Change, Ledger } from './ledger';

export interface Joiner {
  readonly run: RunRow;
  readonly line: Line;
  /** Whether `run` is in the ledger already. */
  readonly stored: boolean;
}

/** Puts runs at the ends of their lines, in order. Resolves to a map from each that was merged to the run that took it. */
export async function joinLines(ledger: Ledger, joiners: readonly Joiner[]): Promise<Map<string, string>> {
  const merged = new Map<string, string>();
  if (joiners.length === 0) return merged;
  const found = await ledger.tails([...new Set(joiners.map(({ line }) => line.id))]);
  const tails = new Map(found.map((tail) => [tail.line, tail]));
  const changes = new Map<string, Change>();
  for (const { run, line, stored } of joiners) {
    const before = tails.get(line.id);
    const { run: placed, tail } = joined(run, line, before);
    if (tail && tail !== before) changes.set(tail.id, { before, ...changes.get(tail.id), after: tail });
    if (placed || stored) changes.set(run.id, { before: stored ? run : undefined, after: placed ?? undefined });
    if (!placed && tail) merged.set(run.id, tail.id);
    const last = placed ?? tail;
    if (last) tails.set(line.id, last);
  }
  await ledger.write([...changes.values()]);
  const holding = joiners.flatMap(({ run }) => (merged.has(run.id) && run.hold !== undefined ? [run] : []));
  if (holding.length > 0) await ledger.releaseHolds(holding);
  ledger.notify('runs');
  return merged;
}

/** Puts revised runs in the lines given for their ids, in order. The revisions have been written. */
export async function placeRevised(ledger: Ledger, lines: ReadonlyMap<string, Line>): Promise<void> {
  // They are read again, since the end of another run in the batch may have poked them or given them the turn.
  const asTheyStand = async (): Promise<Joiner[]> => {
    const rows = new Map((await ledger.lock([...lines.keys()])).map((row) => [row.id, row]));
    return [...lines].flatMap(([id, line]) => {
      const run = rows.get(id);
      return run ? [{ run, line, stored: true }] : [];
    });
  };
  let revised = await asTheyStand();
  const kept = new Set(revised.flatMap(({ run }) => run.line ?? []));
  const moving = kept.size > 0 ? outOfOrder(revised, await ledger.lastArrivals([...kept])) : [];
  if (moving.length > 0) {
    const changes = moving.map((before) => ({ before, after: { ...before, ...OUT_OF_LINE } }));
    await ledger.write(changes);
    await passTurns(ledger, changes);
    revised = await asTheyStand();
  }
  await joinLines(
    ledger,
    revised.filter(({ run }) => run.line === undefined),
  );
}

/** Gives the turn to the next run of each line whose first has left it. The changes have been written. */
export async function passTurns(ledger: Ledger, changes: readonly Change[]): Promise<void> {
  const lines = changes.flatMap(({ before, after }) =>
    before?.line !== undefined && before.followed && !before.behind && after?.line !== before.line ? [before.line] : [],
  );
  if (lines.length === 0) return;
  const heads = (await ledger.heads(lines)).filter((head) => head.behind);
  if (heads.length === 0) return;
  await ledger.write(heads.map((before) => ({ before, after: { ...before, behind: undefined } })));
  ledger.notify('runs');
}
