import type { Entries, Placing, Revision, Waits } from './extended-record';

// The fields marked "Extension" are given to, and expected from, only a store that has the extension.

/** `skipped` and `missed` stand for occurrences that did not run. Every state but the first two is final. */
export type RunState = 'waiting' | 'running' | 'succeeded' | 'failed' | 'lost' | 'cancelled' | 'skipped' | 'missed';

/** A bound that the runs naming it share across the cluster. A run is judged by its own `max` and `window`. */
export interface Limit {
  /** 22 characters of base64url. One id is never used both with and without a window. */
  readonly id: string;
  readonly max: number;
  /** `null`: at most `max` are running. Otherwise at most `max` claims in any span of this many milliseconds. */
  readonly window: number | null;
  /** Extension: an id like `id` that all keys of the limit share. A size set for `id`, else for this, replaces the run's. */
  readonly family?: string;
  /** Extension: every run of this job and version names this very limit. A store may use that to pass them all over. */
  readonly whole?: true;
}

/** What a run needs from its job's options. The first node that has the job fills it in for a draft. */
export interface RunTerms {
  readonly queue: string;
  /** From -1,000,000 to 1,000,000; lower is first. */
  readonly priority: number;
  readonly maxAttempts: number;
  /** Three at most; with the extension, four. */
  readonly limits: readonly Limit[];
}

interface RunBase extends RunTerms {
  /** 24 characters of `0-9a-z`, made by the node. Ids sort by time. */
  readonly id: string;
  /** The schedule that made it, or `null` for an enqueued job. */
  readonly key: string | null;
  /** `null`: the handler is the callback of the schedule `key`. */
  readonly job: string | null;
  /** Made by a process that lacks the job, so its terms are not final. See `Claim.slots`. */
  readonly draft: boolean;
  /** JSON, opaque to the backend, of up to 1 MiB. */
  readonly payload: string | null;
  /** JSON, opaque to the backend, of up to 16 KiB. */
  readonly details: string | null;
  readonly fireTime: number | null;
  /** It is not claimed before this. */
  readonly runAt: number;
  /** Why it was skipped, missed, lost or cancelled; up to 500 characters. */
  readonly reason: string | null;
  /** Extension: stands for the job's options that gave it its terms. Up to 11 characters of base64url; a draft has none. */
  readonly version?: string;
  /** Extension: the id of the run that made it. */
  readonly parent?: string;
}

export interface NewRun extends RunBase, Placing {
  /** A `skipped` or `missed` run is stored finished, and its `hold` is ignored. */
  readonly state: 'waiting' | 'skipped' | 'missed';
  /**
   * While an earlier run holds this id (22 characters of base64url), this one is a duplicate. Otherwise it takes the
   * hold, until it reaches a final state, is discarded, or `until` passes.
   */
  readonly hold: { readonly id: string; readonly until: number | null } | null;
  /** Extension: where its parent finds how it ended. See `ExtendedStore.reports`. Such a run has no `hold`. */
  readonly report?: { readonly group: string; readonly index: number };
}

export interface RunRecord extends RunBase {
  readonly state: RunState;
  /** Goes up by one with each lease. */
  readonly attempt: number;
  /** JSON, opaque to the backend, of up to 256 KiB. */
  readonly errors: string | null;
  readonly createdAt: number;
  /** When the latest lease began, and to whom it went. Both outlast the lease. */
  readonly startedAt: number | null;
  readonly node: string | null;
  /** Set only in a final state. */
  readonly finishedAt: number | null;
  /** Set only while running, like `leaseUntil` and `cancelRequested`. */
  readonly token: string | null;
  readonly leaseUntil: number | null;
  readonly cancelRequested: boolean;
  /** Extension: it is running under a lease from `takeOutdated`, and counts towards no limit. */
  readonly revising?: true;
  /** Extension: an earlier run of its line has not ended, so it cannot be claimed. */
  readonly behind?: true;
  /** Extension: as its last outcome gave it. A claim leaves it. */
  readonly waits?: Waits;
  /** Extension: it has entries, or entries and children. */
  readonly attached?: 'entries' | 'children';
}

/** The right to work runs for `ttl` milliseconds from the backend's now. Each call that leases has a new token. */
export interface Lease {
  /** Up to 100 characters of ASCII. */
  readonly node: string;
  /** Up to 24 characters of `0-9a-z`. */
  readonly token: string;
  readonly ttl: number;
}

