import { type Arena, startNode, untilHandled } from '../arena';
import type { ContenderName } from '../contenders/contender';
import { median } from '../statistics';

const [CALLS, EACH] = [50, 1_000];
const SINGLES = 1_000;
const ROUNDS = 3;

/** Jobs a second. */
export interface Throughput {
  readonly enqueue: number;
  readonly drain: number;
}

/** The median of some rounds, each on empty storage and in new processes. */
export async function throughput(arena: Arena, name: ContenderName): Promise<Throughput> {
  const rounds: Throughput[] = [];
  while (rounds.length < ROUNDS) rounds.push(await enqueueAndDrain(arena, name));
  return { enqueue: median(rounds.map(({ enqueue }) => enqueue)), drain: median(rounds.map(({ drain }) => drain)) };
}

/** One process enqueues them all, and then another drains them. */
function enqueueAndDrain(arena: Arena, name: ContenderName): Promise<Throughput> {
  return arena.measure(async (url, children) => {
    const total = CALLS * EACH;
    const { node: producer } = await startNode(name, arena.store, url, children);
    const took = await producer.enqueueMany(CALLS, EACH);
    const { node: worker } = await startNode(name, arena.store, url, children);
    await worker.work(null);
    await untilHandled([worker], total);
    const { startedAt } = await worker.report();
    const span = (startedAt.at(-1) ?? 0) - (startedAt[0] ?? 0);
    return { enqueue: (1000 * total) / took, drain: (1000 * total) / span };
  });
}

/** Median milliseconds from the enqueue call in one process to the handler's start in another, idle one. */
export function latency(arena: Arena, name: ContenderName): Promise<number> {
  return arena.measure(async (url, children) => {
    const { node: producer } = await startNode(name, arena.store, url, children);
    const { node: worker } = await startNode(name, arena.store, url, children);
    await worker.work(null);
    await producer.enqueueSingly(SINGLES, 10);
    await untilHandled([worker], SINGLES);
    return median((await worker.report()).waits);
  });
}
