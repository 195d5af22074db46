import type { Lease, Limit, NewRun, RunRecord, RunState, RunTerms } from '@kaal/core/backend';
import { columnsOf, type RowOf, RUNS } from '../format/tables';

export type RunRow = RowOf<typeof RUNS>;

const INTERNAL = ['hold', 'lane', 'wake_at'] as const;
type RecordColumn = Exclude<keyof RunRow, (typeof INTERNAL)[number]>;

/** The columns that a {@link RunRecord} is made from. */
export const RECORD_COLUMNS: readonly RecordColumn[] = columnsOf(RUNS).filter(
  (column): column is RecordColumn => !INTERNAL.some((internal) => internal === column),
);

export const limitsOf = (row: Pick<RunRow, 'limits'>): Limit[] => (row.limits === null ? [] : JSON.parse(row.limits));

/** A reason may quote anything, and PostgreSQL stores no NUL, nor any database half of a surrogate pair. */
export const storable = (reason: string | null): string | null => reason?.replace(/[\0\p{Cs}]/gu, '\uFFFD') ?? null;

export function termColumns(terms: RunTerms): Pick<RunRow, 'queue' | 'priority' | 'max_attempts' | 'limits'> {
  const { queue, priority, maxAttempts, limits } = terms;
  const text = limits.length === 0 ? null : JSON.stringify(limits.map(({ id, max, window }) => ({ id, max, window })));
  return { queue, priority, max_attempts: maxAttempts, limits: text };
}

export const laneOf = (row: Pick<RunRow, 'draft' | 'queue'>): string => (row.draft ? '' : row.queue);

/** Where a run belongs that holds no lease. */
export function placeColumns(
  row: Pick<RunRow, 'state' | 'draft' | 'queue' | 'run_at'>,
  now: number,
): Pick<RunRow, 'lane' | 'wake_at' | 'finished_at'> {
  if (row.state !== 'waiting') return { lane: null, wake_at: null, finished_at: now };
  if (row.run_at > now) return { lane: null, wake_at: row.run_at, finished_at: null };
  return { lane: laneOf(row), wake_at: null, finished_at: null };
}

type LeaseColumn = 'state' | 'attempt' | 'started_at' | 'node' | 'token' | 'lease_until' | 'lane' | 'wake_at';

export function leaseColumns(attempt: number, { node, token, ttl }: Lease, now: number): Pick<RunRow, LeaseColumn> {
  const until = now + ttl;
  return { state: 'running', attempt, started_at: now, node, token, lease_until: until, lane: null, wake_at: null };
}

/** The columns of a new run that do not depend on the time. */
export function givenColumns(run: NewRun) {
  const { queue, priority, max_attempts, limits } = termColumns(run);
  return {
    id: run.id,
    schedule_key: run.key,
    job: run.job,
    queue,
    priority,
    max_attempts,
    limits,
    draft: Number(run.draft),
    hold: run.state === 'waiting' ? (run.hold?.id ?? null) : null,
    payload: run.payload,
    details: run.details,
    fire_time: run.fireTime,
    run_at: run.runAt,
    state: run.state as string,
    reason: storable(run.reason),
  } satisfies Partial<RunRow>;
}

export function newRow(run: NewRun, now: number): RunRow {
  const given = givenColumns(run);
  return Object.assign(given, placeColumns(given, now), {
    attempt: 0,
    errors: null,
    created_at: now,
    started_at: null,
    node: null,
    token: null,
    cancel_requested: 0,
    lease_until: null,
  });
}

export const STATUS_COLUMNS = [
  'state',
  'started_at',
  'node',
  'token',
  'lease_until',
  'cancel_requested',
  'finished_at',
] as const;
export type StatusColumn = (typeof STATUS_COLUMNS)[number];

export const storedRecord = (row: Pick<RunRow, RecordColumn>): RunRecord => runRecord(row, row);

export function runRecord(
  row: Pick<RunRow, Exclude<RecordColumn, StatusColumn>>,
  status: Pick<RunRow, StatusColumn>,
): RunRecord {
  return {
    id: row.id,
    key: row.schedule_key,
    job: row.job,
    queue: row.queue,
    priority: row.priority,
    maxAttempts: row.max_attempts,
    limits: limitsOf(row),
    draft: row.draft === 1,
    payload: row.payload,
    details: row.details,
    fireTime: row.fire_time,
    runAt: row.run_at,
    reason: row.reason,
    state: status.state as RunState,
    attempt: row.attempt,
    errors: row.errors,
    createdAt: row.created_at,
    startedAt: status.started_at,
    node: status.node,
    finishedAt: status.finished_at,
    token: status.token,
    leaseUntil: status.lease_until,
    cancelRequested: status.cancel_requested === 1,
  };
}

/** The order of a claim's result. */
export function byClaimOrder(a: RunRecord, b: RunRecord): number {
  const [left, right] = [a.draft ? '' : a.queue, b.draft ? '' : b.queue];
  if (left !== right) return Buffer.compare(Buffer.from(left), Buffer.from(right));
  return a.priority - b.priority || a.runAt - b.runAt || (a.id < b.id ? -1 : 1);
}
