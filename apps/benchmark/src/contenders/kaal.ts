import type { Backend } from '@kaal/core';
import type { Contender, Payload, Setup } from './contender';

interface Packages {
  core: typeof import('@kaal/core');
  redis: typeof import('@kaal/redis');
  sql: typeof import('@kaal/sql');
}

function load<Name extends keyof Packages>(name: Name, release: string | undefined): Promise<Packages[Name]> {
  return import(release ? `${release}${name}.mjs` : `@kaal/${name}`);
}

export async function backendAt(url: string, release?: string): Promise<Backend> {
  return url.startsWith('redis')
    ? (await load('redis', release)).redisBackend(url)
    : (await load('sql', release)).sqlBackend(url);
}

/** Every setting but the concurrency is the default. */
export async function connect({ url, inFlight, release }: Setup): Promise<Contender> {
  const { createKaal } = await load('core', release);
  const kaal = createKaal({ backend: await backendAt(url, release), queues: { default: { concurrency: inFlight } } });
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
