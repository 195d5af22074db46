import type { Claim, Claimed, RunRecord } from '@kaal/core/backend';
import type { Session } from '../query/session';
import { Admission } from './admission';
import { claimQueue } from './claim-queue';
import { byClaimOrder } from './run-columns';
import { isOutdated, isWorkable, type SeenLane, type Survey } from './survey';
import { wake } from './wake';

/** The lanes that the node may take from, by queue, in name order. */
function queuesFor({ lanes, paused }: Survey, request: Claim): Map<string, SeenLane[]> {
  const queues = new Map<string, SeenLane[]>();
  for (const lane of lanes) {
    if (!isWorkable(lane, request) || (lane.queue !== '' && paused.has(lane.queue))) continue;
    queues.set(lane.queue, [...(queues.get(lane.queue) ?? []), lane]);
  }
  return queues;
}

/** `opensAt` is 0 if it left something undone. */
async function serve(db: Session, request: Claim, seen: Survey, spent: () => number) {
  const runs: RunRecord[] = [];
  let opensAt = Number.POSITIVE_INFINITY;
  const hasTime = (): boolean => spent() <= 0.25;
  // An error is passed on even after some leases: the failed one may have committed, and only then does the node look.
  for (const [queue, lanes] of queuesFor(seen, request)) {
    const admission = new Admission(request, queue, seen.resizes);
    if (admission.room <= 0) continue;
    if (spent() > (runs.length > 0 ? 0.5 : 1)) return { runs, opensAt: 0 };
    const before = runs.length;
    for await (const leased of claimQueue(db, lanes, admission, hasTime)) {
      runs.push(...leased);
      // Runs that only this node must pass over stay in their lane, so to give up among them would be to never get past.
      if (hasTime() || (runs.length === before && !admission.hasParked)) continue;
      opensAt = 0;
      break;
    }
    opensAt = Math.min(opensAt, admission.opensAt);
  }
  return { runs, opensAt };
}

/**
 * A claim can take many transactions, and a node that gives up on it starts none of the runs that it leased. So on a slow
 * database it ends early with what it has: after a quarter of `timeout` each queue gets one lease, after half no queue is
 * begun if there are runs to return, and after all of it none at all.
 */
export async function claim(db: Session, request: Claim, timeout: number): Promise<Claimed> {
  const began = performance.now();
  const spent = (): number => (performance.now() - began) / timeout;
  for (;;) {
    const seen = await wake(db, () => spent() <= 0.25);
    const { runs, opensAt } = await serve(db, request, seen, spent);
    if (opensAt === 0 && runs.length === 0 && spent() <= 0.25) continue;
    const nextAt = Math.min(seen.wakeAt ?? opensAt, opensAt);
    const now = Math.max(seen.now, runs.at(-1)?.startedAt ?? 0);
    return {
      runs: runs.sort(byClaimOrder),
      nextAt: Number.isFinite(nextAt) ? Math.max(nextAt, now + 1) : null,
      ...(seen.lanes.some((lane) => isOutdated(lane, request)) && { outdated: true }),
    };
  }
}
