import { FlowProducer, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { Tally } from '../counting';
import type { Workflows } from './contender';

const opts = { removeOnComplete: true };

export const children: Workflows['children'] = async ({ url, inFlight }, work) => {
  const connection = new Redis(url, { maxRetriesPerRequest: null });
  const [flows, succeeded] = [new FlowProducer({ connection }), new Tally()];
  const parents = new Worker<number>(
    'parents',
    async (job) => {
      if (Object.keys(await job.getChildrenValues()).length !== job.data) throw new Error('A child gave no result.');
    },
    { connection },
  ).on('completed', () => succeeded.add());
  const workers = [parents, new Worker('children', work, { connection, concurrency: inFlight })];
  await Promise.all(workers.map((worker) => worker.waitUntilReady()));
  return (count) => {
    const items = Array.from({ length: count }, (_, data) => ({ name: 'child', queueName: 'children', data, opts }));
    return Promise.all([
      succeeded.reaches(succeeded.count + 1),
      flows.add({ name: 'parent', queueName: 'parents', data: count, opts, children: items }),
    ]);
  };
};
