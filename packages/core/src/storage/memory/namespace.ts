import type { RateLog } from '../../model/runs/rate-window';
import type { Lease, NewRun, Outcome, RunRecord, RunState } from '../../model/runs/run-record';
import { created, leased, overlapped, retried, settled } from '../../model/runs/transitions';
import type { Notice, Notification } from '../contract';
import { ExpiringMap } from './expiring-map';
import { RunTable } from './run-table';
import { ScheduleTable } from './schedule-table';

/** The data that the stores of one namespace share, and the changes to one run that span its tables. */
export class Namespace {
  readonly schedules = new ScheduleTable();
  readonly runs = new RunTable();
  readonly rates = new ExpiringMap<RateLog>();
  readonly receipts = new ExpiringMap<readonly (readonly [duplicate: string, holder: string])[]>();
  readonly notices = new Map<string, ExpiringMap<Notice>>();
  readonly listeners = new Set<(notification: Notification) => void>();
  /** The id of the run that has each hold, and the reverse. */
  readonly #holders = new ExpiringMap<string>();
  readonly #holds = new Map<string, string>();
  readonly #unsent = new Set<Notification>();

  /** Listeners are told once of each kind, when the call that is under way has made all its changes. */
  notify(notification: Notification): void {
    if (this.listeners.size === 0 || this.#unsent.has(notification)) return;
    this.#unsent.add(notification);
    void Promise.resolve().then(() => {
      this.#unsent.delete(notification);
      for (const listener of this.listeners) listener(notification);
    });
  }

  /** Stores a run, as running if a lease is given. Returns the id of the holder if the run is a duplicate. */
  insert(run: NewRun, now: number, lease?: Lease): string | undefined {
    if (this.runs.get(run.id)) return undefined;
    if (run.state === 'waiting' && run.hold) {
      const holder = this.#holders.get(run.hold.id, now);
      if (holder !== undefined) {
        if (run.key !== null) this.runs.put(overlapped(run, now));
        return holder;
      }
      this.#holders.set(run.hold.id, run.id, run.hold.until ?? Number.POSITIVE_INFINITY);
      this.#holds.set(run.id, run.hold.id);
    }
    const record = created(run, now);
    const { state } = this.runs.put(lease ? leased(record, lease, now) : record);
    if (state === 'waiting') this.notify('runs');
    return undefined;
  }

  /** Returns the state that the run took, if the outcome applied. */
  settle(outcome: Outcome, now: number): RunState | undefined {
    const run = this.runs.get(outcome.id);
    if (!run || run.token !== outcome.token) return undefined;
    if (outcome.ifLapsed && Number(run.leaseUntil) > now) return undefined;
    const { id, key, state, fireTime, node } = this.runs.put(settled(run, outcome, now));
    if (state === 'waiting' || run.limits.length > 0) this.notify('runs');
    if (state === 'waiting') return state;

    this.#release(id);
    if (key !== null) {
      const final = outcome.state === 'waiting' ? 'cancelled' : outcome.state;
      this.schedules.recordLast(key, { id, state: final, fireTime, finishedAt: now, node });
    }
    if (state === 'succeeded' && outcome.forget) {
      const forgotten = key === null ? id : this.schedules.keep(key, id);
      if (forgotten !== null) this.runs.delete(forgotten);
    }
    return state;
  }

  cancel(run: RunRecord, now: number): boolean {
    if (run.state === 'waiting') {
      this.runs.put({ ...run, state: 'cancelled', finishedAt: now });
      this.#release(run.id);
    } else if (run.state === 'running') {
      this.runs.put({ ...run, cancelRequested: true });
      this.notify('cancel');
    }
    return run.finishedAt === null;
  }

  retry(run: RunRecord, now: number): boolean {
    if (run.state !== 'failed' && run.state !== 'lost' && run.state !== 'cancelled') return false;
    this.runs.put(retried(run, now));
    this.notify('runs');
    return true;
  }

  discard(run: RunRecord): boolean {
    if (run.state === 'running') return false;
    this.runs.delete(run.id);
    this.#release(run.id);
    return true;
  }

  sweep(now: number): void {
    for (const expiring of [this.rates, this.receipts, this.#holders, ...this.notices.values()]) expiring.sweep(now);
  }

  #release(id: string): void {
    const hold = this.#holds.get(id);
    if (hold === undefined) return;
    this.#holds.delete(id);
    this.#holders.delete(hold, id);
  }
}
