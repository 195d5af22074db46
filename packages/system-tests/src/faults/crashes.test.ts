import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { startProxy } from '@kaal/test-servers';
import { test } from 'vitest';
import { BACKENDS, durableServer, SLOW, sharedBackend } from './fixtures/backends';
import { backendAt, Cluster } from './fixtures/cluster';
import { BEYOND_LOOKBACK, cutOff, freezeNode, killNode, seeded, staleResult } from './fixtures/faults';

// `npm run test:faults:long` sets the mode.
const long = process.env.MODE === 'long';
const seed = Number(process.env.KAAL_FAULTS_SEED ?? (long ? randomInt(2 ** 31) : 1));
const rounds = Number(process.env.KAAL_FAULTS_ROUNDS ?? 200);
if (!Number.isInteger(seed) || !(rounds >= 1))
  throw new Error('KAAL_FAULTS_SEED and KAAL_FAULTS_ROUNDS take whole numbers.');

if (long) {
  console.log(`KAAL_FAULTS_SEED=${seed} KAAL_FAULTS_ROUNDS=${rounds}`);
  const options = { timeout: SLOW.timeout + rounds * 30_000 };
  test.concurrent.for(BACKENDS)(
    `%s stays whole through random faults (seed ${seed})`,
    options,
    async (name, context) => {
      const random = seeded(seed);
      const server = name === 'sqlite' ? undefined : await durableServer(context, name);
      const url = server?.url ?? (await sharedBackend(context, name));
      const proxy = server && (await startProxy(url));
      context.onTestFinished(() => proxy?.close());
      const cluster = await Cluster.start(context, { url: proxy?.url ?? url, direct: backendAt(url) });
      const faults = [() => killNode(cluster, random), () => freezeNode(cluster, random)];
      if (server && proxy) {
        const aWhile = () => sleep(random() * BEYOND_LOOKBACK);
        faults.push(
          () => cutOff(proxy, 'refuse', aWhile),
          () => cutOff(proxy, 'blackhole', aWhile),
          () => server.kill().then(aWhile).then(server.restart),
        );
      }
      for (let round = 1; round <= rounds; round++) {
        await faults[Math.floor(random() * faults.length)]?.();
        // Otherwise the next fault strikes during the recovery.
        if (random() < 0.5) await cluster.firing();
        if (round % 20 === 0 || round === rounds) context.expect(await cluster.violations()).toEqual([]);
      }
    },
  );
} else {
  test.concurrent.for(BACKENDS)(`%s: nodes are killed and frozen (seed ${seed})`, SLOW, async (name, context) => {
    const random = seeded(seed);
    const cluster = await Cluster.start(context, { url: await sharedBackend(context, name) });
    context.expect(await staleResult(cluster)).toBe('rejected');
    for (const fault of [killNode, freezeNode, killNode, killNode, freezeNode]) await fault(cluster, random);
    await cluster.firing();
    context.expect(await cluster.violations()).toEqual([]);
    await Promise.all(cluster.nodes.map((node) => node.stop()));
  });
}
