import { createKaal, type Kaal } from '@kaal/core';
import { inBatches, Tally } from '../counting';
import { type Setup, STEPS, type Workflows } from './contender';
import { backendAt } from './kaal';

async function instance({ url, inFlight }: Setup, counted: string): Promise<{ kaal: Kaal; succeeded: Tally }> {
  const kaal = createKaal({ backend: await backendAt(url), queues: { default: { concurrency: inFlight } } });
  const succeeded = new Tally();
  kaal.on('succeeded', ({ run }) => {
    if (run.job === counted) succeeded.add();
  });
  return { kaal, succeeded };
}

export const steps: Workflows['steps'] = async (setup, work) => {
  const { kaal, succeeded } = await instance(setup, 'steps');
  const job = kaal.job('steps', async (_: number, run) => {
    for (const name of STEPS) await run.step(name, work);
  });
  await kaal.start();
  return (count) =>
    Promise.all([
      succeeded.reaches(succeeded.count + count),
      inBatches(count, (some) => job.enqueueMany(some.map((payload) => ({ payload })))),
    ]);
};

export const children: Workflows['children'] = async (setup, work) => {
  const { kaal, succeeded } = await instance(setup, 'parent');
  const child = kaal.job('child', (_: number) => work());
  const parent = kaal.job('parent', async (count: number, run) => {
    const items = Array.from({ length: count }, (_, payload) => ({ job: child, payload }));
    const ends = await run.all('children', items);
    if (ends.filter(({ result }) => result).length !== count) throw new Error('A child gave no result.');
  });
  await kaal.start();
  return (count) => Promise.all([succeeded.reaches(succeeded.count + 1), parent.enqueue(count)]);
};
