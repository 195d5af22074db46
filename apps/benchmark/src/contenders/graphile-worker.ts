import { Logger, makeWorkerUtils, parseCronItems, run } from 'graphile-worker';
import type { Contender, Payload, Setup } from './contender';

const logger = new Logger(() => (level, message) => {
  if (level === 'error') console.error(message);
});

/** The batching that its performance guide advises: a local queue, and completions written together. */
export async function connect({ url, inFlight }: Setup): Promise<Contender> {
  const utils = await makeWorkerUtils({ connectionString: url, logger });
  await utils.migrate();
  return {
    async install() {},
    async work(schedules, handler) {
      await run({
        logger,
        noHandleSignals: true,
        taskList: { job: (payload) => handler(payload as Payload) },
        parsedCronItems: parseCronItems(
          schedules.map(({ key, cron }) => ({ task: 'job', identifier: key, match: cron })),
        ),
        preset: {
          worker: {
            connectionString: url,
            concurrentJobs: 24,
            maxPoolSize: 26,
            localQueue: { size: inFlight },
            completeJobBatchDelay: 0,
            failJobBatchDelay: 0,
          },
        },
      });
    },
    enqueue: (payload) => utils.addJob('job', payload),
    enqueueMany: (payloads) => utils.addJobs(payloads.map((payload) => ({ identifier: 'job', payload }))),
  };
}
