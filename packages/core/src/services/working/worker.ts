import { KaalError } from '../../basics/errors';
import { newToken } from '../../basics/ids';
import { LinkedSet } from '../../basics/linked-set';
import { afterOutcome } from '../../model/runs/outcomes';
import type { Lease, Outcome, RunRecord, RunState } from '../../model/runs/run-record';
import type { Parts } from '../../node/parts';
import { nextTurn } from '../loop';
import type { Budget } from './budget';
import type { Held } from './held';
import { Recorder } from './recorder';
import { type Pending, Settler } from './settler';
import { Slots } from './slots';
import { type Holder, Starter } from './starter';

type Needs = Parts<'node' | 'settings' | 'events' | 'registry' | 'terms' | 'journal' | 'connection' | 'notify'>;

/** Holds this node's runs, from their lease until the backend has taken their result. */
export class Worker implements Holder {
  readonly slots: Slots;
  readonly settler: Settler;
  readonly recorder: Recorder;
  readonly held: LinkedSet<Held> = new LinkedSet();
  /** Tokens of calls that got no answer and so may have leased runs unknown to this node, with when to stop looking. */
  readonly unanswered: Map<string, number> = new Map();
  /** While false, a run that arrives is handed back unstarted. */
  accepting = true;
  /** Whether `run.stopping` has aborted. */
  stopping = false;
  /** Set by a tick with a timeout. */
  budget: Budget | undefined;
  /** How many runs have given up their slots. */
  released = 0;
  /** How many runs are held only because the backend has yet to take their result. */
  settling = 0;
  onLease: () => void = () => {};
  onUnanswered: () => void = () => {};
  /** `reopened`: the run waits again, or its end may let another run start. */
  onRelease: (queue: string, reopened: boolean) => void = () => {};
  renew: () => Promise<unknown> = async () => {};
  readonly #parts: Needs;
  readonly #starter: Starter;
  #leasing: Promise<unknown> = Promise.resolve();
  #waiters: (() => void)[] = [];
  #inBurst = false;

  constructor(parts: Needs) {
    this.#parts = parts;
    this.slots = new Slots(parts.settings);
    this.settler = new Settler(parts, (pending, state) => this.#settled(pending, state));
    this.recorder = new Recorder(parts);
    this.#starter = new Starter(parts, this);
  }

  /** Resolves when a handler has ended or a slot has come free. */
  changed(): Promise<void> {
    return new Promise((resolve) => this.#waiters.push(resolve));
  }

  /**
   * Makes a call that leases runs, and starts them, but for those that are being revised. One such call is made at a
   * time, so the room that `call` sees in the slots is still there when its runs arrive. If `again` says that another
   * call follows at once, it is sent first, so that the backend works while the handlers do.
   */
  lease(call: (lease: Lease) => Promise<readonly RunRecord[]>, again?: () => boolean): Promise<Held[]> {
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
      if (runs.length > 0) this.onLease();
      if (runs.length === 0 || runs[0]?.revising) return held;
      const later =
        again?.() &&
        nextTurn()
          .then(nextTurn)
          .then(() => this.#starter.begin(held));
      if (later) clock.track?.(later);
      else await this.#starter.begin(held);
      return held;
    });
    this.#leasing = result.catch(() => {});
    return result;
  }

  /**
   * While a burst is being fired, its firings go ahead of results: a callback that has succeeded gives up its slot at
   * once, and its result follows. Only runs with no attempt left are treated so, since a crash must not repeat more.
   */
  set inBurst(value: boolean) {
    this.#inBurst = value;
    if (!value) this.settler.catchUp();
  }

  /** Returns a run that was leased to this node without its knowing. */
  handBack(run: RunRecord): void {
    void this.#starter.begin([this.#hold(run, Number.NEGATIVE_INFINITY)]);
  }

  /** Aborts `run.stopping`, in the handlers at work and in any that start later. */
  announceStop(): void {
    this.stopping = true;
    for (const { attempt } of this.held) attempt?.announceStop();
  }

  /** Tells every handler to stop. */
  interruptAll(why = `Node ${this.#parts.node} stopped before the run ended.`): void {
    const error = new KaalError('SHUTDOWN', why);
    for (const { attempt } of this.held) attempt?.interrupt(error);
  }

  /** Ends a lease. `attempted`: it counts as an attempt, of which the listeners hear. */
  settle(held: Held, outcome: Outcome, attempted: boolean, error?: Error): void {
    const { run } = held;
    const { journal, connection } = this.#parts;
    if (error) journal.threw(afterOutcome(run, outcome, outcome.state, connection.time.now()), error);
    held.ended = true;
    // An attempt and its context take more memory than all else that waits for the backend.
    held.attempt = undefined;
    this.settling++;
    const spent = run.job === null && run.attempt >= run.maxAttempts && run.limits.length === 0;
    const pending = { held, outcome, attempted, unanswered: false };
    if (this.#inBurst && spent && outcome.state === 'succeeded' && this.settler.hasRoom) {
      this.settler.putOff(pending);
      this.#free(held);
    } else this.settler.add(pending);
    this.#tellWaiters();
  }

  #settled({ held, outcome, attempted }: Pending, state: RunState | undefined): void {
    const { run } = held;
    const { journal, connection, registry } = this.#parts;
    this.settling--;
    this.held.delete(held);
    this.#free(held);
    if (state && (attempted || state !== 'waiting'))
      journal.ended(afterOutcome(run, outcome, state, connection.time.now()));
    else if (attempted) journal.refused(run);
    const job = run.job === null ? undefined : registry.jobs.get(run.job);
    const awaited = run.limits.length > 0 || (run.parent ?? job?.ordered ?? job?.debounce) !== undefined;
    this.onRelease(held.slot ? run.queue : '', state === 'waiting' || awaited);
    this.#tellWaiters();
  }

  #free(held: Held): void {
    if (held.freed) return;
    held.freed = true;
    this.released++;
    if (held.slot) this.slots.release(held.slot);
  }

  #hold(run: RunRecord, leaseEnds: number): Held {
    const slot = run.draft || run.revising ? undefined : this.slots.take(run);
    const held: Held = {
      run,
      slot,
      leaseEnds,
      attempt: undefined,
      ended: false,
      freed: false,
      before: undefined,
      after: undefined,
    };
    this.held.add(held);
    return held;
  }

  #tellWaiters(): void {
    if (this.#waiters.length > 0) for (const resolve of this.#waiters.splice(0)) resolve();
  }
}
