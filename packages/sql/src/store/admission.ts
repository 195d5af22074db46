import type { Claim } from '@kaal/core/backend';
import type { Usage } from './limits';
import { limitsOf, type RunRow } from './run-rows';

export const CANDIDATE_COLUMNS = ['id', 'schedule_key', 'job', 'limits', 'priority', 'run_at'] as const;

export type Candidate = Pick<RunRow, (typeof CANDIDATE_COLUMNS)[number]>;

/** What one claim may still take from one lane. */
export class Admission {
  room: number;
  /** The earliest time at which a rate window lets through a run that it held back. */
  opensAt: number = Number.POSITIVE_INFINITY;
  /** The `limits` of runs, and the keys of schedules, that turned a run away. Others like it need not be read. */
  readonly fullLimits = new Set<string>();
  readonly fullKeys = new Set<string>();
  readonly #claim: Claim;
  readonly #share: number;
  readonly #held: ReadonlyMap<string, number> | undefined;
  readonly #taken = new Map<string, number>();

  constructor(claim: Claim, lane: string) {
    const share = claim.shares.get(lane);
    this.room = claim.slots.get(lane) ?? claim.otherSlots;
    this.#claim = claim;
    this.#share = lane === '' ? Number.POSITIVE_INFINITY : (share?.max ?? claim.otherShare);
    this.#held = share?.held;
  }

  hasHandler({ job, schedule_key: key }: Candidate): boolean {
    return job === null ? key !== null && this.#claim.callbacks.has(key) : this.#claim.jobs.has(job);
  }

  /** The candidates that fit, in order. They are added to `usage`, but take up no room until they are `taken`. */
  choose<T extends Candidate>(candidates: readonly T[], usage: Usage): T[] {
    const chosen: T[] = [];
    const counts = new Map(this.#taken);
    for (const run of candidates) {
      if (chosen.length >= this.room) break;
      const key = run.schedule_key;
      if (key !== null && (this.#held?.get(key) ?? 0) + (counts.get(key) ?? 0) >= this.#share) {
        this.fullKeys.add(key);
        continue;
      }
      const limits = limitsOf(run);
      const closed = limits.map((limit) => usage.opensAt(limit)).filter((at) => at > usage.now);
      if (closed.length > 0) {
        this.opensAt = Math.min(this.opensAt, ...closed);
        this.fullLimits.add(String(run.limits));
        continue;
      }
      for (const limit of limits) usage.add(limit, [run.id, this.#claim.lease.token]);
      if (key !== null) counts.set(key, (counts.get(key) ?? 0) + 1);
      chosen.push(run);
    }
    return chosen;
  }

  taken(key: string | null): void {
    this.room--;
    if (key !== null) this.#taken.set(key, (this.#taken.get(key) ?? 0) + 1);
  }

  /** Runs that were chosen went to another node, so what they filled may have room after all. */
  reconsider(): void {
    this.fullLimits.clear();
    this.fullKeys.clear();
  }
}
