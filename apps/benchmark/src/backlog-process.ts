import { setTimeout as sleep } from 'node:timers/promises';
import { createKaal, type Kaal } from '@kaal/core';
import { serve } from './child';
import type { Setup } from './contenders/contender';
import { backendAt } from './contenders/kaal';
import { inBatches, Tally } from './counting';
import { median, megabytes, monotonic } from './statistics';

export type Obstacle = 'limit' | 'pause' | 'handler';
export type Keying = 'plain' | 'fair' | 'ordered';

const key = (payload: { key: number }): string => String(payload.key);
const KEYINGS = { plain: {}, fair: { fair: key }, ordered: { ordered: key } };

const instance = async ({ url, inFlight }: Setup): Promise<Kaal> =>
  createKaal({ backend: await backendAt(url), queues: { default: { concurrency: inFlight } } });

const fill = (job: { enqueueMany(items: { payload: { key: number } }[]): Promise<unknown> }, count: number) =>
  inBatches(count, (keys) => job.enqueueMany(keys.map((key) => ({ payload: { key } }))));

/** The median milliseconds of a call, once it has warmed up. */
async function typical(call: () => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  while (times.length < 20) {
    await sleep(5);
    const began = monotonic();
    await call();
    times.push(monotonic() - began);
  }
  return median(times.slice(5));
}

/** Defines an empty job, and gives a call that enqueues some and resolves when the last has started. */
function plainJob(kaal: Kaal): (count: number) => Promise<void> {
  const started = new Tally();
  const job = kaal.job('plain', (_: { key: number }) => started.add());
  return async (count) => {
    await Promise.all([started.reaches(started.count + count), fill(job, count)]);
  };
}

const commands = {
  /** One job and `stats()`, beside each number of earlier runs that cannot start. */
  async blocked(setup: Setup, obstacle: Obstacle, sizes: number[]) {
    const [kaal, stranger] = [await instance(setup), await instance(setup)];
    const [runPlain, started] = [plainJob(kaal), new Tally()];
    const endless = (_: { key: number }) => new Promise<void>(() => started.add());
    const job = {
      limit: () => kaal.job('blocked', endless, { concurrency: { limit: 1 } }),
      pause: () => kaal.job('blocked', endless, { queue: 'paused' }),
      handler: () => stranger.job('blocked', endless),
    }[obstacle]();
    await kaal.queues.pause('paused');
    await kaal.start();
    const results: { job: number; stats: number }[] = [];
    for (const [index, size] of sizes.entries()) {
      await fill(job, size - (sizes[index - 1] ?? 0));
      results.push({ job: await typical(() => runPlain(1)), stats: await typical(() => kaal.queues.stats()) });
    }
    started.expect(obstacle === 'limit' ? 1 : 0);
    return results;
  },

  /** With one slot, so that a round is one run of each key. The worst of nine newcomers. */
  async newcomer({ url }: Setup, backlog: number) {
    const kaal = await instance({ url, inFlight: 1 });
    const runs: { tenant: number; startedAt: number; endedAt: number }[] = [];
    const arrived = new Tally();
    const work = async ({ key: tenant }: { key: number }): Promise<void> => {
      const startedAt = monotonic();
      await sleep(20);
      runs.push({ tenant, startedAt, endedAt: monotonic() });
      if (tenant > 0) arrived.add();
    };
    const job = kaal.job('job', work, { fair: key });
    await inBatches(backlog, (some) => job.enqueueMany(some.map(() => ({ payload: { key: 0 } }))));
    await kaal.start();
    const worst = { ahead: 0, wait: 0 };
    for (let tenant = 1; tenant <= 9; tenant++) {
      await sleep(50 + 3 * tenant);
      await job.enqueue({ key: tenant });
      const storedAt = monotonic();
      await arrived.reaches(tenant);
      const startedAt = runs.find((run) => run.tenant === tenant)?.startedAt ?? Number.NaN;
      const before = runs.filter((run) => run.endedAt > storedAt && run.startedAt < startedAt);
      worst.ahead = Math.max(worst.ahead, before.filter((run) => run.startedAt > storedAt).length);
      worst.wait = Math.max(worst.wait, startedAt - (before[0]?.endedAt ?? storedAt));
    }
    return worst;
  },

  /** Runs a second, each with a key of its own, from the start of the node until the last has started. */
  async drain(setup: Setup, keying: Keying, count: number): Promise<number> {
    const [kaal, started] = [await instance(setup), new Tally()];
    await fill(
      kaal.job('job', (_: { key: number }) => started.add(), KEYINGS[keying]),
      count,
    );
    const began = monotonic();
    await Promise.all([started.reaches(count), kaal.start()]);
    const took = monotonic() - began;
    await kaal.stop();
    started.expect(count);
    return (1_000 * count) / took;
  },

  /** One node, before and after it has parked `count` runs. */
  async parked(setup: Setup, count: number) {
    const [kaal, began] = [await instance(setup), new Tally()];
    const runPlain = plainJob(kaal);
    const job = kaal.job('parks', async (_: { key: number }, run) => {
      began.add();
      await run.waitFor('never', { timeout: '7d' });
    });
    const measure = async () => {
      const [jobs, from] = [Math.ceil(count / 5), monotonic()];
      await runPlain(jobs);
      const rate = (1_000 * jobs) / (monotonic() - from);
      const one = await typical(() => runPlain(1));
      globalThis.gc?.();
      const { heapUsed, rss } = process.memoryUsage();
      return { rate, job: one, heap: megabytes(heapUsed), rss: megabytes(rss) };
    };
    await kaal.start();
    await runPlain(Math.ceil(count / 20));
    const before = await measure();
    await Promise.all([began.reaches(count), fill(job, count)]);
    while ((await kaal.runs.list({ state: 'running', limit: 1 })).items.length > 0) await sleep(50);
    const after = await measure();
    began.expect(count);
    return [before, after];
  },
};

export type BacklogCommands = typeof commands;
serve(commands);
