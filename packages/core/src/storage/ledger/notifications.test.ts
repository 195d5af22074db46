import { expect, test } from 'vitest';
import { systemClock } from '../../basics/clock';
import { CHILDREN, line, park, spawn } from '../../testing/conformance/extension/steps';
import { addRun, finish, start, take } from '../../testing/conformance/steps';
import type { ExtendedStore } from '../extension';
import { memoryBackend } from '../memory';

// Any notification may be lost, so the conformance suite cannot ask for these.
test.each<[string, (store: ExtendedStore) => Promise<() => Promise<unknown>>]>([
  [
    'a signal pokes a run',
    async (store) => {
      const run = await start(store);
      await park(store, run, 'signal');
      return () => store.signal(run.id, 'go', '');
    },
  ],
  [
    'the last child pokes a run',
    async (store) => {
      const run = await start(store);
      await spawn(store, run, 1);
      await park(store, run, 'children');
      const children = await take(store, CHILDREN);
      return () => finish(store, children);
    },
  ],
  [
    'a run comes to the head of its line',
    async (store) => {
      const head = await start(store, { version: 'v1', line: line('a') });
      await addRun(store, { version: 'v1', line: line('a') });
      return () => finish(store, [head]);
    },
  ],
  ['a size changes', async (store) => () => store.resize('id', null)],
])('nodes are told when %s', async (_, prepare) => {
  const store = memoryBackend().open({ namespace: 'test', clock: systemClock, timeout: 1000 }) as ExtendedStore;
  const act = await prepare(store);
  const told: string[] = [];
  await store.subscribe((notification) => told.push(notification));
  await act();
  await store.sizes();
  expect(told).toEqual(['runs']);
});
