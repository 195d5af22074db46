import { setImmediate } from 'node:timers';
import { setTimeout as sleep } from 'node:timers/promises';
import { KaalError } from '../../basics/errors';
import type { NewRun } from '../../model/runs/run-record';
import { inBatches } from '../../storage/call-size';
import type { GuardedStore } from '../../storage/connection';

type Duplicates = ReadonlyMap<string, string>;

interface Call {
  readonly run: NewRun;
  resolve(duplicates: Duplicates): void;
  reject(error: unknown): void;
}

const RESEND_WAITS = [50, 250, 1_000];
/** A crowd is written in a few parts, so that the backend works on one while the node builds the next. */
const MOST_GATHERED = 100;

const unanswered = (error: unknown): boolean => error instanceof KaalError && error.code === 'BACKEND_UNAVAILABLE';

/** The backend knows a repeat by its run ids, so a reply that was lost on the way is safe to ask for again. */
export async function enqueueWithResends(store: GuardedStore, runs: readonly NewRun[]): Promise<Duplicates> {
  const began = performance.now();
  for (const wait of RESEND_WAITS) {
    try {
      return await store.enqueue(runs);
    } catch (error) {
      if (!unanswered(error) || performance.now() - began > 15_000) throw error;
      await sleep(wait);
    }
  }
  return store.enqueue(runs);
}

/** Makes one write of the single enqueues of one turn of the event loop. A lone call does not wait for the turn to end. */
export class Gatherer {
  readonly #store: GuardedStore;
  #calls: Call[] = [];
  #underWay = 0;

  constructor(store: GuardedStore) {
    this.#store = store;
  }

  /** The map may name other callers' runs too. */
  enqueue(run: NewRun): Promise<Duplicates> {
    return new Promise((resolve, reject) => {
      const count = this.#calls.push({ run, resolve, reject });
      if (count === MOST_GATHERED) this.#flush();
      else if (count === 1 && this.#underWay > 0) setImmediate(this.#flush);
      else if (count === 1) void Promise.resolve().then(this.#flush);
    });
  }

  readonly #flush = (): void => {
    const calls = this.#calls;
    this.#calls = [];
    for (const batch of inBatches(calls, ({ run }) => run.payload?.length ?? 0)) void this.#write(batch);
  };

  async #write(calls: readonly Call[]): Promise<void> {
    this.#underWay++;
    try {
      const duplicates = await enqueueWithResends(
        this.#store,
        calls.map(({ run }) => run),
      );
      for (const { resolve } of calls) resolve(duplicates);
    } catch (error) {
      // A refusal stored nothing, and may be down to one of the runs.
      if (calls.length > 1 && !unanswered(error)) for (const call of calls) await this.#write([call]);
      else for (const { reject } of calls) reject(error);
    } finally {
      this.#underWay--;
    }
  }
}
