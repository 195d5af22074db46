// What the API answers and the page reads, before its Dates become JSON strings.
import type { BackendName, Run, Schedule } from '@kaal/core';

export interface ApiStatus {
  version: string;
  namespace: string;
  backend: BackendName;
  now: Date;
  running: boolean;
  /** Whether successful runs are kept, which is `enableLogDispatchRegistry`. */
  keepsSuccesses: boolean;
  readOnly: boolean;
  /** Whether the request came in by the sign-in cookie. */
  session: boolean;
}

export type RunSummary = Omit<Run, 'payload' | 'errors'> & { lastError: { name: string; message: string } | null };
export type RunMark = Pick<Run, 'id' | 'state' | 'fireTime' | 'count'>;
export type ScheduleSummary = Omit<Schedule, 'payload' | 'metadata'>;
export type ScheduleDetail = Schedule & { recent: RunMark[]; coming: Date[] };

/** Runs of one schedule or job that ended the same way. */
export interface RunGroup {
  latest: RunSummary;
  count: number;
}

export interface Problems {
  overdue: ScheduleSummary[];
  /** Declared schedules whose last run failed, and that are not among `runs`. */
  failing: ScheduleSummary[];
  runs: RunGroup[];
  /** There are more than these, so the counts are lower bounds. */
  more: boolean;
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
