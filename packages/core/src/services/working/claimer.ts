import type { Parts } from '../../node/parts';
import { Loop } from '../loop';
import { crowdedQueues } from './slots';
import type { Worker } from './worker';

type Needs = Parts<'settings' | 'events' | 'registry' | 'connection'>;

/** Fills the node's free slots with waiting runs. */
export class Claimer {
  readonly loop: Loop;
  /** When a waiting run next falls due, as of the last claim. */
  nextAt: number | null = null;
  /** How many runs it has claimed. */
  claimed = 0;
  /** Since when the longest-waiting run of the last claim that found any had been due. */
  reachedAt = 0;
  readonly #parts: Needs;
  readonly #worker: Worker;
  #crowded = new Set<string>();

  constructor(parts: Needs, worker: Worker) {
    this.#parts = parts;
    this.#worker = worker;
    this.loop = new Loop(parts, 'take runs', parts.settings.tickInterval, () => this.#pass());
    worker.onRelease = (queue, reopened) => {
      if (reopened || this.#crowded.has(queue)) this.loop.wake();
    };
  }

  async #pass(): Promise<number | undefined> {
    const { registry, connection } = this.#parts;
    const { slots } = this.#worker;
    if (registry.jobNames.size + registry.callbacks.size === 0) return undefined;
    let again = false;
    await this.#worker.lease(
      async (lease) => {
        if (!this.#worker.accepting) return [];
        const offer = slots.offer();
        const roomBefore = new Map([...offer.shares.keys()].map((queue) => [queue, slots.room(queue)]));
        const { runs, nextAt } = await connection.store.claim({
          lease,
          jobs: registry.jobNames,
          callbacks: registry.callbacks,
          ...offer,
        });
        this.nextAt = nextAt;
        this.claimed += runs.length;
        if (runs.length > 0)
          this.reachedAt = runs.reduce((oldest, run) => Math.min(oldest, run.runAt), Number.POSITIVE_INFINITY);
        this.#crowded = crowdedQueues(offer, runs);
        // A crowded queue is claimed from again when a slot comes free, or now if one did meanwhile or was not offered.
        again = [...this.#crowded].some((queue) => {
          const taken = runs.reduce((count, run) => count + (run.queue === queue && !run.draft ? 1 : 0), 0);
          const freed = slots.room(queue) > (roomBefore.get(queue) ?? Number.POSITIVE_INFINITY);
          return queue !== '' && slots.room(queue) > taken && (taken > 0 || freed);
        });
        return runs;
      },
      () => again,
    );
    if (again) return 0;
    return this.nextAt === null ? undefined : Math.max(1, this.nextAt - connection.time.now());
  }
}
