import type { Limit, RunRecord, RunState } from '@kaal/core/backend';
import { type RunRow, recordOf } from '@kaal/core/internal';
import { backlogOf, byBytes, laneOf } from '../format/lanes';
import { columnsOf, KEPT, type RowOf, RUNS } from '../format/tables';

export type StoredRun = RowOf<typeof RUNS>;

export const RUN_COLUMNS: readonly (keyof StoredRun)[] = columnsOf(RUNS);

export const limitsOf = ({ limits }: Pick<StoredRun, 'limits'>): Limit[] => (limits === null ? [] : JSON.parse(limits));
export const limitsText = (limits: readonly Limit[]): string | null =>
  limits.length === 0 ? null : JSON.stringify(limits);

/** A reason may quote anything, and PostgreSQL stores no NUL, nor any database half of a surrogate pair. */
export const storable = (reason: string | null): string | null => reason?.replace(/[\0\p{Cs}]/gu, '\uFFFD') ?? null;

/** The fields that have no column go to `extra`, whatever they are. A due fair run has yet to be given its round. */
export function columnsFor(run: RunRow, asleep: boolean): StoredRun {
  const {
    id,
    key,
    job,
    queue,
    priority,
    maxAttempts,
    limits,
    draft,
    hold,
    payload,
    details,
    fireTime,
    runAt,
    state,
    reason,
    attempt,
    errors,
    createdAt,
    startedAt,
    node,
    token,
    cancelRequested,
    leaseUntil,
    finishedAt,
    version,
    seq,
    parent,
    fair,
    line,
    turn,
    keptUntil,
    ...rare
  } = run;
  const waiting = state === 'waiting';
  const due = waiting && !asleep;
  const kept = keptUntil !== undefined;
  const extra = JSON.stringify(kept ? { ...rare, finishedAt } : rare);
  return {
    id,
    schedule_key: key,
    job,
    queue,
    priority,
    max_attempts: maxAttempts,
    limits: limitsText(limits),
    draft: Number(draft),
    hold: hold ?? null,
    payload,
    details,
    fire_time: fireTime,
    run_at: runAt,
    state,
    reason: storable(reason),
    attempt,
    errors,
    made_at: createdAt,
    started_at: startedAt,
    node,
    token,
    cancel_requested: Number(cancelRequested),
    lane: due && !run.behind ? laneOf(run) : null,
    wake_at: waiting && asleep ? runAt : null,
    lease_until: leaseUntil,
    finished_at: kept ? null : finishedAt,
    version: version ?? null,
    seq,
    parent: parent ?? null,
    fair: fair ?? null,
    round: waiting ? 0 : null,
    backlog: waiting || run.revising ? backlogOf(run) : null,
    aside: due && (draft || run.behind || fair !== undefined) ? queue : null,
    cohort: kept ? KEPT : (line ?? null),
    turn: keptUntil ?? turn ?? null,
    extra: extra === '{}' ? null : extra,
  };
}

/** The columns that only say where a run is listed. */
export const PLACE_COLUMNS = ['lane', 'wake_at', 'round', 'backlog', 'aside'] as const;
type Described = Omit<StoredRun, (typeof PLACE_COLUMNS)[number]>;

export function runOf(row: Described): RunRow {
  const line = row.cohort === KEPT || row.fair !== null ? null : row.cohort;
  const run: RunRow = {
    id: row.id,
    key: row.schedule_key,
    job: row.job,
    queue: row.queue,
    priority: row.priority,
    maxAttempts: row.max_attempts,
    limits: limitsOf(row),
    draft: row.draft === 1,
    hold: row.hold ?? undefined,
    payload: row.payload,
    details: row.details,
    fireTime: row.fire_time,
    runAt: row.run_at,
    state: row.state as RunState,
    reason: row.reason,
    attempt: row.attempt,
    errors: row.errors,
    createdAt: row.made_at,
    startedAt: row.started_at,
    node: row.node,
    token: row.token,
    cancelRequested: row.cancel_requested === 1,
    leaseUntil: row.lease_until,
    finishedAt: row.finished_at,
    version: row.version ?? undefined,
    seq: row.seq ?? row.made_at * 1000,
    parent: row.parent ?? undefined,
    fair: row.fair ?? undefined,
    line: line ?? undefined,
    turn: line === null ? undefined : Number(row.turn),
    keptUntil: row.cohort === KEPT ? Number(row.turn) : undefined,
  };
  return row.extra === null ? run : Object.assign(run, JSON.parse(row.extra));
}

export const storedRecord = (row: Described): RunRecord => recordOf(runOf(row));

/** The order of a claim's result. */
export function byClaimOrder(a: RunRecord, b: RunRecord): number {
  const queues = byBytes(a.draft ? '' : a.queue, b.draft ? '' : b.queue);
  return queues || a.priority - b.priority || a.runAt - b.runAt || (a.id < b.id ? -1 : 1);
}
