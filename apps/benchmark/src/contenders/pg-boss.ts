import { PgBoss } from 'pg-boss';
import type { Contender, Payload, Setup } from './contender';

const WORKERS = 2;

/** LISTEN/NOTIFY, the shortest intervals that it accepts, second precision, and full batches fetched back to back. */
export async function connect({ url, inFlight }: Setup): Promise<Contender> {
  const boss = new PgBoss({ connectionString: url, useListenNotify: true, cronMonitorIntervalSeconds: 1 });
  boss.on('error', (error) => console.error(error));
  await boss.start();
  await boss.createQueue('bench', { notify: true });
  return {
    async install(schedules) {
      for (let from = 0; from < schedules.length; from += 10) {
        const some = schedules.slice(from, from + 10);
        await Promise.all(
          some.map(({ key, cron, timeZone }) =>
            boss.schedule('bench', cron, {}, { key, tz: timeZone, precision: 'second' }),
          ),
        );
      }
    },
    async work(_, handler) {
      const options = {
        batchSize: inFlight / WORKERS,
        localConcurrency: WORKERS,
        burstWhenBatchFull: true,
        pollingIntervalSeconds: 0.5,
        notifyPollingIntervalSeconds: 0.5,
      };
      await boss.work<Payload>('bench', options, async (jobs) => {
        for (const job of jobs) handler(job.data);
      });
    },
    enqueue: (payload) => boss.send('bench', payload),
    enqueueMany: (payloads) =>
      boss.insert(
        'bench',
        payloads.map((data) => ({ data })),
      ),
  };
}
