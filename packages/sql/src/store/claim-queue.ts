import type { RunRecord } from '@kaal/core/backend';
import { leased, recordOf } from '@kaal/core/internal';
import type { Session } from '../query/session';
import type { Admission, Candidate } from './admission';
import { openGates, park } from './gates';
import { LaneReader, LONGEST_PAGE } from './lane-reader';
import { Usage } from './limits';
import { limitsOf } from './run-columns';
import { RunTable } from './run-table';
import type { SeenLane } from './survey';

/** Fewer runs than this that limits hold back are cheaper to pass over on each claim than to move. */
const WORTH_PARKING = 100;
/** After it has parked this many runs of one lane, a walk leaves the rest of them, and serves the other lanes. */
const MOST_PARKED = 5000;

async function usageOf(db: Session, runs: readonly Candidate[], { resizes }: Admission): Promise<Usage> {
  const limits = runs.flatMap(limitsOf);
  return limits.length > 0 ? Usage.read(db, limits, { lock: false, resized: resizes > 0 }) : new Usage(0);
}

/** Leases those of the chosen runs that are still in their lanes and, with their limits locked, still fit. */
function lease(db: Session, chosen: readonly Candidate[], admission: Admission): Promise<RunRecord[]> {
  return db.transaction(async (tx) => {
    const runs = new RunTable(tx);
    const locked = await runs.lock(
      chosen.map(({ id }) => id),
      { lock: 'skip', whole: true },
    );
    const waiting = chosen.flatMap(({ id, lane }) => {
      const row = runs.stored(id);
      return row?.lane === lane ? row : [];
    });
    if (waiting.length === 0) return [];
    const usage = await Usage.read(tx, waiting.flatMap(limitsOf), { lock: true, resized: admission.resizes > 0 });
    const fitting = new Set(admission.choose(waiting, usage).map(({ id }) => id));
    const changes = locked
      .filter(({ id }) => fitting.has(id))
      .map((before) => ({ before, after: leased(before, admission.claim.lease, usage.now) }));
    await runs.write(changes, usage.now);
    await runs.finish();
    await usage.save(tx);
    return changes.map(({ after }) => recordOf(after));
  });
}

/** Candidates are judged without locks, so that a run which this node passes over is never hidden from another. */
async function* leasePage(db: Session, page: readonly Candidate[], admission: Admission): AsyncGenerator<RunRecord[]> {
  let candidates = page.filter((run) => admission.hasHandler(run));
  while (candidates.length > 0 && admission.room > 0) {
    const chosen = admission.choose(candidates, await usageOf(db, candidates, admission));
    if (chosen.length === 0) return;
    const runs = await lease(db, chosen, admission);
    for (const { key } of runs) admission.taken(key);
    yield runs;
    if (runs.length === chosen.length) return;
    admission.reconsider();
    const tried = new Set(chosen);
    candidates = candidates.filter((run) => !tried.has(run));
  }
}

/**
 * Walks the lanes of one queue in order. It yields the runs of each lease as it commits, and none after a page without.
 * If it leaves a lane unfinished, `admission.opensAt` is 0.
 */
export async function* claimQueue(
  db: Session,
  lanes: readonly SeenLane[],
  admission: Admission,
  hasTime: () => boolean,
): AsyncGenerator<RunRecord[]> {
  const names: string[] = [];
  for (const lane of lanes) {
    const released = lane.gated ? await openGates(db, lane, admission, hasTime) : 0;
    if (lane.occupied || released > 0) names.push(lane.name);
  }
  const fair = new Set(lanes.flatMap((lane) => (lane.fair ? lane.name : [])));
  const reader = new LaneReader(db, names, admission);
  const limited = (await reader.open()).filter((run) => run.job !== null && limitsOf(run).some(({ whole }) => whole));
  if (limited.length > 0) admission.closeLanes(limited, await usageOf(db, limited, admission));
  const parked = new Map<string | null, number>();
  const closed = (lane: string): boolean => admission.fullLanes.has(lane) || (parked.get(lane) ?? 0) >= MOST_PARKED;

  for (let size = Math.min(admission.room, LONGEST_PAGE); admission.room > 0; size = Math.min(size * 4, LONGEST_PAGE)) {
    const page = await reader.page(size, closed);
    yield* leasePage(db, page, admission);
    const blocked = [...admission.blocked.values()];
    // The first run of a fair lane tells newcomers which round is being served, so none may stay behind there.
    if (blocked.length >= WORTH_PARKING || blocked.some(({ lane }) => fair.has(String(lane)))) {
      await park(db, blocked, admission.resizes);
      admission.blocked.clear();
      admission.hasParked = true;
      for (const { lane } of blocked) parked.set(lane, (parked.get(lane) ?? 0) + 1);
      if ([...parked.values()].some((count) => count >= MOST_PARKED)) admission.opensAt = 0;
    }
    if (page.length < size) return;
    yield [];
  }
}
