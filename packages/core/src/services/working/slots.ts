import type { Claim, NewRun, RunRecord } from '../../model/runs/run-record';
import { DEFAULT_CONCURRENCY, type Settings } from '../../node/settings';

type Placed = Pick<NewRun, 'queue' | 'key'>;

interface Use {
  count: number;
  /** By schedule. */
  readonly held: Map<string, number>;
}

/** Drafts take no slot: they are only completed and handed back. */
const DRAFTS = ['', 200] as const;

const shareOf = (capacity: number): number => Math.max(1, Math.floor(capacity / 2));

/** A large queue is filled in halves, so that one half is claimed while the other is worked and settled. */
const mostAtOnce = (capacity: number): number => Math.min(500, Math.max(50, Math.ceil(capacity / 2)));

/** How full each of a node's queues is. A slot is held from the lease until the backend has taken the result. */
export class Slots {
  readonly #queues: Settings['queues'];
  readonly #uses = new Map<string, Use>();

  constructor(queues: Settings['queues']) {
    this.#queues = queues;
  }

  capacity(queue: string): number {
    return this.#queues ? (this.#queues.get(queue) ?? 0) : DEFAULT_CONCURRENCY;
  }

  room(queue: string): number {
    return Math.max(0, this.capacity(queue) - (this.#uses.get(queue)?.count ?? 0));
  }

  /** Whether the run's schedule holds less than its half of the queue. */
  withinShare({ queue, key }: Placed): boolean {
    return key === null || (this.#uses.get(queue)?.held.get(key) ?? 0) < shareOf(this.capacity(queue));
  }

  take({ queue, key }: Placed): void {
    const use = this.#uses.get(queue) ?? { count: 0, held: new Map<string, number>() };
    this.#uses.set(queue, use);
    use.count++;
    if (key !== null) use.held.set(key, (use.held.get(key) ?? 0) + 1);
  }

  release({ queue, key }: Placed): void {
    const use = this.#uses.get(queue);
    if (!use) return;
    if (--use.count === 0) this.#uses.delete(queue);
    const held = key === null ? 0 : (use.held.get(key) ?? 0);
    if (key !== null && held > 1) use.held.set(key, held - 1);
    else if (key !== null) use.held.delete(key);
  }

  /** The room to offer in a claim. */
  offer(): Pick<Claim, 'slots' | 'otherSlots' | 'shares' | 'otherShare'> {
    const slots = new Map<string, number>([DRAFTS]);
    const shares = new Map<string, { max: number; held: Map<string, number> }>();
    for (const queue of (this.#queues ?? this.#uses).keys()) {
      const capacity = this.capacity(queue);
      slots.set(queue, Math.min(this.room(queue), mostAtOnce(capacity)));
      shares.set(queue, { max: shareOf(capacity), held: new Map(this.#uses.get(queue)?.held) });
    }
    const other = this.#queues ? 0 : DEFAULT_CONCURRENCY;
    return { slots, shares, otherSlots: Math.min(other, mostAtOnce(other)), otherShare: shareOf(other) };
  }
}

/** The queues in which a claim may have left due runs behind for want of room, its own or a schedule's. */
export function crowdedQueues(offer: ReturnType<Slots['offer']>, runs: readonly RunRecord[]): Set<string> {
  const crowded = new Set<string>();
  const taken = new Map<string, Use>();
  for (const [queue, { held }] of offer.shares) taken.set(queue, { count: 0, held: new Map(held) });
  for (const run of runs) {
    const queue = run.draft ? '' : run.queue;
    const use = taken.get(queue) ?? { count: 0, held: new Map<string, number>() };
    taken.set(queue, use);
    use.count++;
    if (run.key !== null && !run.draft) use.held.set(run.key, (use.held.get(run.key) ?? 0) + 1);
  }
  for (const [queue, { count, held }] of taken) {
    const share = offer.shares.get(queue)?.max ?? offer.otherShare;
    const full = count >= (offer.slots.get(queue) ?? offer.otherSlots);
    if (full || [...held.values()].some((holds) => holds >= share)) crowded.add(queue);
  }
  return crowded;
}
