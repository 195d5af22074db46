import type { Duration } from '../../basics/duration';
import { callable, duration, flag, identifier, integer } from '../../basics/options/checks';
import { type Check, type Checked, readOptions } from '../../basics/options/read-options';
import { show } from '../../basics/show';
import { type BackoffFunction, type BackoffRule, backoff } from '../runs/backoff';
import type { RunContext } from '../runs/context';
import type { Run } from '../runs/run';
import type { RunEvents } from '../runs/run-events';
import { FLOW_CHECKS, type FlowOptions, keyFunction, refuseClashes } from './flow-options';
import { schema } from './schema';
import { type JobTerms, versionOf } from './version';

/** What a job, a schedule and a single enqueue can each say about a run. The more specific one wins. */
export interface RunOptions {
  /** Default `'default'`. */
  queue?: string;
  /** Lower is first. Default 0. */
  priority?: number;
  /** Default 10 for a job, and 1 for a schedule's `enqueue` callback. */
  maxAttempts?: number;
  /** Fails the attempt. `run.signal` aborts a little earlier. Default: none. */
  timeout?: Duration;
  /** How long a successful run stays, with its result. Default: the `keep` setting. */
  keep?: Duration;
}

export interface JobOptions<Payload = unknown> extends Omit<RunOptions, 'timeout'>, FlowOptions<Payload> {
  /** Fails the attempt. `run.signal` aborts a little earlier. A function is asked before each attempt. Default: none. */
  timeout?: Duration | ((run: Omit<Run, 'payload'> & { payload: Payload }) => Duration | undefined);
  /** The wait before a retry. Default: attempt⁴ + 2 seconds, with jitter. */
  backoff?: BackoffRule | BackoffFunction;
  /** Drops an enqueue while a run with the same payload (`true`), or the same key, is waiting or running. */
  unique?: boolean | ((payload: Payload) => string | number);
  /** How long after it falls due a run stays unique, at most. Default `'1h'`. */
  uniqueFor?: Duration;
  /** When `run.signal` aborts, destroy the sockets that the run itself opened. */
  destroySockets?: boolean;
}

export interface EnqueueOptions extends RunOptions {
  /** Run no sooner than this long from now. */
  delay?: Duration;
  /** Run no sooner than this time. */
  at?: Date | string;
  /** Drops this enqueue while a run of the job with the same key is waiting or running. */
  uniqueKey?: string;
  uniqueFor?: Duration;
  backoff?: BackoffRule;
  /** The app's own transaction, on a SQL backend. A rollback leaves no run. */
  tx?: unknown;
}

/** The payload may be left out only if the job can do without one. */
export type WithPayload<Payload> = undefined extends Payload ? { payload?: Payload } : { payload: Payload };

export type EnqueueArguments<Payload> = undefined extends Payload
  ? [payload?: Payload, options?: EnqueueOptions]
  : [payload: Payload, options?: EnqueueOptions];

export type EnqueueItem<Payload> = Omit<EnqueueOptions, 'tx'> & WithPayload<Payload>;

/** The new run or, with `duplicate: true`, the one that already holds the unique key. */
export type Enqueued = Run & { duplicate: boolean };

export type JobHandler<Payload = unknown, Returned = unknown> = (payload: Payload, run: RunContext) => Returned;

export interface ResultOptions {
  /** Rejects with `TIMEOUT` after this long. Default: none. */
  timeout?: Duration;
  signal?: AbortSignal;
}

/** A typed handle to a job. */
export interface Job<Payload = unknown> {
  /** Only for the types: it is never set. */
  readonly '~payload'?: Payload;
  readonly name: string;
  /**
   * Stores a run. The process need not have called `start()`.
   *
   * @example
   * await remind.enqueue({ userId: 7 }, { delay: '10m', uniqueKey: 'remind:7' });
   */
  enqueue(...args: EnqueueArguments<Payload>): Promise<Enqueued>;
  /** Checks every item, then stores them 1,000 at a time. */
  enqueueMany(items: readonly EnqueueItem<Payload>[], options?: Pick<EnqueueOptions, 'tx'>): Promise<Enqueued[]>;
}

/** The handle that `kaal.job` returns. */
export interface DefinedJob<Payload = unknown, Result = unknown> extends Job<Payload> {
  /**
   * Waits for what the run's handler returned. It needs `keep`, and rejects with `RUN_FAILED` if the run ends otherwise.
   *
   * @example
   * const { width } = await resize.result(id, { timeout: '30s' });
   */
  result(id: string, options?: ResultOptions): Promise<Result>;
  /** Like `kaal.on`, for this job's runs alone. */
  on<Name extends keyof RunEvents>(event: Name, listener: (event: RunEvents[Name]) => unknown): () => void;
}

export const RUN_CHECKS = {
  queue: identifier,
  priority: integer(-1_000_000, 1_000_000),
  maxAttempts: integer(1, 1_000_000),
  timeout: duration(1),
  keep: duration(1),
} satisfies Record<keyof RunOptions, Check<unknown>>;

type TimeoutFunction = (run: Run) => unknown;

const JOB_CHECKS = {
  ...RUN_CHECKS,
  timeout: (value: unknown, name: string): number | TimeoutFunction =>
    typeof value === 'function' ? (value as TimeoutFunction) : RUN_CHECKS.timeout(value, name),
  backoff,
  schema,
  unique: (value: unknown, name: string) => (typeof value === 'boolean' ? value : keyFunction(value, name)),
  uniqueFor: duration(1),
  ...FLOW_CHECKS,
  destroySockets: flag,
} satisfies Record<keyof JobOptions | 'schema', Check<unknown>>;

export type JobDefinition = Checked<typeof JOB_CHECKS> & JobTerms & { readonly handler: JobHandler };

export function readJob(name: unknown, handler: unknown, options: unknown): JobDefinition {
  const owner = `job ${show(name)}`;
  const job = {
    name: identifier(name, 'The name of a job'),
    handler: callable<JobHandler>()(handler, `The handler for ${owner}`),
    ...readOptions(options, JOB_CHECKS, owner),
  };
  refuseClashes(job, owner);
  return { ...job, version: versionOf(job) };
}
