import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { serve } from './child';
import type { Contender, ContenderName, Setup } from './contenders/contender';
import { fromCallers, inBatches } from './counting';
import { type Burst, cronsOf } from './crons';
import { megabytes, monotonic } from './statistics';

const MODULES: Partial<Record<ContenderName, () => Promise<{ connect(setup: Setup): Promise<Contender> }>>> = {
  Kaal: () => import('./contenders/kaal'),
  Release: () => import('./contenders/kaal'),
  BullMQ: () => import('./contenders/bullmq'),
  'pg-boss': () => import('./contenders/pg-boss'),
  'Graphile Worker': () => import('./contenders/graphile-worker'),
};

let contender: Contender;
/** When each handler started, and how long after its enqueue. */
const [startedAt, waits]: [number[], number[]] = [[], []];
const stalls = monitorEventLoopDelay({ resolution: 5 });

const commands = {
  async connect(name: ContenderName, setup: Setup): Promise<void> {
    const module = await MODULES[name]?.();
    if (!module) throw new Error(`${name} runs no plain jobs.`);
    contender = await module.connect(setup);
  },
  install: (burst: Burst): Promise<void> => contender.install(cronsOf(burst)),
  /** Resolves to the milliseconds since the process began. */
  async work(burst: Burst | null): Promise<number> {
    await contender.work(burst ? cronsOf(burst) : [], (payload) => {
      startedAt.push(Date.now());
      if (payload?.sentAt) waits.push(monotonic() - payload.sentAt);
    });
    return performance.now();
  },
  watchStalls: (): boolean => stalls.enable(),
  rss: (): number => megabytes(process.memoryUsage.rss()),
  /** Milliseconds of CPU time so far. */
  cpu: (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1_000,
  forget: (): number => startedAt.splice(0).length,
  count: (): number => startedAt.length,
  report: () => ({
    startedAt,
    waits,
    stall: stalls.max / 1e6,
    peakRss: megabytes(process.resourceUsage().maxRSS * 1024),
  }),
  /** Resolves to the milliseconds that it took. */
  async enqueueMany(count: number): Promise<number> {
    const began = monotonic();
    await inBatches(count, (some) => contender.enqueueMany(some.map(() => ({}))));
    return monotonic() - began;
  },
  /** The same, with one job a call. */
  async enqueueFrom(callers: number, count: number): Promise<number> {
    const began = monotonic();
    await fromCallers(callers, count, () => contender.enqueue({}));
    return monotonic() - began;
  },
  async enqueueSingly(gaps: number[]): Promise<void> {
    for (const gap of gaps) {
      await sleep(gap);
      await contender.enqueue({ sentAt: monotonic() });
    }
  },
};

export type ContenderCommands = typeof commands;
serve(commands);
