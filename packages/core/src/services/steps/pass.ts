import { clearTimeout, setImmediate, setTimeout } from 'node:timers';
import { KaalError } from '../../basics/errors';
import { show } from '../../basics/show';
import { toError } from '../../basics/thrown';
import type { StepRecord } from '../../model/runs/entries';
import type { Entries } from '../../model/runs/extended-record';
import { type Ending, NEVER } from '../../model/runs/outcomes';
import type { RunRecord } from '../../model/runs/run-record';
import type { Parts } from '../../node/parts';
import type { RunWrite } from '../../storage/extension';
import { enclosingStep } from './nesting';
import { OpenWaits, type Promised, type Wait } from './open-waits';
import { Records } from './records';
import { type Watch, Watched } from './watched';

type Needs = Parts<'settings' | 'registry' | 'terms' | 'connection' | 'notify'>;

/** What a pass needs from the attempt behind it. */
export interface PassHost {
  write(entries: Entries, children?: RunWrite['children']): Promise<boolean>;
  stopping(): boolean;
  choose(ending: Ending): void;
  park(ending: Ending): void;
}

/** How long a handler that may or may not be held up by a wait has to show a sign of life. A manual clock waits less. */
const [DOUBT, SIMULATED_DOUBT] = [2_000, 200];

/**
 * One call of a handler that uses steps. It gives the handler each value once that is recorded, one in each turn of the
 * event loop and in the order recorded, so that a race ends the same way in every pass. When the handler can only wait,
 * it parks the run.
 */
export class Pass {
  readonly parts: Needs;
  readonly run: RunRecord;
  readonly records: Records;
  readonly host: PassHost;
  readonly #waits = new OpenWaits();
  /** Values to give, each once it is `ready`. */
  readonly #queue: { seq: number; ready: boolean; value: unknown; to: Promised }[] = [];
  readonly #refused: ((reason: unknown) => void)[] = [];
  readonly #underWay = new Set<Promise<unknown>>();
  #reading = 0;
  #looking = false;
  #cancelTimers: (() => void)[] = [];
  #aborted: { readonly reason: unknown } | undefined;
  #leaving = false;
  #closed = false;

  constructor(parts: Needs, run: RunRecord, entries: Entries | undefined, host: PassHost) {
    this.parts = parts;
    this.run = run;
    this.host = host;
    this.records = new Records(entries);
  }

  get now(): number {
    return this.parts.connection.time.now();
  }

