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
  readonly nodeFlags?: readonly string[];
}

/** Times by which everything is set up and idle. Graphile Worker fires only on whole minutes. */
function dueTimes(name: ContenderName, count: number, rounds: number): number[] {
  const ready = Date.now() + 4_000 + count * (name === 'Kaal' ? 0.45 : 2.5);
  const gap = name === 'Graphile Worker' ? 60_000 : count > 1_000 ? 15_000 : 3_000;
  let first = Math.ceil(ready / 1_000) * 1_000;
  if ((first % 60_000) + (rounds - 1) * gap >= 60_000 || gap === 60_000) first = Math.ceil(first / 60_000) * 60_000;
  return Array.from({ length: rounds }, (_, round) => first + round * gap);
}

export function burst(
  arena: Arena,
  name: ContenderName,
  { count, rounds = 1, size = 3, mixed = false, nodeFlags }: BurstOptions,
): Promise<BurstResult> {
  return arena.measure(async (url, children) => {
    const dueAt = dueTimes(name, count, rounds);
    const plan: Burst = { count, dueAt, style: mixed ? 'mixed' : name === 'Graphile Worker' ? 'minutes' : 'seconds' };
    const nodes: ContenderNode[] = [];
    const startUps: number[] = [];
    while (nodes.length < size) {
      const { node } = await startNode(name, arena.store, url, children, nodeFlags);
      if (nodes.length === 0) await node.install(plan);
      startUps.push(await node.work(plan));
      nodes.push(node);
    }
    const [first = 0, last = 0] = [dueAt[0], dueAt.at(-1)];
    if (Date.now() > first - 500) throw new Error(`${name} was not ready before its schedules fell due.`);
    const rss = Math.max(...(await Promise.all(nodes.map((node) => node.rss()))));
    await Promise.all(nodes.map((node) => node.watchStalls()));
    await sleep(last + 1_000 - Date.now());
    await untilHandled(nodes, count * rounds);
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
