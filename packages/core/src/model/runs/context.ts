import type { Duration } from '../../basics/duration';
import type { RunLogger } from '../../basics/logger';
import type { Progress } from './run-detail';
import type { Steps } from './steps';

/** What a handler knows of its run. */
export interface RunContext extends Steps {
  readonly id: string;
  /** The schedule that made the run, or `null`. */
  readonly key: string | null;
  /** `null` in a schedule's `enqueue` callback. */
  readonly job: string | null;
  readonly queue: string;
  /** The occurrence, or when an enqueued run first fell due. */
  readonly fireTime: Date;
  /** The same on every attempt: hand it to whatever must not happen twice. */
  readonly idempotencyKey: string;
  /** Counted from 1. */
  readonly attempt: number;
  readonly maxAttempts: number;
  /** Aborts shortly before the deadline, on cancel, when the lease is lost, and when shutdown stops waiting. */
  readonly signal: AbortSignal;
  /** When `timeout` fails this attempt, by this node's clock; `null` without one. */
  readonly deadline: Date | null;
  /** Aborts when the node begins to stop, or a tick's time is running out. The handler still has time to end well. */
  readonly stopping: AbortSignal;
  /** Its last lines are stored with the run. */
  readonly logger: RunLogger;
  /** Says how far the run is. It is written at most once a second. */
  progress(progress: Progress): void;
  /**
   * Ends the handler, to be called again after `delay` without using an attempt.
   *
   * @example
   * if (response.status === 429) return run.snooze('1m');
   */
  snooze(delay: Duration): never;
  /** Ends the handler and fails the run for good, whatever attempts remain. */
  fail(error: unknown): never;
}

/** What a schedule's `enqueue` callback knows of its run. */
export interface ScheduleContext extends RunContext {
  readonly key: string;
}

/** Wraps each attempt. It must call `next` once, and should return or await its promise. */
export type RunHook = (run: RunContext, next: () => Promise<void>) => unknown;
