import type { Duration } from '../../basics/duration';
import { KaalError } from '../../basics/errors';
import { callable, duration, flag, identifier, integer } from '../../basics/options/checks';
import { type Check, type Checked, readOptions } from '../../basics/options/read-options';
import { show } from '../../basics/show';
import { type BackoffFunction, type BackoffRule, backoff } from '../runs/backoff';
import type { RunContext } from '../runs/context';
import type { Run } from '../runs/run';
import { schema } from './schema';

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
}

export interface JobOptions<Payload = unknown> extends RunOptions {
  /** The wait before a retry. Default: attempt⁴ + 2 seconds, with jitter. */
  backoff?: BackoffRule | BackoffFunction;
  /** Drops an enqueue while a run with the same payload (`true`), or the same key, is waiting or running. */
  unique?: boolean | ((payload: Payload) => string | number);
  /** How long after it falls due a run stays unique, at most. Default `'1h'`. */
  uniqueFor?: Duration;
  /** At most `limit` runs at once across the cluster: for each key, or for the whole job. */
  concurrency?: { limit: number; key?: (payload: Payload) => string | number };
  /** At most `rate` starts in any span of `interval` across the cluster: for each key, or for the whole job. */
  rateLimit?: { rate: number; interval: Duration; key?: (payload: Payload) => string | number };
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
  /** The app's Drizzle transaction, on a SQL backend. A rollback leaves no run. */
  tx?: unknown;
}

/** The payload may be left out only if the job can do without one. */
export type WithPayload<Payload> = undefined extends Payload ? { payload?: Payload } : { payload: Payload };

export type EnqueueItem<Payload> = Omit<EnqueueOptions, 'tx'> & WithPayload<Payload>;

/** The new run or, with `duplicate: true`, the one that already holds the unique key. */
export type Enqueued = Run & { duplicate: boolean };

export type JobHandler<Payload = unknown> = (payload: Payload, run: RunContext) => unknown;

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
  enqueue(
    ...args: undefined extends Payload
      ? [payload?: Payload, options?: EnqueueOptions]
      : [payload: Payload, options?: EnqueueOptions]
  ): Promise<Enqueued>;
  /** Checks every item, then stores them 1,000 at a time. */
  enqueueMany(items: readonly EnqueueItem<Payload>[], options?: Pick<EnqueueOptions, 'tx'>): Promise<Enqueued[]>;
}

export type KeyFunction = (payload: unknown) => unknown;
const keyFunction = callable<KeyFunction>();

export const RUN_CHECKS = {
  queue: identifier,
  priority: integer(-1_000_000, 1_000_000),
  maxAttempts: integer(1, 1_000_000),
  timeout: duration(1),
} satisfies Record<keyof RunOptions, Check<unknown>>;

const concurrency: Check<{ limit: number; key: KeyFunction | undefined }> = (value, name) => {
  const { limit, key } = readOptions(value, { limit: integer(1, 10_000), key: keyFunction }, name);
  if (limit === undefined) throw new KaalError('INVALID_OPTION', `${name}: give a limit, as in { limit: 1 }.`);
  return { limit, key };
};

const rateLimit: Check<{ rate: number; interval: number; key: KeyFunction | undefined }> = (value, name) => {
  const checks = { rate: integer(1, 1_000_000_000), interval: duration(1), key: keyFunction };
  const { rate, interval, key } = readOptions(value, checks, name);
  if (rate === undefined || interval === undefined) {
    throw new KaalError('INVALID_OPTION', `${name}: give both rate and interval, as in { rate: 10, interval: '1s' }.`);
  }
  return { rate, interval, key };
};

const JOB_CHECKS = {
  ...RUN_CHECKS,
  backoff,
  schema,
  unique: (value: unknown, name: string) => (typeof value === 'boolean' ? value : keyFunction(value, name)),
  uniqueFor: duration(1),
  concurrency,
  rateLimit,
  destroySockets: flag,
} satisfies Record<keyof JobOptions | 'schema', Check<unknown>>;

export type JobDefinition = Checked<typeof JOB_CHECKS> & { readonly name: string; readonly handler: JobHandler };

export function readJob(name: unknown, handler: unknown, options: unknown): JobDefinition {
  const owner = `job ${show(name)}`;
  return {
    name: identifier(name, 'The name of a job'),
    handler: callable<JobHandler>()(handler, `The handler for ${owner}`),
    ...readOptions(options, JOB_CHECKS, owner),
  };
}
