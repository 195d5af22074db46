import { type Lease, type NewRun, type Outcome, OVERLAP, type RunRecord, type RunTerms } from './run-record';

function termsOf({ queue, priority, maxAttempts, limits }: RunTerms): RunTerms {
  return { queue, priority, maxAttempts, limits: limits.map(({ id, max, window }) => ({ id, max, window })) };
}

export function created(run: NewRun, now: number): RunRecord {
  const { queue, priority, maxAttempts, limits } = termsOf(run);
  return {
    id: run.id,
    key: run.key,
    job: run.job,
    queue,
    priority,
    maxAttempts,
    limits,
    draft: run.draft,
    payload: run.payload,
    details: run.details,
    fireTime: run.fireTime,
    runAt: run.runAt,
    reason: run.reason,
    state: run.state,
    attempt: 0,
    errors: null,
    createdAt: now,
    startedAt: null,
    node: null,
    finishedAt: run.state === 'waiting' ? null : now,
    token: null,
    leaseUntil: null,
    cancelRequested: false,
  };
}

export function overlapped(run: NewRun, now: number): RunRecord {
  return created({ ...run, state: 'skipped', reason: OVERLAP }, now);
}

export function leased(run: RunRecord, { node, token, ttl }: Lease, now: number): RunRecord {
  return { ...run, state: 'running', attempt: run.attempt + 1, startedAt: now, node, token, leaseUntil: now + ttl };
}

export function settled(run: RunRecord, outcome: Outcome, now: number): RunRecord {
  const state = outcome.state === 'waiting' && run.cancelRequested ? 'cancelled' : outcome.state;
  return {
    ...run,
    ...(outcome.terms && { ...termsOf(outcome.terms), draft: false }),
    state,
    attempt: outcome.refund ? run.attempt - 1 : run.attempt,
    runAt: outcome.runAt ?? run.runAt,
    errors: outcome.errors ?? run.errors,
    reason: outcome.reason ?? run.reason,
    finishedAt: state === 'waiting' ? null : now,
    token: null,
    leaseUntil: null,
    cancelRequested: false,
  };
}

export function retried(run: RunRecord, now: number): RunRecord {
  const maxAttempts = Math.max(run.maxAttempts, run.attempt + 1);
  return { ...run, state: 'waiting', runAt: now, reason: null, finishedAt: null, maxAttempts };
}
