import { test } from 'vitest';
import { BACKENDS, SLOW, sharedBackend } from './fixtures/backends';
import { Cluster } from './fixtures/cluster';
import { freezeNode, killNode, seeded, staleResult } from './fixtures/faults';

const seed = Number(process.env.KAAL_FAULTS_SEED ?? 1);
if (!Number.isInteger(seed)) throw new Error('KAAL_FAULTS_SEED takes a whole number.');

test.concurrent.for(BACKENDS)(`%s: nodes are killed and frozen (seed ${seed})`, SLOW, async (name, context) => {
  const random = seeded(seed);
  const cluster = await Cluster.start(context, { url: await sharedBackend(context, name) });
  context.expect(await staleResult(cluster)).toBe('rejected');
  for (const fault of [killNode, freezeNode, killNode, killNode, freezeNode]) await fault(cluster, random);
  await cluster.firing();
  context.expect(await cluster.violations()).toEqual([]);
  await Promise.all(cluster.nodes.map((node) => node.stop()));
});
