import { randomUUID } from 'node:crypto';
import { createKaal, type Kaal, type KaalOptions, memoryBackend } from '@kaal/core';
import { redisBackend } from '@kaal/redis';
import { sqlBackend } from '@kaal/sql';
import { available, backendUrl, until } from '@kaal/test-servers';
import { beforeAll, describe, onTestFinished } from 'vitest';

export interface Nodes {
  /** A new instance in the test's namespace, which is stopped when the test ends. */
  node(options?: KaalOptions): Kaal;
  /** Two instances, each set up by `define`, and not started. */
  pair(define: (kaal: Kaal) => unknown, options?: KaalOptions): [Kaal, Kaal];
  /** Resolves when no run is waiting or running. */
  idle(): Promise<unknown>;
}

/** Describes a suite once for each of the five backends. `fresh` gives a test a namespace of its own. */
export function onEveryBackend(suite: (fresh: () => Nodes) => void): void {
  for (const name of ['memory', 'redis', 'postgres', 'mysql', 'sqlite'] as const) {
    describe.runIf(name === 'memory' || available(name))(name, () => {
      const memory = memoryBackend();
      let url = '';
      beforeAll(async () => {
        if (name === 'memory') return undefined;
        const server = await backendUrl(name);
        url = server.url;
        return server.stop;
      });
      const backend = () => (name === 'memory' ? memory : name === 'redis' ? redisBackend(url) : sqlBackend(url));

      suite(() => {
        const shared = {
          namespace: randomUUID(),
          logger: false,
          tickInterval: '200ms',
          shutdownTimeout: '1s',
        } as const;
        const node = (options = {}) => {
          const kaal = createKaal({ backend: backend(), ...shared, ...options });
          onTestFinished(() => kaal.stop());
          return kaal;
        };
        const observer = node();
        const open = async () => (await observer.runs.list({ state: ['waiting', 'running'], limit: 1 })).items;
        return {
          node,
          pair(define, options) {
            const nodes: [Kaal, Kaal] = [node(options), node(options)];
            for (const kaal of nodes) define(kaal);
            return nodes;
          },
          idle: () => eventually(async () => (await open()).length === 0, 'every run to end'),
        };
      });
    });
  }
}

export const eventually = (condition: () => unknown, label: string) => until(condition, { timeout: 45_000, label });

export const startAll = (nodes: readonly Kaal[]) => Promise.all(nodes.map((kaal) => kaal.start()));

export const items = <T>(count: number, payload: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => ({ payload: payload(index) }));

/** Keeps the handlers that enter it until it is opened, and counts how many were inside at once. */
export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  onTestFinished(() => open());
  const state = {
    inside: 0,
    most: 0,
    open,
    async enter() {
      state.most = Math.max(state.most, ++state.inside);
      await opened;
      await new Promise((resolve) => setTimeout(resolve, 2));
      state.inside--;
    },
  };
  return state;
}

export async function reasons(kaal: Kaal, job: string) {
  const { items } = await kaal.runs.list({ job, state: 'waiting' });
  return (await Promise.all(items.map(({ id }) => kaal.runs.get(id)))).map((run) => run?.waitingFor);
}
