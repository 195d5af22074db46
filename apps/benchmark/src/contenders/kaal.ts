import { type Backend, createKaal } from '@kaal/core';
import type { Contender, Payload, Setup } from './contender';

export async function backendAt(url: string): Promise<Backend> {
  return url.startsWith('redis')
    ? (await import('@kaal/redis')).redisBackend(url)
    : (await import('@kaal/sql')).sqlBackend(url);
}

/** Every setting but the concurrency is the default. */
export async function connect({ url, inFlight }: Setup): Promise<Contender> {
  const kaal = createKaal({ backend: await backendAt(url), queues: { default: { concurrency: inFlight } } });
  let handle: (payload: Payload | undefined) => void = () => {};
  const job = kaal.job('job', (payload: Payload) => handle(payload));
  await kaal.migrate();
  return {
    async install() {},
    async work(schedules, handler) {
      handle = handler;
      for (const schedule of schedules) kaal.register({ ...schedule, enqueue: () => handler(undefined) });
      await kaal.start();
    },
    enqueue: (payload) => job.enqueue(payload),
    enqueueMany: (payloads) => job.enqueueMany(payloads.map((payload) => ({ payload }))),
  };
}
