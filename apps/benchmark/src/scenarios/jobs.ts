import { type Arena, startNode, untilHandled } from '../arena';
import type { ContenderName } from '../contenders/contender';
import { sized } from '../options';
import { median } from '../statistics';

const CALLERS = 200;

/** Jobs a second. */
export interface Throughput {
  readonly enqueue: number;
  readonly drain: number;
}

export const medianThroughput = (rounds: readonly Throughput[]): Throughput => ({
  enqueue: median(rounds.map(({ enqueue }) => enqueue)),
  drain: median(rounds.map(({ drain }) => drain)),
});

/** One process enqueues them all, and then another drains them. */
export function throughput(arena: Arena, name: ContenderName): Promise<Throughput> {
  return arena.measure(async (url, children) => {
    const total = sized(50_000);
    const { node: producer } = await startNode(name, arena, url, children);
    const took = await producer.enqueueMany(total);
    const { node: worker } = await startNode(name, arena, url, children);
    await worker.work(null);
    await untilHandled([worker], total);
    const { startedAt } = await worker.report();
    const span = (startedAt.at(-1) ?? 0) - (startedAt[0] ?? 0);
    return { enqueue: (1000 * total) / took, drain: (1000 * total) / span };
  });
}

/** Jobs a second, enqueued one a call as a web app does, after a tenth as a warm-up. A worker then finds them all. */
export function callers(arena: Arena, name: ContenderName): Promise<number> {
  return arena.measure(async (url, children) => {
    const [warmUp, count] = [sized(1_000), sized(10_000)];
    const { node } = await startNode(name, arena, url, children);
    await node.enqueueFrom(CALLERS, warmUp);
    const took = await node.enqueueFrom(CALLERS, count);
    await node.work(null);
    await untilHandled([node], warmUp + count);
    return (1000 * count) / took;
  });
}

/** Median milliseconds from the enqueue call in one process to the handler's start in another, idle one. */
export function latency(arena: Arena, name: ContenderName): Promise<number> {
  return arena.measure(async (url, children) => {
    const { node: producer } = await startNode(name, arena, url, children);
    const { node: worker } = await startNode(name, arena, url, children);
    await worker.work(null);
    const gaps = Array.from({ length: sized(300) }, () => 10);
    await producer.enqueueSingly(gaps);
    await untilHandled([worker], gaps.length);
    return median((await worker.report()).waits);
  });
}
