import { test } from 'vitest';
import { BACKENDS, SERVERS, SLOW, sharedBackend } from './fixtures/backends';
import { Cluster } from './fixtures/cluster';
import { judgeFlows, killAt, staleStep } from './fixtures/flow-faults';

const KINDS = ['step', 'sleep', 'signal', 'children', 'checkpoint'];
const POINTS = ['inside step', ...KINDS.flatMap((kind) => ['before', 'writing', 'after'].map((at) => `${at} ${kind}`))];

test.concurrent.for(BACKENDS)('%s: order and steps hold as nodes die around each step', SLOW, async (name, context) => {
  const cluster = await Cluster.start(context, { url: await sharedBackend(context, name), flows: true, size: 2 });
  await staleStep(cluster);
  await killAt(cluster, POINTS);
  context.expect(await judgeFlows(cluster)).toEqual([]);
  const jobs = new Set((await cluster.runs({ state: 'succeeded' })).map(({ job }) => job));
  context.expect([...jobs]).toEqual(context.expect.arrayContaining(['ordered', 'debounced', 'flow', 'child']));
});

test.concurrent.for(SERVERS)('%s: order and steps hold as each write loses its reply', SLOW, async (name, context) => {
  // No lease lapses within the test, so the node itself has to find out what became of each write.
  const options = { size: 1, flows: true, losesReplies: true, leaseTtl: 600_000, backendTimeout: 10_000 };
  const cluster = await Cluster.start(context, { url: await sharedBackend(context, name), ...options });
  const writes = [
    ...['enqueue', 'claim', 'settle', 'signal'].flatMap((method) => [{ method }, { method }]),
    ...['step', 'sleep', 'signal', 'children', 'cursor'].map((holding) => ({ method: 'record', holding })),
  ];
  for (const write of writes) await cluster.node(0).send('loseReply', write);
  context.expect(await judgeFlows(cluster)).toEqual([]);
});
