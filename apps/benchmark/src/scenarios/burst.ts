import { setTimeout as sleep } from 'node:timers/promises';
import { type Arena, type ContenderNode, startNode, untilHandled } from '../arena';
import type { ContenderName } from '../contenders/contender';
import type { Burst } from '../crons';
import { median, percentile } from '../statistics';

export interface BurstResult {
  /** From due time to handler start, in milliseconds: the median of each round's p99. */
  readonly p99: number;
  readonly rounds: readonly number[];
  /** The longest that any node's event loop was held up. */
  readonly stall: number;
  /** For the first node: milliseconds from the start of its process until it ran. */
  readonly startUp: number;
  /** The most resident memory of any node, in MB: once all had started, and at any time. */
  readonly rss: number;
  readonly peakRss: number;
}

interface BurstOptions {
  readonly count: number;
  readonly rounds?: number;
  readonly size?: number;
  /** Each schedule has an expression of its own. */
  readonly mixed?: boolean;
}

/** For each schedule, the milliseconds to allow for setting it up, and for one round of its runs to end. */
const PACE: Partial<Record<ContenderName, readonly [setUp: number, round: number]>> = {
  BullMQ: [0.8, 0.4],
  'pg-boss': [1.2, 0.7],
};

/** Times by which everything should be set up and idle. Graphile Worker fires only on whole minutes. */
function dueTimes(name: ContenderName, count: number, rounds: number, slack: number): number[] {
  const [setUp, round] = PACE[name] ?? [0.3, 0.2];
  const ready = Date.now() + slack * (3_000 + count * setUp);
  if (name === 'Graphile Worker') return [Math.ceil((ready + 5_000) / 60_000) * 60_000];
  const gap = Math.ceil(1 + (count * round) / 1_000) * 1_000;
  const span = (rounds - 1) * gap;
  let first = Math.ceil(ready / 1_000) * 1_000;
  // Rounds that straddle two minutes recur each minute, and the minute before must be over by now.
  const tooFar = first + span - Date.now() >= 60_000;
  if (tooFar && (first % 60_000) + span >= 60_000) first = Math.ceil(first / 60_000) * 60_000;
  return Array.from({ length: rounds }, (_, index) => first + index * gap);
}

async function warmUp(nodes: readonly ContenderNode[]): Promise<void> {
  await Promise.all(nodes.map((node) => node.enqueueMany(1_000)));
  await untilHandled(nodes, nodes.length * 1_000);
  await Promise.all(nodes.map((node) => node.forget()));
}

export async function burst(arena: Arena, name: ContenderName, options: BurstOptions): Promise<BurstResult> {
  for (const slack of [1, 2, 4]) {
    const result = await attempt(arena, name, options, slack);
    if (result) return result;
    console.error(`${name} was not ready before its schedules fell due, and gets more time.`);
  }
  throw new Error(`${name} was never ready before its schedules fell due.`);
}

function attempt(arena: Arena, name: ContenderName, options: BurstOptions, slack: number): Promise<BurstResult | null> {
  const { count, rounds = 1, size = 3, mixed = false } = options;
  return arena.measure(async (url, children) => {
    const dueAt = dueTimes(name, count, rounds, slack);
    const plan: Burst = { count, dueAt, style: mixed ? 'mixed' : name === 'Graphile Worker' ? 'minutes' : 'seconds' };
    const nodes: ContenderNode[] = [];
    const startUps: number[] = [];
    while (nodes.length < size) {
      const { node } = await startNode(name, arena, url, children);
      if (nodes.length === 0) await node.install(plan);
      startUps.push(await node.work(plan));
      nodes.push(node);
    }
    const [first = 0, last = 0] = [dueAt[0], dueAt.at(-1)];
    if (Date.now() > first - 500) return null;
    // It has one round, where the others have a cold one and two that are warm.
    if (name === 'Graphile Worker') await warmUp(nodes);
    if (Date.now() > first - 500) return null;
    const rss = Math.max(...(await Promise.all(nodes.map((node) => node.rss()))));
    await Promise.all(nodes.map((node) => node.watchStalls()));
    await sleep(last + 1_000 - Date.now());
    await untilHandled(nodes, count * dueAt.length);
    const reports = await Promise.all(nodes.map((node) => node.report()));
    const starts = reports.flatMap((report) => report.startedAt).sort((a, b) => a - b);
    const p99s = dueAt.map((due, round) => percentile(starts.slice(round * count, (round + 1) * count), 0.99) - due);
    return {
      p99: median(p99s),
      rounds: p99s,
      stall: Math.max(...reports.map((report) => report.stall)),
      startUp: startUps[0] ?? 0,
      rss,
      peakRss: Math.max(...reports.map((report) => report.peakRss)),
    };
  });
}
