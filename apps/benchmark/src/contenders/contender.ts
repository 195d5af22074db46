export type StoreName = 'redis' | 'postgres' | 'mysql' | 'sqlite';
export type ContenderName = 'Kaal' | 'BullMQ' | 'pg-boss' | 'Graphile Worker';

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
}

/** One library, tuned as its own docs advise, behind the calls that the scenarios make. */
export interface Contender {
  /** Stores the schedules, for a library that keeps them apart from its workers. One process calls it. */
  install(schedules: readonly Cron[]): Promise<void>;
  work(schedules: readonly Cron[], handler: (payload: Payload | undefined) => void): Promise<void>;
  enqueue(payload: Payload): Promise<unknown>;
  enqueueMany(payloads: readonly Payload[]): Promise<unknown>;
}

export const PEERS: Record<StoreName, readonly ContenderName[]> = {
  redis: ['BullMQ'],
  postgres: ['pg-boss', 'Graphile Worker'],
  mysql: [],
  sqlite: [],
};

export const IN_FLIGHT: Record<StoreName, number> = { redis: 200, postgres: 500, mysql: 500, sqlite: 500 };
