export type StoreName = 'redis' | 'postgres' | 'mysql' | 'sqlite';

/** `Release` is Kaal 0.1.0. */
export const CONTENDERS = ['Kaal', 'Release', 'BullMQ', 'pg-boss', 'Graphile Worker', 'DBOS'] as const;
export type ContenderName = (typeof CONTENDERS)[number];

export interface Cron {
  readonly key: string;
  readonly cron: string;
  readonly timeZone: string;
}

export interface Payload {
  /** When it was enqueued, by the machine's monotonic clock in milliseconds. */
  readonly sentAt?: number;
}

export interface Setup {
  readonly url: string;
  /** The most runs that one process has at once. */
  readonly inFlight: number;
  /** The URL of the folder that has the release's build. */
  readonly release?: string | undefined;
}

/** One library, tuned as its own docs advise, behind the calls that the scenarios make. */
export interface Contender {
  /** Stores the schedules, for a library that keeps them apart from its workers. One process calls it. */
  install(schedules: readonly Cron[]): Promise<void>;
  work(schedules: readonly Cron[], handler: (payload: Payload | undefined) => void): Promise<void>;
  enqueue(payload: Payload): Promise<unknown>;
  enqueueMany(payloads: readonly Payload[]): Promise<unknown>;
}

/** Starts a worker, and gives a call that performs so many runs or children and resolves when all have ended. */
type Workflow = (setup: Setup, work: () => Promise<number>) => Promise<(count: number) => Promise<unknown>>;

export interface Workflows {
  /** Each run calls `work` in each of the {@link STEPS}. */
  readonly steps: Workflow;
  /** Each child calls `work`, and their one parent reads all the results. */
  readonly children: Workflow;
}

export const STEPS: readonly string[] = ['one', 'two', 'three', 'four', 'five'];

export const PEERS: Record<StoreName, readonly ContenderName[]> = {
  redis: ['BullMQ'],
  postgres: ['pg-boss', 'Graphile Worker'],
  mysql: [],
  sqlite: [],
};

export const IN_FLIGHT: Record<StoreName, number> = { redis: 200, postgres: 500, mysql: 500, sqlite: 500 };
