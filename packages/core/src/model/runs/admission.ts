import type { Line } from './extended-record';
import type { NewRun } from './run-record';
import type { RunRow } from './run-row';
import { termsIn } from './transitions';

export interface HoldClaim {
  readonly run: string;
  readonly until: number | null;
}

/** Who gets each hold, given the runs that have them now. `duplicates` maps a run that is refused to the holder. */
export function shareHolds(
  runs: readonly NewRun[],
  holders: ReadonlyMap<string, string>,
  now: number,
): { taken: Map<string, HoldClaim>; duplicates: Map<string, string> } {
  const taken = new Map<string, HoldClaim>();
  const duplicates = new Map<string, string>();
  for (const { id, state, hold } of runs) {
    if (state !== 'waiting' || !hold) continue;
    const earlier = taken.get(hold.id);
    const holder = earlier && (earlier.until === null || earlier.until > now) ? earlier.run : holders.get(hold.id);
    if (holder === undefined) taken.set(hold.id, { run: id, until: hold.until });
    else duplicates.set(id, holder);
  }
  return { taken, duplicates };
}

const mergeable = (run: RunRow): boolean =>
  run.state === 'waiting' && run.startedAt === null && run.key === null && run.parent === undefined;

/** A run and the last of a line, once the one has joined the other. `run` is `null` if it was merged into `tail`. */
export function joined(
  run: RunRow,
  line: Line,
  tail: RunRow | undefined,
): { run: RunRow | null; tail: RunRow | undefined } {
  if (!tail) return { run: { ...run, line: line.id, turn: 1 }, tail };
  if (line.merge && mergeable(run) && mergeable(tail) && run.version === tail.version) {
    const { within } = line.merge;
    const runAt = within === null ? run.runAt : Math.min(run.runAt, tail.createdAt + within);
    return { run: null, tail: { ...tail, ...termsIn(run), payload: run.payload, details: run.details, runAt } };
  }
  return {
    run: { ...run, line: line.id, turn: Number(tail.turn) + 1, behind: true },
    tail: tail.followed ? tail : { ...tail, followed: true },
  };
}

/**
 * Of runs that were just revised, in order, those that are in their line already but must go to its end: a run that
 * arrived earlier has come over from another line, and stands behind them. A head that has started keeps its turn.
 */
export function outOfOrder(
  revised: readonly { readonly run: RunRow; readonly line: Line }[],
  lastArrivals: ReadonlyMap<string, number>,
): RunRow[] {
  const lastSeq = new Map(lastArrivals);
  return revised.flatMap(({ run, line }) => {
    const hasTurn = run.startedAt !== null && !run.behind;
    const moves = run.line !== undefined && !hasTurn && (lastSeq.get(line.id) ?? run.seq) < run.seq;
    if (moves || run.line === undefined) lastSeq.set(line.id, run.seq);
    return moves ? [run] : [];
  });
}
