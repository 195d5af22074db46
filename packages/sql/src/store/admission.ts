import type { Claim } from '@kaal/core/backend';
import type { Usage } from './limits';
import { limitsOf, type StoredRun } from './run-columns';

export const CANDIDATE_COLUMNS = [
  'id',
  'lane',
  'schedule_key',
  'job',
  'limits',
  'priority',
  'round',
  'run_at',
] as const;

export type Candidate = Pick<StoredRun, (typeof CANDIDATE_COLUMNS)[number]>;

/** What one claim may still take from one queue. */
export class Admission {
  room: number;
  /** The earliest time at which a rate window lets through a run that it held back. */
  opensAt: number = Number.POSITIVE_INFINITY;
  /** The schedules and the lanes of which no more runs can be taken, and so need not be read. */
  readonly fullKeys = new Set<string>();
  readonly fullLanes = new Set<string>();
  /** The runs that a limit of their own held back, by id. */
  readonly blocked = new Map<string, Candidate>();
  hasParked = false;
  readonly claim: Claim;
  readonly resizes: number;
  readonly #share: number;
  readonly #held: ReadonlyMap<string, number> | undefined;
  readonly #taken = new Map<string, number>();

  constructor(claim: Claim, queue: string, resizes: number) {
    const share = claim.shares.get(queue);
    this.room = claim.slots.get(queue) ?? claim.otherSlots;
    this.claim = claim;
    this.resizes = resizes;
    this.#share = queue === '' ? Number.POSITIVE_INFINITY : (share?.max ?? claim.otherShare);
    this.#held = share?.held;
  }

  hasHandler({ job, schedule_key: key }: Pick<Candidate, 'job' | 'schedule_key'>): boolean {
    return job === null ? key !== null && this.claim.callbacks.has(key) : this.claim.jobs.has(job);
  }

  hasShare(key: string | null, taken: ReadonlyMap<string, number> = this.#taken): boolean {
    return key === null || (this.#held?.get(key) ?? 0) + (taken.get(key) ?? 0) < this.#share;
  }

  /** The candidates that fit, in order. They are added to `usage`, but take up no room until they are `taken`. */
  choose(candidates: readonly Candidate[], usage: Usage): Candidate[] {
    const chosen: Candidate[] = [];
    const counts = new Map(this.#taken);
    for (const run of candidates) {
      if (chosen.length >= this.room) break;
      const key = run.schedule_key;
      if (!this.hasShare(key, counts)) {
        this.fullKeys.add(String(key));
        continue;
      }
      const limits = limitsOf(run);
      const closed = usage.closed(limits);
      if (closed.length > 0) {
        this.opensAt = Math.min(this.opensAt, ...closed.map((limit) => usage.opensAt(limit)));
        if (run.job !== null && closed.some(({ whole }) => whole)) this.fullLanes.add(String(run.lane));
        else this.blocked.set(run.id, run);
        continue;
      }
      for (const limit of limits) usage.add(limit, [run.id, this.claim.lease.token]);
      if (key !== null) counts.set(key, (counts.get(key) ?? 0) + 1);
      chosen.push(run);
    }
    return chosen;
  }

  /** Notes the lanes that their first runs show to be held back whole, so that no more of them is read. */
  closeLanes(firsts: readonly Candidate[], usage: Usage): void {
    for (const run of firsts) {
      const closed = usage.closed(limitsOf(run));
      if (!closed.some(({ whole }) => whole)) continue;
      this.opensAt = Math.min(this.opensAt, ...closed.map((limit) => usage.opensAt(limit)));
      this.fullLanes.add(String(run.lane));
    }
  }

  taken(key: string | null): void {
    this.room--;
    if (key !== null) this.#taken.set(key, (this.#taken.get(key) ?? 0) + 1);
  }

  /** Runs that were chosen went to another node, so what they filled may have room after all. */
  reconsider(): void {
    this.fullLanes.clear();
    this.fullKeys.clear();
  }
}
