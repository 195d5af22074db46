import { fromJson } from '../../basics/json';
import { type AttemptError, readErrors } from './attempt-errors';
import { readDetails } from './details';
import type { Lease, NewRun, RunRecord, RunState } from './run-record';
import { OVERLAP } from './run-record';

/** One piece of work or, when `skipped` or `missed`, the record of occurrences that did not run. */
export interface Run {
  id: string;
  /** The schedule that made it, or `null`. */
  key: string | null;
  /** `null` when the handler is a schedule's `enqueue` callback. */
  job: string | null;
  origin: 'schedule' | 'trigger' | 'backfill' | 'enqueue';
  state: RunState;
  queue: string;
  priority: number;
  payload: unknown;
  idempotencyKey: string;
  uniqueKey: string | null;
  /** The occurrence, or when an enqueued run first fell due. */
  fireTime: Date;
  /** How many occurrences it stands for, from `fireTime` to `lastFireTime`. More than 1 only if they did not run. */
  count: number;
  lastFireTime: Date;
  /** When the next or latest attempt is or was due. */
  runAt: Date;
  createdAt: Date;
  /** When the latest attempt began, and where. */
  startedAt: Date | null;
  node: string | null;
  finishedAt: Date | null;
  /** Attempts begun so far. */
  attempt: number;
  maxAttempts: number;
  errors: AttemptError[];
  /** Why it was skipped, missed, lost or cancelled. */
  reason: string | null;
  /** The run whose `all` made it. */
  parentId: string | null;
}

export function toDate(time: number | null | undefined): Date | null {
  return time === null || time === undefined ? null : new Date(time);
}

export function occurrenceKey(namespace: string, key: string, fireTime: number): string {
  return `${namespace}-${key}-${Math.floor(fireTime / 1000)}`;
}

export function fireTimeOf(run: Pick<RunRecord, 'fireTime' | 'runAt'>): number {
  return run.fireTime ?? run.runAt;
}

export function idempotencyKeyOf(run: RunRecord, namespace: string): string {
  return run.key === null ? `${namespace}-${run.id}` : occurrenceKey(namespace, run.key, fireTimeOf(run));
}

export function toRun(stored: RunRecord, namespace: string): Run {
  // To a user, a run that is being given new terms is still waiting.
  const record: RunRecord = stored.revising ? { ...stored, state: 'waiting', attempt: stored.attempt - 1 } : stored;
  const details = readDetails(record.details);
  return {
    id: record.id,
    key: record.key,
    job: record.job,
    origin: details.origin ?? (record.key === null ? 'enqueue' : 'schedule'),
    state: record.state,
    queue: record.queue,
    priority: record.priority,
    payload: fromJson(record.payload),
    idempotencyKey: idempotencyKeyOf(record, namespace),
    uniqueKey: details.uniqueKey ?? null,
    fireTime: new Date(fireTimeOf(record)),
    count: details.count ?? 1,
    lastFireTime: new Date(details.last ?? fireTimeOf(record)),
    runAt: new Date(record.runAt),
    createdAt: new Date(record.createdAt),
    startedAt: toDate(record.startedAt),
    node: record.startedAt === null ? null : record.node,
    finishedAt: toDate(record.finishedAt),
    attempt: record.attempt,
    maxAttempts: record.maxAttempts,
    errors: readErrors(record.errors),
    reason: record.reason,
    parentId: record.parent ?? null,
  };
}

/** What the backend made of a new run at `at`, worked out here to save reading it back. */
export function asStored(run: NewRun, at: number, overlapped = false, lease?: Lease): RunRecord {
  const state = lease ? 'running' : overlapped ? 'skipped' : run.state;
  return {
    id: run.id,
    key: run.key,
    job: run.job,
    draft: run.draft,
    queue: run.queue,
    priority: run.priority,
    maxAttempts: run.maxAttempts,
    limits: run.limits,
    payload: run.payload,
    details: run.details,
    fireTime: run.fireTime,
    runAt: run.runAt,
    reason: overlapped ? OVERLAP : run.reason,
    state,
    attempt: lease ? 1 : 0,
    errors: null,
    createdAt: at,
    startedAt: lease ? at : null,
    node: lease?.node ?? null,
    finishedAt: state === 'skipped' || state === 'missed' ? at : null,
    token: lease?.token ?? null,
    leaseUntil: lease ? at + lease.ttl : null,
    cancelRequested: false,
    version: run.version,
  };
}
