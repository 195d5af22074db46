import type { Waits } from './extended-record';
import type { RunRecord } from './run-record';

type Optional = 'version' | 'parent' | 'revising' | 'behind' | 'waits' | 'attached';

/** A run as a backend keeps it: its record, and what only the rules of its life look at. */
export interface RunRow extends Omit<RunRecord, Optional> {
  readonly version?: string | undefined;
  readonly parent?: string | undefined;
  readonly revising?: true | undefined;
  readonly behind?: true | undefined;
  readonly waits?: Waits | undefined;
  readonly attached?: RunRecord['attached'];
  /** Orders runs by when the backend took them; ids break a tie. */
  readonly seq: number;
  /** The hold that it took. It may have expired and gone to another run since. */
  readonly hold?: string | undefined;
  /** Its line, and its place there: higher is later. */
  readonly line?: string | undefined;
  readonly turn?: number | undefined;
  /** A run has joined the line after it. Without this, leaving the line concerns no other run. */
  readonly followed?: true | undefined;
  readonly fair?: string | undefined;
  /** It was poked during this lease. */
  readonly poked?: true | undefined;
  /** `group/index`, until it has reported to its parent. */
  readonly report?: string | undefined;
  readonly keptUntil?: number | undefined;
}

export function recordOf(row: RunRow): RunRecord {
  const record: { -readonly [Field in keyof RunRecord]: RunRecord[Field] } = {
    id: row.id,
    key: row.key,
    job: row.job,
    queue: row.queue,
    priority: row.priority,
    maxAttempts: row.maxAttempts,
    limits: row.limits,
    draft: row.draft,
    payload: row.payload,
    details: row.details,
    fireTime: row.fireTime,
    runAt: row.runAt,
    reason: row.reason,
    state: row.state,
    attempt: row.attempt,
    errors: row.errors,
    createdAt: row.createdAt,
    startedAt: row.startedAt,
    node: row.node,
    finishedAt: row.finishedAt,
    token: row.token,
    leaseUntil: row.leaseUntil,
    cancelRequested: row.cancelRequested,
  };
  if (row.version !== undefined) record.version = row.version;
  if (row.parent !== undefined) record.parent = row.parent;
  if (row.revising) record.revising = true;
  if (row.behind) record.behind = true;
  if (row.waits) record.waits = row.waits;
  if (row.attached) record.attached = row.attached;
  return record;
}
