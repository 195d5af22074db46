import { rateOpensAt, withClaim } from '../../model/runs/rate-window';
import type { Claim, Claimed, Limit, RunRecord } from '../../model/runs/run-record';
import { type RunRow, recordOf } from '../../model/runs/run-row';
import { leased } from '../../model/runs/transitions';
import type { Namespace } from './namespace';
import type { Part } from './queue-table';
import { byDue, type Obstacle } from './ready-queue';

function sized({ sizes }: Namespace, limit: Limit): Pick<Limit, 'max' | 'window'> {
  return sizes.get(limit.id) ?? sizes.get(limit.family ?? '') ?? limit;
}

/** From when a limit lets a run through. It is never, as far as time can tell, while too many are running. */
export function opensAt(data: Namespace, limit: Limit, now: number): number {
  const { max, window } = sized(data, limit);
  if (window !== null) return rateOpensAt(data.rates.get(limit.id, now) ?? [], max, window, now);
  return data.runs.runningUnder(limit.id) >= max ? Number.POSITIVE_INFINITY : now;
}

/** Leases what the claim admits. Obstacles only grow during a claim, so one pass over each queue is enough. */
export function claimRuns(data: Namespace, claim: Claim, now: number): Claimed {
  const { runs, rates } = data;
  const { queues, laterAt } = runs.queues.ready(now);
  const claimed: RunRecord[] = [];
  let nextAt = laterAt;

  for (const [name, parts] of queues) {
    const share = claim.shares.get(name);
    const taken = new Map<string, number>();
    const held = (key: string): number => (share?.held.get(key) ?? 0) + (taken.get(key) ?? 0);

    const obstacle: Obstacle = ({ job, key, draft, limits, version }, among) => {
      const met: string[] = [];
      if (job !== null && !claim.jobs.has(job)) met.push(`job ${job}`);
      if (job !== null && !draft && (claim.versions?.get(job) ?? version) !== version)
        met.push(`old ${version} ${job}`);
      if (job === null && (key === null || !claim.callbacks.has(key))) met.push(`callback ${key ?? ''}`);
      const hasHandler = met.length === 0;
      if (key !== null && !draft && held(key) >= (share?.max ?? claim.otherShare)) met.push(`share ${key}`);
      for (const limit of limits) {
        const opens = opensAt(data, limit, now);
        if (opens <= now) continue;
        const full = `limit ${limit.id} ${limit.max} ${limit.window} ${limit.family}`;
        met.push(full);
        // The first run of a lane speaks for the rest, whose handlers may differ from its own.
        if (limit.window !== null && (hasHandler || among?.includes(full))) nextAt = Math.min(nextAt ?? opens, opens);
      }
      return met.find((one) => !among || among.includes(one)) ?? null;
    };

    const reached = new Map<Part, RunRow>();
    for (let room = claim.slots.get(name) ?? claim.otherSlots; room > 0; room--) {
      let best: { part: Part; run: RunRow } | undefined;
      for (const part of parts.values()) {
        const run = part.next(reached.get(part), obstacle);
        if (run && (!best || byDue(run, best.run) < 0)) best = { part, run };
      }
      if (!best) break;
      const { part, run } = best;
      reached.set(part, run);
      claimed.push(recordOf(runs.put(leased(run, claim.lease, now))));
      if (run.key !== null) taken.set(run.key, (taken.get(run.key) ?? 0) + 1);
      for (const limit of run.limits) {
        const { window } = sized(data, limit);
        if (window !== null) rates.set(limit.id, withClaim(rates.get(limit.id, now) ?? [], window, now), now + window);
      }
    }
  }
  const outdated = [...(claim.versions ?? [])].some(([job, version]) => runs.jobs.outdated(job, version, 1)[0]);
  return { runs: claimed, nextAt, ...(outdated && { outdated }) };
}
