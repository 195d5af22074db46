// The rules of one run's life. Memory and SQL apply them through a ledger; Redis's scripts mirror them.
import { type Lease, type NewRun, type Outcome, OVERLAP, type RunTerms } from './run-record';
import type { RunRow } from './run-row';

export const OUT_OF_LINE = { line: undefined, turn: undefined, behind: undefined, followed: undefined } as const;

export function termsIn({ queue, priority, maxAttempts, limits }: RunTerms): RunTerms {
  return { queue, priority, maxAttempts, limits };
}

export function created(run: NewRun, now: number, seq: number): RunRow {
  const waiting = run.state === 'waiting';
  return {
    id: run.id,
    key: run.key,
    job: run.job,
    queue: run.queue,
    priority: run.priority,
    maxAttempts: run.maxAttempts,
    limits: run.limits.map((limit) => ({ ...limit })),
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
    finishedAt: waiting ? null : now,
    token: null,
    leaseUntil: null,
    cancelRequested: false,
    seq,
    version: run.version,
    parent: run.parent,
    hold: waiting ? run.hold?.id : undefined,
    fair: run.fair,
    report: run.report && `${run.report.group}/${run.report.index}`,
  };
}

export function overlapped(run: NewRun, now: number, seq: number): RunRow {
  return created({ ...run, state: 'skipped', reason: OVERLAP }, now, seq);
}

/** Its line is left for a node to find, in its turn. */
export function deferred(run: RunRow): RunRow {
  return { ...run, ...OUT_OF_LINE, draft: true, version: undefined };
}

export function leased(run: RunRow, { node, token, ttl }: Lease, now: number): RunRow {
  return { ...run, state: 'running', attempt: run.attempt + 1, startedAt: now, node, token, leaseUntil: now + ttl };
}

export function leasedForRevision(run: RunRow, lease: Lease, now: number): RunRow {
  return { ...leased(run, lease, now), startedAt: run.startedAt, revising: true };
}

export function ended(run: RunRow, state: 'succeeded' | 'failed' | 'lost' | 'cancelled', now: number): RunRow {
  const left = run.line === undefined ? run : deferred(run);
  return { ...left, state, finishedAt: now, hold: undefined, waits: undefined, report: undefined };
}

export function accepts(run: RunRow, outcome: Outcome, now: number): boolean {
  if (run.token !== outcome.token) return false;
  return !outcome.ifLapsed || Number(run.leaseUntil) <= now;
}

/** A run whose revision names another line than its own comes out of this in none, to join that one next. */
export function settled(run: RunRow, outcome: Outcome, now: number): RunRow {
  const { terms, revision, keep } = outcome;
  const state = outcome.state === 'waiting' && run.cancelRequested ? 'cancelled' : outcome.state;
  let next: RunRow = {
    ...run,
    ...(terms && { ...termsIn(terms), draft: false }),
    state: 'waiting',
    attempt: outcome.refund ? run.attempt - 1 : run.attempt,
    runAt: outcome.runAt ?? run.runAt,
    errors: outcome.errors ?? run.errors,
    reason: outcome.reason ?? run.reason,
    details: outcome.details ?? run.details,
    token: null,
    leaseUntil: null,
    cancelRequested: false,
    revising: undefined,
    poked: undefined,
    waits: run.revising ? run.waits : outcome.waits,
  };
  if (outcome.entries?.size) next = withEntries(next);
  if (state === 'succeeded' && keep !== undefined && !outcome.forget) next = { ...next, keptUntil: now + keep };
  if (state !== 'waiting') return ended(next, state, now);
  if (revision) {
    const stays = revision.line?.id === run.line;
    next = { ...next, ...(!stays && OUT_OF_LINE), version: revision.version, fair: revision.fair };
  }
  return run.poked ? poked(next, now) : next;
}

/** The same row if a poke means nothing to it. */
export function poked(run: RunRow, now: number): RunRow {
  if (run.state === 'running') return run.poked ? run : { ...run, poked: true };
  return run.state === 'waiting' && run.waits ? { ...run, waits: undefined, runAt: Math.min(run.runAt, now) } : run;
}

export function withEntries(run: RunRow): RunRow {
  return run.attached ? run : { ...run, attached: 'entries' };
}

export type Amendment = 'cancel' | 'retry' | 'discard' | { readonly runAt: number } | { readonly lose: string };

/** The run after an operator's change: `null` if it is deleted, and `undefined` if the change does not apply to it. */
export function amended(run: RunRow, change: Amendment, now: number, seq: number): RunRow | null | undefined {
  if (change === 'discard') return run.state === 'running' ? undefined : null;
  if (change === 'retry') {
    if (run.state !== 'failed' && run.state !== 'lost' && run.state !== 'cancelled') return undefined;
    const maxAttempts = Math.max(run.maxAttempts, run.attempt + 1);
    return { ...run, state: 'waiting', runAt: now, reason: null, finishedAt: null, maxAttempts, seq };
  }
  if (change === 'cancel' && run.state === 'running') return { ...run, cancelRequested: true };
  if (run.state !== 'waiting') return undefined;
  if (change === 'cancel') return ended(run, 'cancelled', now);
  return 'lose' in change ? ended({ ...run, reason: change.lose }, 'lost', now) : { ...run, runAt: change.runAt };
}
