import { type Backend, createKaal, type Kaal, type KaalOptions, type RunContext } from '@kaal/core';
import { manualClock } from '@kaal/core/testing';
import { redisBackend } from '@kaal/redis';
import { sqlBackend } from '@kaal/sql';

const namespace = 'shop';

/** Outlasts the fixtures, so that what is tested does not depend on their age. */
const CENTURY = '36500d';

export const AWKWARD = { text: 'Zoë\'s "café" \\ \t\n 请 🧾', amount: 12.5, lines: [null, true] };

export const backendAt = (url: string): Backend => (url.startsWith('redis') ? redisBackend(url) : sqlBackend(url));

export const open = (url: string, options: KaalOptions = {}): Kaal =>
  createKaal({
    backend: backendAt(url),
    namespace,
    retention: CENTURY,
    enableLogDispatchRegistry: true,
    backendTimeout: '1m',
    logger: false,
    ...options,
  });

/** The app whose data the fixtures hold. Changing it changes what the old fixtures are opened with. */
export function defineShop(kaal: Kaal, work: (payload: unknown, run: RunContext) => unknown): void {
  const enqueue = (run: RunContext) => work(undefined, run);
  kaal.register({ key: 'stock:count', every: '1s', catchUp: 'latest', enqueue });
  kaal.register({
    key: 'invoices',
    cron: '0 6 1 * *',
    timeZone: 'Europe/Berlin',
    metadata: { team: 'billing' },
    enqueue,
  });
  kaal.job('mail', work);
  kaal.job('digest', work);
  kaal.job('resize', work, { queue: 'images', maxAttempts: 3 });
  kaal.job('export', work, { concurrency: { limit: 1 } });
  kaal.job('survey', work, { rateLimit: { rate: 1, interval: CENTURY } });
  kaal.job('charge', work);
}

/** Leases a run of a job as a node that dies at once would, and resolves to the runs that it got. */
export async function claimAndDie(url: string, job: string) {
  const store = backendAt(url).open({ namespace, clock: manualClock(), timeout: 60_000 });
  try {
    await store.prepare(false);
    const { runs } = await store.claim({
      lease: { node: 'dead-node', token: Date.now().toString(36), ttl: 1 },
      slots: new Map([['default', 1]]),
      otherSlots: 0,
      jobs: new Set([job]),
      callbacks: new Set(),
      shares: new Map(),
      otherShare: 1,
    });
    return runs;
  } finally {
    await store.close();
  }
}

/** What the public API shows of the stored data, as JSON, without what depends on the time or on live nodes. */
export async function contents(kaal: Kaal) {
  const schedules = (await kaal.schedules.list()).items.map(({ state, overdue, description, ...stored }) => stored);
  return JSON.parse(JSON.stringify({ schedules, runs: (await kaal.runs.list({ limit: 1_000 })).items }));
}
