import { type RateLog, rateOpensAt, withClaim } from '../../model/runs/rate-window';
import type { Claim, Claimed, RunRecord } from '../../model/runs/run-record';
import { leased } from '../../model/runs/transitions';
import type { ExpiringMap } from './expiring-map';
import type { Obstacle } from './ready-queue';
import type { RunTable } from './run-table';

/** Leases what the claim admits. Obstacles only grow during a claim, so one pass over each queue is enough. */
export function claimRuns(runs: RunTable, rates: ExpiringMap<RateLog>, claim: Claim, now: number): Claimed {
  const { queues, laterAt } = runs.queues.ready(now);
  const claimed: RunRecord[] = [];
  let nextAt = laterAt;

  for (const [name, queue] of queues) {
    const share = claim.shares.get(name);
    const taken = new Map<string, number>();
    const held = (key: string): number => (share?.held.get(key) ?? 0) + (taken.get(key) ?? 0);

    const obstacle: Obstacle = ({ job, key, draft, limits }, among) => {
      const met: string[] = [];
      if (job !== null && !claim.jobs.has(job)) met.push(`job ${job}`);
      if (job === null && (key === null || !claim.callbacks.has(key))) met.push(`callback ${key ?? ''}`);
      const hasHandler = met.length === 0;
      if (key !== null && !draft && held(key) >= (share?.max ?? claim.otherShare)) met.push(`share ${key}`);
      for (const { id, max, window } of limits) {
        if (window === null) {
          if (runs.runningUnder(id) >= max) met.push(`limit ${id} ${max}`);
          continue;
        }
        const opensAt = rateOpensAt(rates.get(id, now) ?? [], max, window, now);
        if (opensAt <= now) continue;
        const rate = `rate ${id} ${max} ${window}`;
        met.push(rate);
        // The first run of a lane speaks for the rest, whose handlers may differ from its own.
        if (hasHandler || among?.includes(rate)) nextAt = Math.min(nextAt ?? opensAt, opensAt);
      }
      return met.find((one) => !among || among.includes(one)) ?? null;
    };

    let run: RunRecord | undefined;
    for (let room = claim.slots.get(name) ?? claim.otherSlots; room > 0; room--) {
      run = queue.next(run, obstacle);
      if (!run) break;
      claimed.push(runs.put(leased(run, claim.lease, now)));
      if (run.key !== null) taken.set(run.key, (taken.get(run.key) ?? 0) + 1);
      for (const { id, window } of run.limits) {
        if (window !== null) rates.set(id, withClaim(rates.get(id, now) ?? [], window, now), now + window);
      }
    }
  }
  return { runs: claimed, nextAt };
}
