import type { NewRun } from '../runs/run-record';

/** The part of a schedule that `writeSchedules` replaces. */
export interface ScheduleBody {
  readonly source: 'declared' | 'runtime';
  /** JSON, opaque to the backend, of up to 2 MiB. */
  readonly definition: string;
  readonly paused: boolean;
  /** Every occurrence up to and including this time is accounted for. */
  readonly cursor: number;
  /** When a node must next look at it; `null` leaves it out of `dueSchedules`. */
  readonly nextAt: number | null;
  /** The schedule is overdue from `within` after the later of `since` and its last success. */
  readonly expect: { readonly since: number; readonly within: number } | null;
}

export interface LastRun {
  readonly id: string;
  readonly state: 'succeeded' | 'failed' | 'lost' | 'cancelled';
  readonly fireTime: number | null;
  readonly finishedAt: number;
  readonly node: string | null;
}

export interface ScheduleRecord extends ScheduleBody {
  readonly key: string;
  /**
   * Up to 24 characters of `0-9a-z`, new with each write of the cursor, the definition or the pause, and never reused.
   * Comparing it compares all three.
   */
  readonly revision: string;
  /** The run of this schedule that `settle` last gave a final state. `settle` keeps both, and leaves `revision`. */
  readonly last: LastRun | null;
  readonly lastSuccessAt: number | null;
}

export interface ScheduleWrite {
  readonly key: string;
  /** The revision that the node read; `null` if it found no such schedule. */
  readonly expected: string | null;
  readonly revision: string;
  /** `null` removes the schedule with its `last` and `lastSuccessAt`, and leaves its runs. A replacement keeps both. */
  readonly body: ScheduleBody | null;
  /** Stored in the same atomic step, as `enqueue` would store them. */
  readonly runs: readonly NewRun[];
}

export interface Firing {
  readonly key: string;
  readonly expected: string;
  readonly revision: string;
  /** The firing is refused while this is ahead of the backend's clock, so nothing fires early. */
  readonly cursor: number;
  readonly nextAt: number | null;
  /** Stored in the same atomic step, as `enqueue` would store them. There are up to 1,002, and may be none. */
  readonly runs: readonly NewRun[];
  /**
   * The first this many `waiting` runs are stored as running under the call's lease, unless their queue is paused.
   * The node asks this only for runs that are due, are not drafts, and have no limits and no hold.
   */
  readonly leases: number;
}

export interface Fired {
  /** The backend's now: the `createdAt` of each run, and the `startedAt` of each leased one. */
  readonly at: number;
  /** The keys whose firing applied. */
  readonly keys: ReadonlySet<string>;
  /** The ids of the runs stored as running. */
  readonly leased: ReadonlySet<string>;
  /** The ids of the runs stored as `skipped` because their hold was taken. */
  readonly skipped: ReadonlySet<string>;
}

export interface DueQuery {
  /** Schedules whose `nextAt` is at or before this, ordered by `nextAt`, then key. */
  readonly until: number;
  /** Only those after this place in that order. */
  readonly after?: { readonly nextAt: number; readonly key: string };
  readonly limit: number;
}

/** A firing needs no more of a schedule than this. */
export type DueSchedule = Pick<ScheduleRecord, 'key' | 'revision' | 'source' | 'definition' | 'cursor'> & {
  readonly nextAt: number;
};

export interface Due {
  readonly schedules: DueSchedule[];
  /** The earliest `nextAt` after `until`. It is needed only when `schedules` is shorter than the limit. */
  readonly laterAt: number | null;
}

/** Every given field must match. Each filter but the pair of `source` and `overdue` must be served by an index. */
export interface ScheduleQuery {
  readonly source?: 'declared' | 'runtime';
  readonly overdue?: true;
  readonly prefix?: string;
  /** Only keys after this one. */
  readonly after?: string;
  /** 1,001 at most. */
  readonly limit: number;
}
