import { namesQueue } from '../../model/runs/queue-names';
import type { Claim, NewRun, RunRecord } from '../../model/runs/run-record';
import { DEFAULT_CONCURRENCY, type Pool, type QueueSettings } from '../../node/queue-settings';

type Placed = Pick<NewRun, 'queue' | 'key'>;

interface Room {
  readonly capacity: number;
  used: number;
  /** For a pool: its names, and the queue that the last claim offered its room to. */
  readonly names?: Pool['names'];
  offeredTo?: string | undefined;
}

/** One taken slot. */
export interface Slot extends Placed {
  readonly room: Room | undefined;
}

export type Offer = Pick<Claim, 'slots' | 'otherSlots' | 'shares' | 'otherShare'>;

const shareOf = (capacity: number): number => Math.max(1, Math.floor(capacity / 2));
const free = ({ capacity, used }: Room): number => Math.max(0, capacity - used);

/** A large queue is filled in halves, so that one half is claimed while the other is worked and settled. */
const mostAtOnce = (capacity: number): number => Math.min(500, Math.max(50, Math.ceil(capacity / 2)));

/** How full each of a node's queues is. A slot is held from the lease until the result is stored, or put off in a burst. */
export class Slots {
  readonly #everyQueue: boolean;
  readonly #pools: readonly Room[] | undefined;
  /** The queues that have slots of their own. Of "every queue", only those in use are here. */
  readonly #own = new Map<string, [Room]>();
  /** By queue, then by schedule. */
  readonly #held = new Map<string, Map<string, number>>();

  constructor({ queues, pools }: QueueSettings) {
    this.#everyQueue = queues === null;
    this.#pools = pools?.map(({ names, concurrency }) => ({ names, capacity: concurrency, used: 0 }));
    if (!pools) for (const [queue, capacity] of queues ?? []) this.#own.set(queue, [{ capacity, used: 0 }]);
  }

  get pooled(): boolean {
    return this.#pools !== undefined;
  }

  #roomsOf(queue: string): readonly Room[] {
    if (this.#pools) return this.#pools.filter(({ names }) => names?.some((name) => namesQueue(name, queue)));
    return this.#own.get(queue) ?? (this.#everyQueue ? [{ capacity: DEFAULT_CONCURRENCY, used: 0 }] : []);
  }

  capacity(queue: string): number {
    let sum = 0;
    for (const { capacity } of this.#roomsOf(queue)) sum += capacity;
    return sum;
  }

  room(queue: string): number {
    let sum = 0;
    for (const room of this.#roomsOf(queue)) sum += free(room);
    return sum;
  }

  /** Whether the run's schedule holds less than its half of the queue. */
  withinShare({ queue, key }: Placed): boolean {
    return key === null || (this.#held.get(queue)?.get(key) ?? 0) < shareOf(this.capacity(queue));
  }

  take({ queue, key }: Placed): Slot {
    const rooms = this.#roomsOf(queue);
    const open = rooms.length > 1 ? rooms.filter((one) => free(one) > 0) : undefined;
    const room = open?.find(({ offeredTo }) => offeredTo === queue) ?? open?.[0] ?? rooms[0];
    if (room && room.used++ === 0 && this.#everyQueue) this.#own.set(queue, [room]);
    if (key !== null) {
      const held = this.#held.get(queue) ?? new Map<string, number>();
      this.#held.set(queue, held.set(key, (held.get(key) ?? 0) + 1));
    }
    return { queue, key, room };
  }

  release({ queue, key, room }: Slot): void {
    if (room && --room.used === 0 && this.#everyQueue) this.#own.delete(queue);
    const held = key === null ? undefined : this.#held.get(queue);
    if (!held || key === null) return;
    const count = held.get(key) ?? 0;
    if (count > 1) held.set(key, count - 1);
    else if (held.delete(key) && held.size === 0) this.#held.delete(queue);
  }

  /** The room to offer in a claim. Each pool offers its room to the first of `candidates` in the order of its names. */
  offer(draftSlots: number, candidates: readonly string[] = []): Offer {
    const slots = new Map<string, number>([['', draftSlots]]);
    const shares = new Map<string, { max: number; held: Map<string, number> }>();
    const add = (queue: string, room: Room): void => {
      slots.set(queue, (slots.get(queue) ?? 0) + Math.min(free(room), mostAtOnce(room.capacity)));
      shares.set(queue, { max: shareOf(this.capacity(queue)), held: new Map(this.#held.get(queue)) });
    };
    for (const [queue, [room]] of this.#own) add(queue, room);
    for (const pool of this.#pools ?? []) {
      pool.offeredTo = pool.names?.flatMap((name) => candidates.find((queue) => namesQueue(name, queue)) ?? [])[0];
      if (pool.offeredTo !== undefined) add(pool.offeredTo, pool);
    }
    const other = this.#everyQueue ? DEFAULT_CONCURRENCY : 0;
    return { slots, shares, otherSlots: Math.min(other, mostAtOnce(other)), otherShare: shareOf(other) };
  }
}

/** The queues in which a claim may have left due runs behind for want of room, its own or a schedule's. */
export function crowdedQueues(offer: Offer, runs: readonly RunRecord[]): Set<string> {
  const crowded = new Set<string>();
  const taken = new Map<string, { count: number; held: Map<string, number> }>();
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
