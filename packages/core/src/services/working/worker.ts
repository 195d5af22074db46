import { KaalError } from '../../basics/errors';
import { newToken } from '../../basics/ids';
import { type Linked, LinkedSet } from '../../basics/linked-set';
import { toError } from '../../basics/thrown';
import { afterOutcome, type Ending, outcomeOf } from '../../model/runs/outcomes';
import type { Lease, Outcome, RunRecord, RunState } from '../../model/runs/run-record';
import type { Parts } from '../../node/parts';
import { nextTurn } from '../loop';
import { Attempt } from './attempt';
import { completeDraft } from './drafts';
import { Settler } from './settler';
import { Slots } from './slots';

type Needs = Parts<'node' | 'settings' | 'events' | 'registry' | 'journal' | 'connection'>;

/** A run that this node has the lease of. */
export interface Held extends Linked {
  readonly run: RunRecord;
  /** By the node's monotonic clock, and no later than the backend has it. */
  leaseEnds: number;
  attempt: Attempt | undefined;
  /** Its result is on the way to the backend. */
  ended: boolean;
}

/** Works the runs that this node holds, from their lease until the backend has taken their result. */
export class Worker {
  readonly slots: Slots;
  readonly settler: Settler;
  readonly held: LinkedSet<Held> = new LinkedSet();
  /** Tokens of calls that got no answer and so may have leased runs unknown to this node, with when to stop looking. */
  readonly unanswered: Map<string, number> = new Map();
  /** While false, a run that arrives is handed back unstarted. */
  accepting = true;
  /** How many leases have ended. */
  released = 0;
  onLease: () => void = () => {};
  onUnanswered: () => void = () => {};
  /** `reopened`: the run waits again, or its end may let another through a limit. */
  onRelease: (queue: string, reopened: boolean) => void = () => {};
  readonly #parts: Needs;
  #leasing: Promise<unknown> = Promise.resolve();
  #settling = 0;
  #waiters: (() => void)[] = [];

  constructor(parts: Needs) {
    this.#parts = parts;
    this.slots = new Slots(parts.settings.queues);
    this.settler = new Settler(parts);
  }

  /** How many runs hold a slot only because the backend has yet to take their result. */
  get settling(): number {
    return this.#settling;
  }

  /** Resolves when a handler has ended or a slot has come free. */
  changed(): Promise<void> {
    return new Promise((resolve) => this.#waiters.push(resolve));
  }

  /**
   * Makes a call that leases runs, and starts them. One such call is made at a time, so the room that `call` sees in
   * the slots is still there when its runs arrive. If `again` says that another call follows at once, it is sent first, so
   * that the backend works while the handlers do.
   */
  lease(call: (lease: Lease) => Promise<readonly RunRecord[]>, again?: () => boolean): Promise<void> {
    const { clock, leaseTtl: ttl, backendTimeout } = this.#parts.settings;
    const result = this.#leasing.then(async () => {
      const lease = { node: this.#parts.node, token: newToken(), ttl };
      const leaseEnds = clock.elapsed() + ttl;
      const runs = await call(lease).catch((error: unknown) => {
        this.unanswered.set(lease.token, clock.elapsed() + ttl + backendTimeout);
        this.onUnanswered();
        throw error;
      });
      const held = runs.map((run) => this.#hold(run, leaseEnds));
      const begin = (): void => {
        for (const one of held) this.#begin(one);
      };
      const later = again?.() && nextTurn().then(nextTurn).then(begin);
      if (later) clock.track?.(later);
      else begin();
      if (runs.length > 0) this.onLease();
    });
    this.#leasing = result.catch(() => {});
    return result;
  }

  /** Returns a run that was leased to this node without its knowing. */
  handBack(run: RunRecord): void {
    this.#begin(this.#hold(run, Number.NEGATIVE_INFINITY));
  }

  /** Tells every handler to stop. */
  interruptAll(): void {
    const error = new KaalError('SHUTDOWN', `Node ${this.#parts.node} stopped before the run ended.`);
    for (const { attempt } of this.held) attempt?.interrupt(error);
  }

  #hold(run: RunRecord, leaseEnds: number): Held {
    const held: Held = { run, leaseEnds, attempt: undefined, ended: false };
    this.held.add(held);
    if (!run.draft) this.slots.take(run);
    return held;
  }

  #begin(held: Held): void {
    const { run } = held;
    const { settings, registry, journal, connection } = this.#parts;
    const job = run.job === null ? undefined : registry.jobs.get(run.job);
    // A node that was frozen, or kept busy by the handlers before this one, may wake with a lease that has lapsed.
    if (!this.accepting || settings.clock.elapsed() >= held.leaseEnds) {
      this.#end(held, { kind: 'unstarted' });
    } else if (run.draft && job) {
      const completing = completeDraft(run, job).then(
        (outcome) => this.#settle(held, outcome, false),
        (error: unknown) => this.#end(held, { kind: 'failed', error: toError(error), retryIn: null }),
      );
      settings.clock.track?.(completing);
    } else {
      held.attempt = new Attempt(this.#parts, run, (ending) => this.#end(held, ending));
      journal.started(run, connection.time.now());
      held.attempt.start();
    }
  }

  #end(held: Held, ending: Ending): void {
    const { settings, journal, connection } = this.#parts;
    const now = connection.time.now();
    const outcome = outcomeOf(held.run, ending, now, settings.enableLogDispatchRegistry);
    if (ending.kind === 'failed') journal.threw(afterOutcome(held.run, outcome, outcome.state, now), ending.error);
    this.#settle(held, outcome, ending.kind !== 'unstarted');
  }

  #settle(held: Held, outcome: Outcome, attempted: boolean): void {
    const { run } = held;
    const { journal, connection } = this.#parts;
    held.ended = true;
    this.#settling++;
    const done = (state: RunState | undefined): void => {
      this.#settling--;
      this.released++;
      this.held.delete(held);
      if (!run.draft) this.slots.release(run);
      if (state && (attempted || state !== 'waiting'))
        journal.ended(afterOutcome(run, outcome, state, connection.time.now()));
      else if (attempted) journal.refused(run);
      this.onRelease(run.draft ? '' : run.queue, state === 'waiting' || run.limits.length > 0);
      this.#tellWaiters();
    };
    this.settler.add({ outcome, attempt: run.attempt, lease: held, done });
    this.#tellWaiters();
  }

  #tellWaiters(): void {
    if (this.#waiters.length > 0) for (const resolve of this.#waiters.splice(0)) resolve();
  }
}
