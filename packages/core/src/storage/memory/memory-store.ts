import type { Clock } from '../../basics/clock';
import { KaalError } from '../../basics/errors';
import type {
  Claim,
  Claimed,
  Lease,
  NewRun,
  Outcome,
  QueueRecord,
  RunQuery,
  RunRecord,
  RunState,
} from '../../model/runs/run-record';
import type {
  Due,
  DueQuery,
  Fired,
  Firing,
  ScheduleQuery,
  ScheduleRecord,
  ScheduleWrite,
} from '../../model/schedules/schedule-record';
import type { Notice, Notification, Store } from '../contract';
import { RECEIPT_TTL } from '../contract';
import { claimRuns } from './claim';
import { ExpiringMap } from './expiring-map';
import type { Namespace } from './namespace';

/** The reference for the contract. No method awaits, which is what makes each of them atomic. */
export class MemoryStore implements Store {
  readonly #data: Namespace;
  readonly #clock: Clock;
  readonly #subscriptions = new Set<(notification: Notification) => void>();

  constructor(data: Namespace, clock: Clock) {
    this.#data = data;
    this.#clock = clock;
  }

  async prepare(): Promise<string[]> {
    return [];
  }

  async now(): Promise<number> {
    return this.#now();
  }

  async getSchedules(keys: readonly string[]): Promise<ScheduleRecord[]> {
    return keys.flatMap((key) => this.#data.schedules.get(key) ?? []);
  }

  async listSchedules(query: ScheduleQuery): Promise<ScheduleRecord[]> {
    return this.#data.schedules.list(query, this.#now());
  }

  async dueSchedules(query: DueQuery): Promise<Due> {
    return this.#data.schedules.due(query);
  }

  async writeSchedules(writes: readonly ScheduleWrite[]): Promise<Set<string>> {
    const now = this.#now();
    const applied = new Set<string>();
    for (const { key, expected, revision, body, runs } of writes) {
      if ((this.#data.schedules.get(key)?.revision ?? null) !== expected) continue;
      this.#data.schedules.write(key, revision, body);
      for (const run of runs) this.#data.insert(run, now);
      applied.add(key);
    }
    if (applied.size > 0) this.#data.notify('schedules');
    return applied;
  }

  async fire(firings: readonly Firing[], lease: Lease): Promise<Fired> {
    const { schedules, runs: table } = this.#data;
    const fired = { at: this.#now(), keys: new Set<string>(), leased: new Set<string>(), skipped: new Set<string>() };
    for (const { key, expected, revision, cursor, nextAt, runs, leases } of firings) {
      if (schedules.get(key)?.revision !== expected || cursor > fired.at) continue;
      schedules.advance(key, revision, cursor, nextAt);
      fired.keys.add(key);
      let waiting = 0;
      for (const run of runs) {
        const starts = run.state === 'waiting' && waiting++ < leases && !table.queues.paused.has(run.queue);
        if (this.#data.insert(run, fired.at, starts ? lease : undefined) !== undefined) fired.skipped.add(run.id);
        else if (starts) fired.leased.add(run.id);
      }
    }
    return fired;
  }

  async enqueue(runs: readonly NewRun[], tx?: unknown): Promise<Map<string, string>> {
    if (tx !== undefined) {
      throw new KaalError(
        'UNSUPPORTED',
        "The memory backend cannot enqueue in a transaction. Leave out 'tx', or use sqlBackend().",
      );
    }
    const [first] = runs;
    if (!first) return new Map();
    const now = this.#now();
    const receipt = this.#data.receipts.get(first.id, now);
    if (receipt) return new Map(receipt);
    const duplicates = new Map<string, string>();
    for (const run of runs) {
      const holder = this.#data.insert(run, now);
      if (holder !== undefined) duplicates.set(run.id, holder);
    }
    this.#data.receipts.set(first.id, [...duplicates], now + RECEIPT_TTL);
    return duplicates;
  }

  async claim(claim: Claim): Promise<Claimed> {
    return claimRuns(this.#data.runs, this.#data.rates, claim, this.#now());
  }

  async renew(leases: readonly Pick<Outcome, 'id' | 'token'>[], ttl: number): Promise<Map<string, boolean>> {
    const leaseUntil = this.#now() + ttl;
    const renewed = new Map<string, boolean>();
    for (const { id, token } of leases) {
      const run = this.#data.runs.get(id);
      if (!run || run.token !== token) continue;
      this.#data.runs.put({ ...run, leaseUntil });
      renewed.set(id, run.cancelRequested);
    }
    return renewed;
  }

  async settle(outcomes: readonly Outcome[]): Promise<Map<string, RunState>> {
    const now = this.#now();
    const states = new Map<string, RunState>();
    for (const outcome of outcomes) {
      const state = this.#data.settle(outcome, now);
      if (state) states.set(outcome.id, state);
    }
    return states;
  }

  async lapsedRuns(limit: number): Promise<RunRecord[]> {
    return this.#data.runs.lapsed(this.#now(), limit);
  }

  async amend(change: 'cancel' | 'retry' | 'discard', ids: readonly string[]): Promise<Set<string>> {
    const now = this.#now();
    const applied = new Set<string>();
    for (const id of ids) {
      const run = this.#data.runs.get(id);
      if (run && this.#data[change](run, now)) applied.add(id);
    }
    return applied;
  }

  async getRuns(ids: readonly string[]): Promise<RunRecord[]> {
    return ids.flatMap((id) => this.#data.runs.get(id) ?? []);
  }

  async listRuns(query: RunQuery): Promise<RunRecord[]> {
    return this.#data.runs.list(query);
  }

  async prune(before: number, limit: number): Promise<number> {
    this.#data.sweep(this.#now());
    return this.#data.runs.prune(before, limit);
  }

  async pauseQueue(queue: string, paused: boolean): Promise<void> {
    if (paused) this.#data.runs.queues.paused.add(queue);
    else if (this.#data.runs.queues.paused.delete(queue)) this.#data.notify('runs');
  }

  async listQueues(): Promise<QueueRecord[]> {
    return this.#data.runs.queues.list(this.#now());
  }

  async post(kind: string, id: string, data: string, ttl: number): Promise<boolean> {
    const now = this.#now();
    const notices = this.#data.notices.get(kind) ?? new ExpiringMap<Notice>();
    this.#data.notices.set(kind, notices);
    const old = notices.get(id, now);
    if (ttl > 0) notices.set(id, { id, data, postedAt: now }, now + ttl);
    else if (old) notices.delete(id, old);
    return old !== undefined;
  }

  async notices(kind: string): Promise<Notice[]> {
    return this.#data.notices.get(kind)?.values(this.#now()) ?? [];
  }

  async subscribe(listener: (notification: Notification) => void): Promise<() => Promise<void>> {
    // A function of its own, so that two subscriptions of one listener end separately.
    const subscription = (notification: Notification): void => listener(notification);
    this.#subscriptions.add(subscription);
    this.#data.listeners.add(subscription);
    return async () => {
      this.#subscriptions.delete(subscription);
      this.#data.listeners.delete(subscription);
    };
  }

  async close(): Promise<void> {
    for (const subscription of this.#subscriptions) this.#data.listeners.delete(subscription);
    this.#subscriptions.clear();
  }

  #now(): number {
    return Math.floor(this.#clock.now());
  }
}
