import type { Outcome, RunState } from '../../model/runs/run-record';
import type { Parts } from '../../node/parts';
import { BATCH_CHARACTERS, BATCH_ITEMS } from '../../storage/call-size';
import { Loop } from '../loop';
import type { Held } from './held';
import { sizeOfEntries } from './recorder';

type Needs = Parts<'settings' | 'events' | 'connection'>;

export interface Pending {
  readonly held: Held;
  readonly outcome: Outcome;
  /** It counts as an attempt, of which the listeners hear. */
  readonly attempted: boolean;
  unanswered: boolean;
}

/** Gets the state that the run took, or `undefined` if the lease was no longer this node's. */
type Done = (pending: Pending, state: RunState | undefined) => void;

/** A crash leaves the runs whose outcomes were put off `lost`, so there are bounds on how long and how many. */
const LONGEST_WAIT = 1_000;
const MOST_PUT_OFF = 10_000;

/** Writes the ends of leases in batches, and keeps at it while the backend is down. */
export class Settler {
  readonly loop: Loop;
  readonly #parts: Needs;
  readonly #done: Done;
  readonly #pending: Pending[] = [];
  /** Outcomes that wait for a burst's firings to end. */
  readonly #putOff: Pending[] = [];
  #cancelWait: (() => void) | undefined;

  constructor(parts: Needs, done: Done) {
    this.#parts = parts;
    this.#done = done;
    this.loop = new Loop(parts, 'record results', undefined, () => this.#pass());
  }

  add(pending: Pending): void {
    this.#pending.push(pending);
    this.loop.wake();
  }

  /** Like `add`, but not before `catchUp`, or one of the bounds. */
  putOff(pending: Pending): void {
    this.#cancelWait ??= this.#parts.settings.clock.timer(LONGEST_WAIT, () => this.catchUp());
    if (this.#putOff.push(pending) >= MOST_PUT_OFF) this.catchUp();
  }

  /** Whether outcomes can be put off, which they cannot while the backend is behind with earlier ones. */
  get hasRoom(): boolean {
    return this.#pending.length < BATCH_ITEMS;
  }

  catchUp(): void {
    this.#cancelWait?.();
    this.#cancelWait = undefined;
    for (const pending of this.#putOff.splice(0)) this.add(pending);
  }

  #nextBatch(): Pending[] {
    const ids = new Set<string>();
    let characters = 0;
    for (const { outcome } of this.#pending) {
      // A node can hold two leases of one run: one that it lost, and the next.
      if (ids.size === BATCH_ITEMS || characters > BATCH_CHARACTERS || ids.has(outcome.id)) break;
      ids.add(outcome.id);
      characters += (outcome.errors?.length ?? 0) + (outcome.report?.length ?? 0) + sizeOfEntries(outcome.entries);
    }
    return this.#pending.slice(0, ids.size);
  }

  async #pass(): Promise<number | undefined> {
    const { store } = this.#parts.connection;
    const batch = this.#nextBatch();
    if (batch.length === 0) return undefined;
    try {
      const states = await store.settle(batch.map(({ outcome }) => outcome));
      const unsure = batch.filter(({ outcome, unanswered }) => unanswered && !states.has(outcome.id));
      if (unsure.length > 0) await this.#findApplied(unsure, states);
      this.#pending.splice(0, batch.length);
      for (const pending of batch) this.#done(pending, states.get(pending.outcome.id));
    } catch (error) {
      for (const pending of batch) pending.unanswered = true;
      throw error;
    }
    return this.#pending.length > 0 ? 0 : undefined;
  }

  /** An outcome that is refused on a second try may have been taken on the first, whose reply was lost. */
  async #findApplied(unsure: readonly Pending[], states: Map<string, RunState>): Promise<void> {
    const runs = await this.#parts.connection.store.getRuns(unsure.map(({ outcome }) => outcome.id));
    const now = this.#parts.settings.clock.elapsed();
    const byId = new Map(runs.map((run) => [run.id, run]));
    for (const { outcome, held } of unsure) {
      const run = byId.get(outcome.id);
      const asLeft = run?.state === outcome.state && run.attempt === held.run.attempt - (outcome.refund ? 1 : 0);
      // A run left waiting may have been claimed again since. Nothing else ends a lease that has not lapsed.
      const movedOn = outcome.state === 'waiting' && now < held.leaseEnds && run?.state !== 'cancelled';
      if (movedOn || (run ? asLeft : outcome.forget)) states.set(outcome.id, outcome.state);
    }
  }
}
