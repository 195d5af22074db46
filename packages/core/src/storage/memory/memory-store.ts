import type { Clock } from '../../basics/clock';
import { KaalError } from '../../basics/errors';
import { recordOf } from '../../model/runs/run-row';
import { leasedForRevision } from '../../model/runs/transitions';
import { type Notification, RECEIPT_TTL } from '../contract';
import type { ExtendedStore } from '../extension';
import { amendRuns, insertRuns, type Ledger, recordWrites, settleRuns, signalRun } from '../ledger';
import { claimRuns, opensAt } from './claim';
import { memoryLedger } from './memory-ledger';
import type { Namespace } from './namespace';
import { fire, writeSchedules } from './schedule-changes';

const NO_TRANSACTIONS = "The memory backend cannot enqueue in a transaction. Leave out 'tx', or use sqlBackend().";

/** The reference for the contract. */
export function memoryStore(data: Namespace, clock: Clock): ExtendedStore {
  const { runs, schedules } = data;
  const subscriptions = new Set<(notification: Notification) => void>();
  const at = <T>(call: (now: number) => T | Promise<T>): Promise<T> => data.inTurn(() => call(Math.floor(clock.now())));
  const change = <T>(call: (ledger: Ledger) => Promise<T>): Promise<T> => at((now) => call(memoryLedger(data, now)));
  const entriesOf = (id: string): [string, string][] => [...(runs.entries.get(id) ?? [])];

  return {
    prepare: async () => [],
    extension: async () => 2,
    now: async () => Math.floor(clock.now()),

    getSchedules: (keys) => at(() => keys.flatMap((key) => schedules.get(key) ?? [])),
    listSchedules: (query) => at((now) => schedules.list(query, now)),
    dueSchedules: (query) => at(() => schedules.due(query)),
    writeSchedules: (writes) => change((ledger) => writeSchedules(data, ledger, writes)),
    fire: (firings, lease) => change((ledger) => fire(data, ledger, firings, lease)),

    enqueue: (batch, tx) =>
      change(async (ledger) => {
        if (tx !== undefined) throw new KaalError('UNSUPPORTED', NO_TRANSACTIONS);
        const [first] = batch;
        const receipt = first && data.receipts.get(first.id, ledger.now);
        if (!first || receipt) return new Map(receipt);
        const duplicates = await insertRuns(ledger, batch);
        data.receipts.set(first.id, [...duplicates], ledger.now + RECEIPT_TTL);
        return duplicates;
      }),
    claim: (claim) => at((now) => claimRuns(data, claim, now)),
    takeOutdated: (jobs, lease, limit) =>
      at((now) =>
        [...jobs]
          .flatMap(([job, { version, inOrder }]) =>
            inOrder && runs.jobs.revising(job) ? [] : runs.jobs.outdated(job, version, limit),
          )
          .slice(0, limit)
          .map((run) => recordOf(runs.put(leasedForRevision(run, lease, now)))),
      ),
    renew: (leases, ttl) =>
      at((now) => {
        const renewed = new Map<string, boolean>();
        for (const { id, token } of leases) {
          const run = runs.get(id);
          if (run?.token === token) renewed.set(id, runs.put({ ...run, leaseUntil: now + ttl }).cancelRequested);
        }
        return renewed;
      }),
    settle: (outcomes) => change((ledger) => settleRuns(ledger, outcomes)),
    amend: (amendment, ids) => change((ledger) => amendRuns(ledger, amendment, ids)),
    alter: (ids, amendment) => change((ledger) => amendRuns(ledger, amendment, ids)),
    record: (writes) => change((ledger) => recordWrites(ledger, writes)),
    signal: (id, name, text) => change((ledger) => signalRun(ledger, id, name, text)),
    prune: (before, limit) =>
      at((now) => {
        data.sweep(now);
        return runs.prune(before, now, limit);
      }),

    lapsedRuns: (limit) => at((now) => runs.lapsed(now, limit).map(recordOf)),
    getRuns: (ids) => at(() => ids.flatMap((id) => runs.get(id) ?? []).map(recordOf)),
    listRuns: (query) => at(() => runs.list(query).map(recordOf)),
    waitingJobs: () => at(() => runs.jobs.names()),
    entries: (ids, names) =>
      at(() => {
        const wanted = ([name]: [string, string]): boolean => names?.includes(name) ?? !name.startsWith('~');
        const found = ids.map((id) => [id, new Map(entriesOf(id).filter(wanted))] as const);
        return new Map(found.filter(([, entries]) => entries.size > 0));
      }),
    reports: (id, group) =>
      at(() => {
        const found = entriesOf(id).filter(([name]) => name.startsWith(`~${group}/`));
        return new Map(found.map(([name, text]) => [Number(name.slice(group.length + 2)), text]));
      }),

    pauseQueue: (queue, paused) =>
      at(() => {
        if (paused) runs.queues.paused.add(queue);
        else if (runs.queues.paused.delete(queue)) data.notify('runs');
      }),
    listQueues: () => at((now) => runs.queues.list(now)),
    resize: (id, size) =>
      at(() => {
        if (size) data.sizes.set(id, { ...size });
        else data.sizes.delete(id);
        data.notify('runs');
      }),
    sizes: () => at(() => new Map(data.sizes)),
    full: (limits) => at((now) => limits.some((limit) => opensAt(data, limit, now) > now)),

    post: (kind, id, text, ttl) => at((now) => data.post(kind, id, text, ttl, now)),
    notices: (kind) => at((now) => data.notices.get(kind)?.values(now) ?? []),
    async subscribe(listener) {
      // A function of its own, so that two subscriptions of one listener end separately.
      const subscription = (notification: Notification): void => listener(notification);
      subscriptions.add(subscription);
      data.listeners.add(subscription);
      return async () => {
        subscriptions.delete(subscription);
        data.listeners.delete(subscription);
      };
    },
    async close() {
      for (const subscription of subscriptions) data.listeners.delete(subscription);
      subscriptions.clear();
    },
  };
}