  /** Gives the handler a promise for `begin` to settle. If `begin` throws, the call was wrong, and the run fails for good. */
  promise(method: string, begin: (to: Promised) => void): Promise<unknown> {
    const watch: Watch = {};
    const { promise, resolve, reject } = Watched.make(watch);
    const settling = (how: 'fulfil' | 'reject', settle: (value: unknown) => void) => (value: unknown) => {
      if (this.#closed) return;
      this.#waits.settled(watch, how);
      settle(value);
      this.#look();
    };
    const to = { watch, resolve: settling('fulfil', resolve), reject: settling('reject', reject) };
    watch.onAwaited = () => {
      this.#waits.awaited(watch);
      this.#look();
    };
    try {
      const outer = enclosingStep(this);
      if (outer !== undefined) {
        throw new KaalError(
          'INVALID_OPTION',
          `${method} was called inside step ${show(outer)}. Steps cannot be nested.`,
        );
      }
      this.parts.connection.need(method);
      if (this.#aborted) reject(this.#aborted.reason);
      else if (!this.#closed && !this.#leaving) begin(to);
    } catch (thrown) {
      this.fail({ ...to, reject }, thrown);
    }
    return promise;
  }

  fail(to: Promised, thrown: unknown): void {
    const error = toError(thrown);
    this.host.choose({ kind: 'failed', error, retryIn: null });
    to.reject(error);
    this.abort(error);
  }

  /** The run is not parked, nor the attempt ended, while `work` is under way. Nothing is given while it is `reading`. */
  busy(to: Promised, work: Promise<unknown>, reading = false): void {
    this.#reading += Number(reading);
    const ended = work.catch(to.reject).then(() => {
      this.#reading -= Number(reading);
      this.#underWay.delete(ended);
      this.#look();
    });
    this.#underWay.add(ended);
  }

  /** A refusal means that the lease is gone or the run is cancelled. The lease keeper finds out which, and aborts. */
  async write(entries: Entries, children?: RunWrite['children']): Promise<void> {
    if (await this.host.write(entries, children)) return;
    if (this.#aborted) throw this.#aborted.reason;
    this.parts.notify('cancel');
    await new Promise((_, reject) => this.#refused.push(reject));
  }

  /** Gives a value that an earlier pass recorded. */
  replay(to: Promised, { seq = 0 }: StepRecord, value: unknown): void {
    const later = this.#queue.findIndex((item) => item.seq > seq);
    this.#queue.splice(later === -1 ? this.#queue.length : later, 0, { seq, ready: true, value, to });
    this.#look();
  }

  /** Records that something has ended, and then gives its value. */
  conclude(to: Promised, record: StepRecord, value: unknown): void {
    const item = { seq: this.records.nextSeq(), ready: false, value, to };
    try {
      const entry = this.records.put({ ...record, endedAt: this.now, seq: item.seq });
      this.#queue.push(item);
      const written = (): void => {
        item.ready = true;
      };
      const refused = (error: unknown): void => {
        this.#queue.splice(this.#queue.indexOf(item), 1);
        throw error;
      };
      this.busy(to, this.write(new Map([entry])).then(written, refused));
    } catch (thrown) {
      this.fail(to, thrown);
    }
  }

  wait(wait: Wait): void {
    if (this.#aborted) wait.reject(this.#aborted.reason);
    else this.#waits.add(wait);
    this.#look();
  }

  /** Parks the run, due at once, when the steps under way have ended. No other begins. */
  leave(): void {
    this.#leaving = true;
    this.#look();
  }

  /** The attempt's signal has aborted: whatever is waiting, or is called from now on, rejects. */
  abort(reason: unknown): void {
    this.#aborted ??= { reason };
    for (const reject of this.#refused.splice(0)) reject(reason);
    for (const wait of this.#waits.clear()) wait.reject(reason);
  }

  /** Nothing more begins or is given. Resolves when what is under way has ended. */
  async close(): Promise<void> {
    this.#closed = true;
    this.#disarm();
    while (this.#underWay.size > 0) await Promise.all(this.#underWay);
  }

  #disarm(): void {
    for (const cancel of this.#cancelTimers.splice(0)) cancel();
  }

  /** Acts in the next turn, when the handler has done all that it can with what it has. */
  #look(): void {
    if (this.#looking || this.#closed) return;
    this.#looking = true;
    this.#disarm();
    setImmediate(() => {
      this.#looking = false;
      if (!this.#closed && this.#reading === 0) this.#act();
    });
  }

  #act(): void {
    const [next] = this.#queue;
    if (next) {
      if (next.ready) this.#queue.shift()?.to.resolve(next.value);
      return;
    }
    const idle = this.#underWay.size === 0;
    if (this.#leaving) {
      if (idle) this.#park(this.now, []);
      return;
    }
    const live = this.#waits.live();
    const [first] = live;
    if (!first) return;
    const until = first.end?.at ?? NEVER;
    if (first.end && until <= this.now) {
      this.#waits.delete(first);
      this.conclude(first, { ...first.record, timedOut: first.end.timedOut }, first.end.value);
    } else if (idle && live.some((wait) => this.#waits.certain(wait))) {
      this.#park(until, live);
    } else {
      const { clock } = this.parts.settings;
      const doubt = idle ? setTimeout(() => this.#park(until, live), clock.track ? SIMULATED_DOUBT : DOUBT) : undefined;
      this.#cancelTimers.push(() => clearTimeout(doubt));
      if (first.end) this.#cancelTimers.push(clock.timer(until - this.now, () => this.#look()));
    }
  }

  #park(until: number, live: readonly Wait[]): void {
    void this.close();
    this.host.park({ kind: 'parked', until, waits: live.find(({ waits }) => waits)?.waits });
  }
}
