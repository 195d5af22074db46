import type { Clock } from '../basics/clock';
import type {
  Claim,
  Claimed,
  Lease,
  NewRun,
  Outcome,
  QueueRecord,
  RunQuery,
  RunRecord,
  RunState,
} from '../model/runs/run-record';
import type {
  Due,
  DueQuery,
  Fired,
  Firing,
  ScheduleQuery,
  ScheduleRecord,
  ScheduleWrite,
} from '../model/schedules/schedule-record';

export type BackendName = 'memory' | 'redis' | 'sqlite' | 'postgres' | 'mysql';

/** Where schedules and runs are kept. Making one connects to nothing, and many instances may share it. */
export interface Backend {
  readonly name: BackendName;
  /** Where it is, for people: never with a password. */
  readonly location: string;
  /** A store for one namespace. It connects on first use. */
  open(context: StoreContext): Store;
}

export interface StoreContext {
  /** 1 to 64 characters of `A-Za-z0-9_.:-`, case-sensitive. Namespaces share nothing. */
  readonly namespace: string;
  /** For a backend with no clock of its own. */
  readonly clock: Clock;
  /** The node gives up on a call after this many milliseconds. A connection that is silent that long must be replaced. */
  readonly timeout: number;
  /** Logs, as an error, a fault in the stored data that fails no call. */
  readonly report?: ((message: string) => void) | undefined;
}

/**
 * What a node can learn sooner than by polling: `runs` may be claimable, `schedules` were written (not merely fired),
 * or a running run was asked to `cancel`.
 */
export type Notification = 'runs' | 'schedules' | 'cancel';

/** A small value that expires: a node's heartbeat, its activity counts, or the mark that an alert was raised. */
export interface Notice {
  /** Up to 128 characters of ASCII. */
  readonly id: string;
  /** Opaque to the backend, of up to 256 KiB. */
  readonly data: string;
  readonly postedAt: number;
}

/**
 * The state changes that a backend makes. Times are whole Unix milliseconds by the backend's clock. Keys, job names and
 * queue names are 1 to 200 code points with no control characters; they are compared and ordered as UTF-8 bytes.
 *
 * Each item of a batch changes atomically, and a batch never names one key or id twice. Batches have up to 1,000 items,
 * and may be empty. A call that throws may or may not have taken effect, but a driver's own resend of a call must have
 * the effect and the result of one call.
 */
export interface Store {
  /**
   * Connects and checks the format version, migrating where the backend's options allow it or `force` is set. Many
   * nodes may do so at once. Resolves to warnings about the server's settings. It is called before any other method.
   */
  prepare(force: boolean): Promise<string[]>;

  now(): Promise<number>;

  /** The schedules that exist among these, in any order. */
  getSchedules(keys: readonly string[]): Promise<ScheduleRecord[]>;

  /** In key order. */
  listSchedules(query: ScheduleQuery): Promise<ScheduleRecord[]>;

  /** Its cost must not depend on how many schedules are due later. */
  dueSchedules(query: DueQuery): Promise<Due>;

  /** Creates, replaces or removes each schedule that is still as the node read it. Resolves to the keys that applied. */
  writeSchedules(writes: readonly ScheduleWrite[]): Promise<Set<string>>;

  /**
   * Moves each cursor forward and creates its runs, in one atomic step. A schedule that is no longer as the node read it
   * is left out of the result, and so may be one that another call is writing at that moment.
   */
  fire(firings: readonly Firing[], lease: Lease): Promise<Fired>;

  /**
   * Stores all of the runs or none, in order. A duplicate (see `NewRun.hold`) with a `key` is stored as `skipped`, with
   * the reason {@link OVERLAP}; one without is not stored. Resolves to a map from each duplicate's id to its holder's.
   *
   * For {@link RECEIPT_TTL} a repeat of the call, known by its first id, stores nothing and has the same result, even
   * if the runs have since been deleted. With `tx` the runs join the app's transaction, and need no such receipt; a
   * backend that cannot do that throws `UNSUPPORTED`.
   */
  enqueue(runs: readonly NewRun[], tx?: unknown): Promise<Map<string, string>>;

  /**
   * Leases the due waiting runs that the node has the handler and the room for, from queues that are not paused,
   * by priority, then `runAt`, then id. A run that a limit or its schedule's share holds back is passed over, and
   * however many there are, they do not hide those behind them. Queues are served in name order.
   */
  claim(claim: Claim): Promise<Claimed>;

  /**
   * Extends each lease that is still the run's own, lapsed or not, to `ttl` from now. Resolves to a map from the id of
   * each such run to whether it has been asked to cancel.
   */
  renew(leases: readonly { readonly id: string; readonly token: string }[], ttl: number): Promise<Map<string, boolean>>;

  /**
   * Ends leases, freeing their limits, and their holds too in a final state. Outcomes of one schedule count in the order
   * given. Resolves to a map from the id of each outcome that applied to the state that the run took.
   */
  settle(outcomes: readonly Outcome[]): Promise<Map<string, RunState>>;

  /** Running runs whose `leaseUntil` has passed. They keep their limits and holds until they are settled. */
  lapsedRuns(limit: number): Promise<RunRecord[]>;

  /**
   * An operator's change. Resolves to the ids that it applied to.
   * - `cancel`: a waiting run becomes `cancelled`; a running one gets `cancelRequested`.
   * - `retry`: a `failed`, `lost` or `cancelled` run waits again from now, with no reason and no hold, and with
   *   `maxAttempts` raised if needed to allow one more attempt.
   * - `discard`: a run that is not running is deleted.
   */
  amend(change: 'cancel' | 'retry' | 'discard', ids: readonly string[]): Promise<Set<string>>;

  /** The runs that exist among these, in any order. */
  getRuns(ids: readonly string[]): Promise<RunRecord[]>;

  /** Highest id first. */
  listRuns(query: RunQuery): Promise<RunRecord[]>;

  /**
   * Deletes up to `limit` runs that finished before `before`, and resolves to their number. It also clears out some of
   * the receipts, notices, holds and limit counts that have expired.
   */
  prune(before: number, limit: number): Promise<number>;

  pauseQueue(queue: string, paused: boolean): Promise<void>;

  /** Each queue that is paused or has a waiting or running run, in name order. */
  listQueues(): Promise<QueueRecord[]>;

  /**
   * Writes a notice that expires after `ttl`; 0 removes it. Resolves to whether an unexpired one was there: of many
   * callers who post a new one at once, exactly one gets `false`. `kind` is up to 16 characters of `a-z`.
   */
  post(kind: string, id: string, data: string, ttl: number): Promise<boolean>;

  /** The unexpired notices of a kind, in any order. */
  notices(kind: string): Promise<Notice[]>;

  /**
   * Passes on notifications from every store of this namespace, this one included, as far as the backend can: any may be
   * lost or needless. `runs` is sent when a run becomes waiting, a run with limits ends, or a queue resumes. It never
   * rejects, keeps trying in the background, and resolves to a function that ends the subscription.
   */
  subscribe(listener: (notification: Notification) => void): Promise<() => Promise<void>>;

  /** Closes the connections that this store opened, even to a silent server, and none that it was given. */
  close(): Promise<void>;
}

/** How long, in milliseconds, `enqueue` recognises a repeat. */
export const RECEIPT_TTL: number = 10 * 60_000;