export interface Claim {
  readonly lease: Lease;
  /** The most runs to take from each queue. Drafts count as being in the queue `''`, which is never paused. */
  readonly slots: ReadonlyMap<string, number>;
  /** The most to take from each queue that `slots` does not name. */
  readonly otherSlots: number;
  /** The jobs that the node has. */
  readonly jobs: ReadonlySet<string>;
  /** The keys of the schedules whose callback it has. There may be 100,000: an idle claim must not send them. */
  readonly callbacks: ReadonlySet<string>;
  /**
   * For each queue, the most runs of one schedule that the node may hold, and how many it holds by key.
   * A queue that is not named has `otherShare`, and none held. Drafts are exempt.
   */
  readonly shares: ReadonlyMap<string, { readonly max: number; readonly held: ReadonlyMap<string, number> }>;
  readonly otherShare: number;
  /** Extension: of a job that is named here, only runs of this version are taken. Drafts are exempt. */
  readonly versions?: ReadonlyMap<string, string>;
}

export interface Claimed {
  /** Within each queue, by priority, then `runAt`, then id. */
  readonly runs: RunRecord[];
  /**
   * When to claim again because time has passed: no later than the moment at which a run that this node could take
   * falls due or a rate window lets it through. It may be too early, but is after the backend's now. `null`: no need.
   */
  readonly nextAt: number | null;
  /**
   * Extension: set if a job in `versions` has a due draft, or a due run of another version that only its version keeps
   * from a queue with room. It may also be set for any other run that `takeOutdated` would find.
   */
  readonly outdated?: true;
}

/** How one lease ends. It applies only while the run is running under `token`. */
export interface Outcome {
  readonly id: string;
  readonly token: string;
  /** `waiting` for a run with `cancelRequested` makes it `cancelled` instead. */
  readonly state: 'waiting' | 'succeeded' | 'failed' | 'lost' | 'cancelled';
  /** Applies only if `leaseUntil` has also passed. */
  readonly ifLapsed?: boolean;
  /** Takes back the attempt that the lease counted. */
  readonly refund?: boolean;
  /** Each of these replaces the stored value when given. */
  readonly runAt?: number;
  readonly errors?: string;
  readonly reason?: string;
  /** Also ends the run's time as a draft. */
  readonly terms?: RunTerms;
  /**
   * With `succeeded`: delete the run. A run whose schedule exists stays instead, until the next `forget` success of
   * that schedule deletes it.
   */
  readonly forget?: boolean;
  /** Extension, with `succeeded` and without `forget`: `prune` deletes it when this long has passed, and only then. */
  readonly keep?: number;
  /** Extension: replaces the stored value. */
  readonly details?: string;
  /** Extension, with `waiting` and `terms`. */
  readonly revision?: Revision;
  /**
   * Extension, with `waiting`: the run is parked, and a poke makes it due at once, as does one that came during this
   * lease. The end of a `revising` lease ignores this field, and keeps what the run had.
   */
  readonly waits?: Waits;
  /** Extension: stored with the outcome. */
  readonly entries?: Entries;
  /** Extension, with a final state: the text for its parent's report. */
  readonly report?: string;
}

/** Every given field must match. */
export interface RunQuery {
  readonly key?: string;
  readonly job?: string;
  readonly queue?: string;
  readonly node?: string;
  /** Extension. */
  readonly parent?: string;
  /** An empty list matches nothing. */
  readonly states?: readonly RunState[];
  /** Ids from this string on, and below that one. Either may be shorter than an id. */
  readonly from?: string;
  readonly before?: string;
  /** 1,001 at most. */
  readonly limit: number;
}

export interface QueueRecord {
  readonly queue: string;
  readonly paused: boolean;
  /** Waiting runs whose `runAt` has come, and the earliest such `runAt`. Drafts count under their own `queue`. */
  readonly due: number;
  readonly oldestDueAt: number | null;
  /** Waiting runs whose `runAt` is ahead. */
  readonly delayed: number;
  readonly running: number;
}

/** The `reason` of a run that was skipped because an earlier run of its schedule had not ended. */
export const OVERLAP = 'The previous run had not ended.';
