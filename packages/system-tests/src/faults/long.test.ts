import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { startProxy } from '@kaal/test-servers';
import { afterAll, describe, test } from 'vitest';
import { durableServer, SLOW, sharedBackend } from './fixtures/backends';
import { judgeBulk } from './fixtures/bulk-check';
import type { BulkCounts } from './fixtures/bulk-tally';
import { backendAt, Cluster } from './fixtures/cluster';
import { BEYOND_LOOKBACK, cutOff, freezeNode, killNode, seeded } from './fixtures/faults';

function setting(name: string, fallback: number): number {
  const value = Number(process.env[name] ?? fallback);
  if (!Number.isInteger(value) || value < 0) throw new Error(`${name} takes a whole number.`);
  return value;
}

const seed = setting('KAAL_FAULTS_SEED', randomInt(2 ** 31));
const occurrences = setting('KAAL_FAULTS_OCCURRENCES', 1_000_000);
const leastRounds = setting('KAAL_FAULTS_ROUNDS', 1);
const rate = setting('KAAL_FAULTS_RATE', 5_000);

/** Each backend's share of the occurrences. They run two at a time, in this order. */
const SHARES = [
  ['redis', 0.56],
  ['mysql', 0.08],
  ['postgres', 0.2],
  ['sqlite', 0.16],
] as const;
const duration = 1000 * Math.ceil(occurrences / rate);

// `npm run test:faults:long` sets the mode.
describe.runIf(process.env.MODE === 'long')(`KAAL_FAULTS_SEED=${seed}`, () => {
  const table: Record<string, BulkCounts & { faults: number }> = {};
  afterAll(() => {
    const total: Record<string, number> = {};
    for (const [name, count] of Object.values(table).flatMap(Object.entries)) total[name] = (total[name] ?? 0) + count;
    console.log(`KAAL_FAULTS_SEED=${seed}`);
    console.table({ ...table, total });
  });

  const options = { timeout: 2 * SLOW.timeout + duration + leastRounds * 30_000 };
  test.concurrent.for(SHARES)('%s stays whole through random faults', options, async ([name, share], context) => {
    const random = seeded(seed);
    const server = name === 'sqlite' ? undefined : await durableServer(context, name);
    const url = server?.url ?? (await sharedBackend(context, name));
    const proxy = server && (await startProxy(url));
    context.onTestFinished(() => proxy?.close());
    const bulk = Math.ceil(rate * share);
    const cluster = await Cluster.start(context, { url: proxy?.url ?? url, direct: backendAt(url), bulk });
    const faults = [() => killNode(cluster, random), () => freezeNode(cluster, random)];
    if (server && proxy) {
      const aWhile = () => sleep(random() * BEYOND_LOOKBACK);
      faults.push(
        () => cutOff(proxy, 'refuse', aWhile),
        () => cutOff(proxy, 'blackhole', aWhile),
        () => server.kill().then(aWhile).then(server.restart),
      );
    }
    let rounds = 0;
    for (const endsAt = Date.now() + duration; rounds < leastRounds || Date.now() < endsAt; ) {
      await faults[Math.floor(random() * faults.length)]?.();
      // Otherwise the next fault strikes during the recovery.
      if (random() < 0.5) await cluster.firing();
      if (++rounds % 50 === 0) context.expect(await cluster.violations()).toEqual([]);
    }
    context.expect.soft(await cluster.violations()).toEqual([]);
    const { counts, violations } = await judgeBulk(cluster, bulk);
    table[name] = { faults: rounds, ...counts };
    context.expect(violations).toEqual([]);
  });
});
