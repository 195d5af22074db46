import { NEVER } from '../../model/runs/outcomes';
import type { Claim, Lease, RunRecord } from '../../model/runs/run-record';
import type { Parts } from '../../node/parts';
import { Loop } from '../loop';
import { crowdedQueues, type Offer } from './slots';
import type { Worker } from './worker';

type Needs = Parts<'settings' | 'events' | 'registry' | 'terms' | 'connection'>;

/** On a store without the extension, drafts are claimed. They take no slot: they are only completed and handed back. */
const DRAFT_SLOTS = 200;

/** Fills the node's free slots with waiting runs. */
export class Claimer {
  readonly loop: Loop;
  /** When a waiting run next falls due, as of the last claim. */
  nextAt: number | null = null;
  /** How many runs it has claimed. */
  claimed = 0;
  /** Since when the longest-waiting run of the last claim that found any had been due. */
  reachedAt = 0;
  /** A claim saw runs that lack their job's terms. */
  onOutdated: () => void = () => {};
  readonly #parts: Needs;
  readonly #worker: Worker;
  #crowded = new Set<string>();
  #again = false;
  #serving = false;

  constructor(parts: Needs, worker: Worker) {
    this.#parts = parts;
    this.#worker = worker;
    this.loop = new Loop(parts, 'take runs', parts.settings.tickInterval, () => this.#pass());
    worker.onRelease = (queue, reopened) => {
      // A slot of a pool may be wanted by another queue, or by one that the claims under way have passed.
      const wanted = worker.slots.pooled ? this.#serving || this.#crowded.size > 0 : this.#crowded.has(queue);
      if (reopened || wanted) this.loop.wake();
    };
  }

  async #pass(): Promise<number | undefined> {
    const { registry, connection } = this.#parts;
    if (registry.jobNames.size + registry.callbacks.size === 0) return undefined;
    this.#serving = true;
    await (this.#worker.slots.pooled ? this.#servePools() : this.#round());
    this.#serving = false;
    if (this.#again) return 0;
    return this.nextAt === null ? undefined : Math.max(1, this.nextAt - connection.time.now());
  }

  /** A pool offers its room to one queue in each claim, and moves on when that queue cannot fill it. */
  async #servePools(): Promise<void> {
    const { slots } = this.#worker;
    const queues = await this.#parts.connection.store.listQueues();
    let left = queues.filter((one) => !one.paused && one.due + one.delayed > 0 && slots.capacity(one.queue) > 0);
    const crowded = new Set<string>();
    let nextAt: number | null = null;
    do {
      const offer = await this.#round(left.map(({ queue }) => queue));
      if (this.nextAt !== null) nextAt = Math.min(nextAt ?? this.nextAt, this.nextAt);
      for (const queue of this.#crowded) crowded.add(queue);
      left = offer ? left.filter(({ queue }) => !offer.slots.has(queue)) : [];
    } while (!this.#again && left.some(({ queue }) => slots.room(queue) > 0));
    for (const { queue } of left) crowded.add(queue);
    [this.nextAt, this.#crowded] = [nextAt, crowded];
  }

  async #round(candidates?: readonly string[]): Promise<Offer | undefined> {
    const worker = this.#worker;
    let offer: Offer | undefined;
    this.#again = false;
    await worker.lease(
      async (lease) => {
        if (!worker.accepting) return [];
        offer = worker.slots.offer(this.#parts.connection.extended ? 0 : DRAFT_SLOTS, candidates);
        return this.#claim(lease, offer);
      },
      () => this.#again,
    );
    return offer;
  }

  async #claim(lease: Lease, offer: Offer): Promise<RunRecord[]> {
    const { slots } = this.#worker;
    const roomBefore = new Map([...offer.shares.keys()].map((queue) => [queue, slots.room(queue)]));
    const { runs, nextAt, outdated } = await this.#parts.connection.store.claim({
      lease,
      ...this.#handlers(),
      ...offer,
    });
    this.nextAt = nextAt !== null && nextAt < NEVER ? nextAt : null;
    this.claimed += runs.length;
    if (outdated) this.onOutdated();
    if (runs.length > 0) this.reachedAt = runs.reduce((oldest, run) => Math.min(oldest, run.runAt), NEVER);
    this.#crowded = crowdedQueues(offer, runs);
    // A crowded queue is claimed from again when a slot comes free, or now if one did meanwhile or was not offered.
    this.#again = [...this.#crowded].some((queue) => {
      const taken = runs.reduce((count, run) => count + (run.queue === queue && !run.draft ? 1 : 0), 0);
      const freed = slots.room(queue) > (roomBefore.get(queue) ?? Number.POSITIVE_INFINITY);
      return queue !== '' && slots.room(queue) > taken && (taken > 0 || freed);
    });
    return runs;
  }

  #handlers(): Pick<Claim, 'jobs' | 'callbacks' | 'versions'> {
    const { registry, terms, connection } = this.#parts;
    const { jobs, callbacks } = this.#worker.budget?.handlers() ?? {
      jobs: registry.jobNames,
      callbacks: registry.callbacks,
    };
    if (!connection.extended) return { jobs, callbacks };
    return { jobs, callbacks, versions: new Map(Array.from(jobs, (job) => [job, terms.get(job)?.version ?? ''])) };
  }
}
