// What the API answers and the page reads, before its Dates become JSON strings.
import type { BackendName, Kaal, QueueStats, Run, Schedule } from '@kaal/core';

export interface ApiStatus {
  version: string;
  namespace: string;
  backend: BackendName;
  now: Date;
  running: boolean;
  /** Whether successful runs are kept, which is `enableLogDispatchRegistry`. */
  keepsSuccesses: boolean;
  readOnly: boolean;
  /** Whether runtime schedules can be edited, which is `routes.edit`. */
  edit?: boolean;
  /** Whether the request came in by the sign-in cookie. */
  session: boolean;
}

export type RunSummary = Omit<Run, 'payload' | 'errors'> & { lastError: { name: string; message: string } | null };
export type RunMark = Pick<Run, 'id' | 'state' | 'fireTime' | 'count'>;
export type ScheduleSummary = Omit<Schedule, 'payload' | 'metadata'>;
export type ScheduleDetail = Schedule & {
  recent: RunMark[];
  coming: Date[];
  /** With `routes.edit`, a runtime schedule as `api/schedules/put` takes it. */
  options?: Record<string, unknown>;
};

/** `unworked`: no live node works it. */
export type QueueState = QueueStats & { unworked: boolean };

export type LimitSize = Parameters<Kaal['limits']['set']>[1];

export interface LimitSizes {
  /** The overrides. */
  items: ({ name: string; key: string | null } & LimitSize)[];
  /** The sizes in the deployed code. With `keyed`, each key has that size. */
  declared: ({ name: string; keyed: boolean } & LimitSize)[];
}

/** Runs of one schedule or job that ended the same way. */
export interface RunGroup {
  latest: RunSummary;
  count: number;
  /** The count is a lower bound. */
  more?: boolean;
}

export interface Problems {
  overdue: ScheduleSummary[];
  /** Declared schedules whose last run failed, and that are not among `runs`. */
  failing: ScheduleSummary[];
  runs: RunGroup[];
  /** Jobs that have waiting runs, and whose handler no live node has where it works their queue. */
  stranded: string[];
  /** Not every run was counted. */
  more: boolean;
  /** Too many schedules and jobs are in trouble to list them all. */
  unlisted?: boolean;
}

export interface Activity {
  from: Date;
  to: Date;
  items: ({ at: Date } & Record<
    'started' | 'succeeded' | 'failed' | 'missed' | 'latenessSum' | 'latenessMax',
    number
  >)[];
}

export interface Lane extends Pick<Schedule, 'key' | 'description' | 'state'> {
  runs: RunMark[];
  /** Before this time, only the runs that went wrong are given. */
  moreBefore: Date | null;
  coming: Date[];
  moreComing: boolean;
}

export interface Timeline {
  from: Date;
  now: Date;
  to: Date;
  lanes: Lane[];
  more: boolean;
}

/** How far a search read: `count` records, back to the time `to`. With `all`, there are no others. */
export interface Looked {
  count: number;
  to: Date | null;
  all: boolean;
}

/** The failed and lost runs of one job whose errors differ only in ids and numbers, which `error` has as `#`. */
export interface FailureGroup {
  id: string;
  error: string;
  count: number;
  first: Date;
  last: Date;
  latest: RunSummary;
}

export interface Failures {
  items: FailureGroup[];
  /** How many smaller groups are left out. */
  moreGroups: number;
  looked: Looked;
}

/** What a change of many runs would apply to. With `more`, the count stopped before the end. */
export interface Matched {
  matched: number;
  more: boolean;
  newest: string | null;
}

/** The occurrences of one hour or minute, and the first 20 of their schedules. */
export interface Crowd {
  at: Date;
  count: number;
  keys: string[];
}

export interface Calendar {
  from: Date;
  to: Date;
  hours: Crowd[];
  /** Each is given at its first minute, and comes about `times` times in the week. */
  pileUps: (Crowd & { times: number })[];
  /** Those that fire more than twice an hour on average. They are left out of `hours` and `pileUps`. */
  frequent: Pick<Schedule, 'key' | 'description'>[];
  /** There are more than the 1,000 schedules that were read. */
  more: boolean;
}
