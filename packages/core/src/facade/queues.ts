import { identifier } from '../basics/options/checks';
import { toDate } from '../model/runs/run';
import type { Instance } from '../node/instance';

export interface QueueStats {
  queue: string;
  paused: boolean;
  /** Runs that are due and have not started, and since when the oldest has been due. */
  waiting: number;
  oldestWaitingAt: Date | null;
  /** Runs that are not due yet, retries among them. */
  delayed: number;
  running: number;
}

export interface Queues {
  /** No node starts a run from the queue until it is resumed. Runs are still added to it. */
  pause(queue: string): Promise<void>;
  resume(queue: string): Promise<void>;
  /** Each queue that is paused or has a waiting or running run. */
  stats(): Promise<QueueStats[]>;
}

export function queuesApi(instance: Instance): Queues {
  const setPaused = (paused: boolean) => async (queue: string) => {
    await instance.connection.store.pauseQueue(identifier(queue, 'The name of a queue'), paused);
    if (!paused) instance.notify('runs');
  };
  return {
    pause: setPaused(true),
    resume: setPaused(false),
    async stats() {
      const records = await instance.connection.store.listQueues();
      return records.map(({ queue, paused, due, oldestDueAt, delayed, running }) => {
        return { queue, paused, waiting: due, oldestWaitingAt: toDate(oldestDueAt), delayed, running };
      });
    },
  };
}
