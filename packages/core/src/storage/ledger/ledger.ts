import type { HoldClaim } from '../../model/runs/admission';
import type { RunRow } from '../../model/runs/run-row';
import type { LastRun } from '../../model/schedules/schedule-record';
import type { Notification } from '../contract';

/** No `before`: the run is new. No `after`: it is deleted, with its entries. */
export interface Change {
  readonly before: RunRow | undefined;
  readonly after: RunRow | undefined;
}

export interface EntryKey {
  readonly run: string;
  readonly name: string;
}

export interface Entry extends EntryKey {
  readonly data: string;
}

/**
 * One atomic call's view of a backend's runs. The functions beside this file decide what changes, and a ledger only
 * reads and writes. A read sees the call's earlier writes, and what it gives stays as it is until the call ends. No
 * method is called with an empty list.
 */
export interface Ledger {
  readonly now: number;
  /** A value for `RunRow.seq`: each is higher than the one before, and than those of calls that ended earlier. */
  arrival(): number;

  /** The runs that exist among these, in any order. */
  lock(ids: readonly string[]): Promise<RunRow[]>;
  /** No run is named twice. A new run whose id is taken is left out. */
  write(changes: readonly Change[]): Promise<void>;

  /** The run that has each of these holds, unless it is free or has expired. */
  holders(holds: readonly string[]): Promise<Map<string, string>>;
  takeHolds(holds: ReadonlyMap<string, HoldClaim>): Promise<void>;
  /** Frees the `hold` of each run, unless another run has it by now. */
  releaseHolds(runs: readonly RunRow[]): Promise<void>;

  /** The last run of each line that has one. No other call joins these lines until this one ends. */
  tails(lines: readonly string[]): Promise<RunRow[]>;
  /** The `seq` of the last run of each line that has one. It locks nothing, since only one call revises a line's job. */
  lastArrivals(lines: readonly string[]): Promise<Map<string, number>>;
  /** The first run of each line that has one. */
  heads(lines: readonly string[]): Promise<RunRow[]>;
  /** Those of the jobs that have a run which is `revising`, or is waiting and lacks the version given for the job. */
  unrevised(versions: ReadonlyMap<string, string>): Promise<Set<string>>;

  /** The entries that exist among these. Their runs are locked. */
  entries(keys: readonly EntryKey[]): Promise<Entry[]>;
  /** Adds or replaces. No entry is named twice. Those whose names begin with `~` are reports, as `~group/index`. */
  putEntries(entries: readonly Entry[]): Promise<void>;

  /**
   * Notes each run, in order, as the last of its schedule, if that exists. With `forget` it becomes the success that the
   * schedule keeps. Resolves to the runs to delete: the one that was kept before, or this one if there is no schedule.
   */
  recordLast(runs: readonly { key: string; last: LastRun; forget: boolean }[]): Promise<string[]>;
  /** Posts a `CASCADE_NOTICE` for each. */
  cascade(ids: readonly string[]): Promise<void>;
  notify(notification: Notification): void;
}
