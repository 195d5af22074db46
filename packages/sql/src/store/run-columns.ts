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

const IN_COLUMNS: ReadonlySet<string> = new Set<keyof RunRow>([
  'id',
  'key',
  'job',
  'queue',
  'priority',
  'maxAttempts',
  'limits',
  'draft',
  'hold',
  'payload',
  'details',
  'fireTime',
  'runAt',
  'state',
  'reason',
  'attempt',
  'errors',
  'createdAt',
  'startedAt',
  'node',
  'token',
  'cancelRequested',
  'leaseUntil',
  'finishedAt',
  'version',
  'seq',
  'parent',
  'fair',
  'line',
  'turn',
  'keptUntil',
]);

/** Every other field, so that one which is added later is not dropped. */
function extraOf(run: RunRow): string | null {
  let rare: Record<string, unknown> | undefined;
  for (const field in run) {
    const value = IN_COLUMNS.has(field) ? undefined : run[field as keyof RunRow];
    if (value !== undefined) rare = { ...rare, [field]: value };
  }
  if (run.keptUntil !== undefined) rare = { ...rare, finishedAt: run.finishedAt };
  return rare ? JSON.stringify(rare) : null;
}

/** The fields that have no column go to `extra`, whatever they are. A due fair run has yet to be given its round. */
export function columnsFor(run: RunRow, asleep: boolean): StoredRun {
  const { state, draft, fair, keptUntil, finishedAt, runAt, queue, line } = run;
  const waiting = state === 'waiting';
  const due = waiting && !asleep;
  const kept = keptUntil !== undefined;
  return {
    id: run.id,
    schedule_key: run.key,
    job: run.job,
    queue,
    priority: run.priority,
    max_attempts: run.maxAttempts,
    limits: limitsText(run.limits),
    draft: Number(draft),
    hold: run.hold ?? null,
    payload: run.payload,
    details: run.details,
    fire_time: run.fireTime,
    run_at: runAt,
    state,
    reason: storable(run.reason),
    attempt: run.attempt,
    errors: run.errors,
    made_at: run.createdAt,
    started_at: run.startedAt,
    node: run.node,
    token: run.token,
    cancel_requested: Number(run.cancelRequested),
    lane: due && !run.behind ? laneOf(run) : null,
    wake_at: waiting && asleep ? runAt : null,
    lease_until: run.leaseUntil,
    finished_at: kept ? null : finishedAt,
    version: run.version ?? null,
    seq: run.seq,
    parent: run.parent ?? null,
    fair: fair ?? null,
    round: waiting ? 0 : null,
    backlog: waiting || run.revising ? backlogOf(run) : null,
    aside: due && (draft || run.behind || fair !== undefined) ? queue : null,
    cohort: kept ? KEPT : (line ?? null),
    turn: keptUntil ?? run.turn ?? null,
    extra: extraOf(run),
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
