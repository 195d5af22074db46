import type { Claim, Lease, Limit, NewRun, RunRecord } from '../../model/runs/run-record';
import type { Firing, ScheduleBody, ScheduleWrite } from '../../model/schedules/schedule-record';

export const HOUR: number = 3_600_000;
export const PAST: number = Date.UTC(2001, 0, 1);
export const FUTURE: number = Date.UTC(2200, 0, 1);

let serial = 0;

/** A run id, revision or token. Each sorts after those before it. */
export function newId(): string {
  return `m${(serial++).toString(36).padStart(23, '0')}`;
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export const ids = (runs: readonly { readonly id: string }[]): string[] => runs.map((run) => run.id);
export const keys = (schedules: readonly { readonly key: string }[]): string[] => schedules.map(({ key }) => key);
export const byBytes = (a: string, b: string): number => Buffer.compare(Buffer.from(a), Buffer.from(b));

export function hold(name: string, until: number | null = null): NewRun['hold'] {
  return { id: name.padEnd(22, '_'), until };
}

export function limit(name: string, max: number, window: number | null = null): Limit {
  return { id: name.padEnd(22, '-'), max, window };
}

/** A due run of the job `job`. */
export function newRun(fields: Partial<NewRun> = {}): NewRun {
  return {
    id: newId(),
    key: null,
    job: 'job',
    queue: 'default',
    priority: 0,
    maxAttempts: 3,
    limits: [],
    draft: false,
    payload: null,
    details: null,
    fireTime: null,
    runAt: PAST,
    reason: null,
    state: 'waiting',
    hold: null,
    ...fields,
  };
}

/** The record of a run that was stored at `createdAt` and has not changed since. */
export function asStored({ hold: _, ...run }: NewRun, createdAt: number): RunRecord {
  return {
    ...run,
    attempt: 0,
    errors: null,
    createdAt,
    startedAt: null,
    node: null,
    finishedAt: run.state === 'waiting' ? null : createdAt,
    token: null,
    leaseUntil: null,
    cancelRequested: false,
  };
}

/** The record of a waiting run once it has been leased. */
export function asLeased(run: RunRecord, { node, token, ttl }: Lease, startedAt: number): RunRecord {
  return { ...run, state: 'running', attempt: run.attempt + 1, startedAt, node, token, leaseUntil: startedAt + ttl };
}

export function newLease(fields: Partial<Lease> = {}): Lease {
  return { node: 'node-1', token: newId(), ttl: HOUR, ...fields };
}

/** A claim by a node that has the job `job` and room for 1,000 runs of each queue. */
export function newClaim(fields: Partial<Claim> = {}): Claim {
  return {
    lease: newLease(),
    slots: new Map(),
    otherSlots: 1000,
    jobs: new Set(['job']),
    callbacks: new Set(),
    shares: new Map(),
    otherShare: 1000,
    ...fields,
  };
}

export function newBody(fields: Partial<ScheduleBody> = {}): ScheduleBody {
  return {
    source: 'declared',
    definition: '{}',
    paused: false,
    cursor: PAST,
    nextAt: PAST + 1000,
    expect: null,
    ...fields,
  };
}

export function creation(key: string, body: Partial<ScheduleBody> = {}): ScheduleWrite {
  return { key, expected: null, revision: newId(), body: newBody(body), runs: [] };
}

type Read = { readonly key: string; readonly revision: string };

export function rewrite(
  { key, revision }: Read,
  body: ScheduleBody | null,
  runs: readonly NewRun[] = [],
): ScheduleWrite {
  return { key, expected: revision, revision: newId(), body, runs };
}

/** A firing, with one run, of a schedule as it was read or last written. */
export function firing({ key, revision }: Read, fields: Partial<Firing> = {}): Firing {
  const cursor = fields.cursor ?? PAST + 1000;
  const runs = [newRun({ key, fireTime: cursor })];
  return { key, expected: revision, revision: newId(), cursor, nextAt: cursor + 1000, runs, leases: 0, ...fields };
}
