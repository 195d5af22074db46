import type { Duration } from '../basics/duration';
import type { Jsonified } from '../basics/json';
import type { TickSummary } from '../engine/tick-summary';
import type {
  DefinedJob,
  EnqueueArguments,
  Enqueued,
  EnqueueItem,
  EnqueueOptions,
  JobHandler,
  JobOptions,
} from '../model/jobs/job';
import type { KaalJobs, PayloadOf, Unlisted } from '../model/jobs/listed-jobs';
import type { PayloadSchema } from '../model/jobs/schema';
import type { RunHook } from '../model/runs/context';
import type { ResultOf } from '../model/runs/steps';
import type { ScheduleOptions } from '../model/schedules/definition';
import type { KaalEvents } from '../node/events';
import type { Backend } from '../storage/contract';
import type { NodeInfo } from '../storage/heartbeats';
import type { Limits } from './limits';
import type { Queues } from './queues';
import type { Runs } from './runs';
import type { Schedules } from './schedules';
import type { Status } from './status';

/** A scheduler and job queue on one backend. Nothing fires or runs until `start()` or `tick()`. */
export interface Kaal {
  readonly backend: Backend;
  readonly namespace: string;
  /** The id that this instance has in `nodes.list()` and on its runs. */
  readonly nodeId: string;
  readonly running: boolean;
  readonly schedules: Schedules;
  readonly runs: Runs;
  readonly queues: Queues;
  readonly limits: Limits;
  readonly nodes: { list(): Promise<NodeInfo[]> };

  /**
   * Declares a schedule. Each of its occurrences fires once, however many nodes declare it.
   *
   * @example
   * kaal.register({ key: 'reports:weekly', cron: '0 9 * * 1', enqueue: ({ fireTime }) => sendReport(fireTime) });
   */
  register<Payload>(schedule: ScheduleOptions<Payload>): void;
  /** This node no longer declares or fires the schedule. Returns whether it did. */
  unregister(key: string): boolean;

  /**
   * Defines a job. With a `schema`, its payload is checked on enqueue and again before each attempt.
   *
   * @example
   * const remind = kaal.job('remind', async ({ userId }: { userId: number }) => notify(userId), { maxAttempts: 5 });
   * await remind.enqueue({ userId: 7 }, { delay: '10m' });
   */
  job<Input, Output, Returned = unknown>(
    name: string,
    handler: JobHandler<NoInfer<Output>, Returned>,
    options: JobOptions<NoInfer<Output>> & { schema: PayloadSchema<Input, Output> },
  ): DefinedJob<Input, ResultOf<Returned>>;
  job<Name extends keyof KaalJobs, Returned = unknown>(
    name: Name,
    handler: JobHandler<Jsonified<PayloadOf<NoInfer<Name>>>, Returned>,
    options?: JobOptions<Jsonified<PayloadOf<NoInfer<Name>>>>,
  ): DefinedJob<PayloadOf<Name>, ResultOf<Returned>>;
  job<Payload, Returned = unknown, Name extends string = string>(
    name: Unlisted<Name>,
    handler: JobHandler<Payload, Returned>,
    options?: JobOptions<NoInfer<Payload>>,
  ): DefinedJob<Payload, ResultOf<Returned>>;

  /** Enqueues a job by name. This process need not have its handler. `KaalJobs` gives the payload a type. */
  enqueue<Name extends string>(job: Name, ...args: EnqueueArguments<PayloadOf<Name>>): Promise<Enqueued>;
  enqueueMany<Name extends string>(
    job: Name,
    items: readonly EnqueueItem<PayloadOf<NoInfer<Name>>>[],
    options?: Pick<EnqueueOptions, 'tx'>,
  ): Promise<Enqueued[]>;

  /**
   * Wraps every attempt on this node, the first hook outermost. Returns a function that removes the hook.
   *
   * @example
   * kaal.around((run, next) => requestContext.run({ id: run.id }, next));
   */
  around(hook: RunHook): () => void;
  /** Returns a function that removes the listener. */
  on<Name extends keyof KaalEvents>(event: Name, listener: (event: KaalEvents[Name]) => unknown): () => void;
  /** `start()` awaits the hook before anything fires or runs, and rejects if it fails or outlasts `timeout` (10 s). */
  onStart(hook: () => unknown, options?: { timeout?: Duration }): () => void;
  /** `stop()` awaits the hook after the runs have ended, for up to `timeout` (10 s). The last one given goes first. */
  onStop(hook: () => unknown, options?: { timeout?: Duration }): () => void;

  /** Migrates, declares the schedules, and fires and works until `stop()`. It rejects if the backend cannot be reached. */
  start(): Promise<void>;
  /** Waits for runs up to `shutdownTimeout`, and closes only the connections that Kaal opened. It never rejects. */
  stop(): Promise<void>;
  /**
   * One pass without `start()`: fires what is due, works due runs and lapsed leases, and waits for them. With `timeout`
   * it resolves within that time, and leaves what would not fit for the next tick.
   */
  tick(options?: { timeout?: Duration }): Promise<TickSummary>;
  /** Brings the backend's format up to date, even with `migrate: false`. */
  migrate(): Promise<void>;
  status(): Promise<Status>;
  /** Whether that occurrence has a run. It throws without `enableLogDispatchRegistry`, rather than guess. */
  dispatched(key: string, fireTime: Date | string): Promise<boolean>;
}
