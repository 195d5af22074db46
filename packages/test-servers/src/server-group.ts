import type { Server } from './server.js';

interface Group {
  add<S extends Server>(starting: Promise<S>): Promise<S>;
  stop(): Promise<void>;
}

/** Starts servers that belong together. When `start` fails, those already started are stopped. */
export async function startGroup<T>(start: (group: Group) => Promise<T>): Promise<T> {
  const members: Promise<Server>[] = [];
  const group: Group = {
    add(starting) {
      members.push(starting);
      return starting;
    },
    async stop() {
      const results = await Promise.allSettled(members);
      await Promise.all(results.map((result) => result.status === 'fulfilled' && result.value.stop()));
    },
  };
  try {
    return await start(group);
  } catch (error) {
    await group.stop();
    throw error;
  }
}
