import type { RateLog } from '../../model/runs/rate-window';
import type { Notice, Notification } from '../contract';
import type { Size } from '../extension';
import { ExpiringMap } from './expiring-map';
import { RunTable } from './run-table';
import { ScheduleTable } from './schedule-table';

/** The data that the stores of one namespace share. */
export class Namespace {
  readonly schedules = new ScheduleTable();
  readonly runs = new RunTable();
  readonly rates = new ExpiringMap<RateLog>();
  readonly sizes = new Map<string, Size>();
  readonly receipts = new ExpiringMap<readonly (readonly [duplicate: string, holder: string])[]>();
  /** The id of the run that has each hold. */
  readonly holders = new ExpiringMap<string>();
  readonly notices = new Map<string, ExpiringMap<Notice>>();
  readonly listeners = new Set<(notification: Notification) => void>();
  arrivals = 0;
  readonly #unsent = new Set<Notification>();
  #last: Promise<unknown> = Promise.resolve();

  /** Calls take turns, which is what makes each of them atomic. */
  inTurn<T>(call: () => T | Promise<T>): Promise<T> {
    const result = this.#last.then(call, call);
    this.#last = result.then(this.#tell, this.#tell);
    return result;
  }

  /** Listeners are told once of each kind, when the call that is under way has made all its changes. */
  notify(notification: Notification): void {
    if (this.listeners.size > 0) this.#unsent.add(notification);
  }

  readonly #tell = (): void => {
    for (const notification of this.#unsent) {
      this.#unsent.delete(notification);
      for (const listener of this.listeners) listener(notification);
    }
  };

  post(kind: string, id: string, data: string, ttl: number, now: number): boolean {
    const notices = this.notices.get(kind) ?? new ExpiringMap<Notice>();
    this.notices.set(kind, notices);
    const old = notices.get(id, now);
    if (ttl > 0) notices.set(id, { id, data, postedAt: now }, now + ttl);
    else if (old) notices.delete(id, old);
    return old !== undefined;
  }

  sweep(now: number): void {
    for (const expiring of [this.rates, this.receipts, this.holders, ...this.notices.values()]) expiring.sweep(now);
  }
}
