import { Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import type { Contender, Payload, Setup } from './contender';

/** Finished jobs are removed, as Kaal's are. */
const opts = { removeOnComplete: true };

export async function connect({ url, inFlight }: Setup): Promise<Contender> {
  const connection = new Redis(url, { maxRetriesPerRequest: null });
  const queue = new Queue('bench', { connection });
  await queue.waitUntilReady();
  return {
    async install(schedules) {
      for (let from = 0; from < schedules.length; from += 100) {
        const some = schedules.slice(from, from + 100);
        await Promise.all(
          some.map(({ key, cron, timeZone }) =>
            // UTC is the process's zone, and naming a zone would only cost it time.
            queue.upsertJobScheduler(key, { pattern: cron, tz: timeZone === 'UTC' ? undefined : timeZone }, { opts }),
          ),
        );
      }
    },
    async work(_, handler) {
      const worker = new Worker<Payload>('bench', async (job) => handler(job.data), {
        connection,
        concurrency: inFlight,
      });
      await worker.waitUntilReady();
    },
    enqueue: (payload) => queue.add('job', payload, opts),
    enqueueMany: (payloads) => queue.addBulk(payloads.map((data) => ({ name: 'job', data, opts }))),
  };
}
