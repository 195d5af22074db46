import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { serve } from './child';
import type { Contender, ContenderName, Setup } from './contenders/contender';
import { type Burst, cronsOf } from './crons';
import { megabytes, monotonic } from './statistics';

const MODULES = {
  Kaal: () => import('./contenders/kaal'),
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
    contender = await (await MODULES[name]()).connect(setup);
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
  count: (): number => startedAt.length,
  report: () => ({
    startedAt,
    waits,
    stall: stalls.max / 1e6,
    peakRss: megabytes(process.resourceUsage().maxRSS * 1024),
  }),
  /** Resolves to the milliseconds that it took. */
  async enqueueMany(calls: number, each: number): Promise<number> {
    const began = monotonic();
    for (let call = 0; call < calls; call++) await contender.enqueueMany(Array.from({ length: each }, () => ({})));
    return monotonic() - began;
  },
  async enqueueSingly(count: number, gap: number): Promise<void> {
    for (let sent = 0; sent < count; sent++) {
      await contender.enqueue({ sentAt: monotonic() });
      await sleep(gap);
    }
  },
};

export type ContenderCommands = typeof commands;
serve(commands);
