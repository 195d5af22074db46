import { KaalError } from '../../basics/errors';
import { reunited } from './apart';
import { withError } from './attempt-errors';
import { failureReport } from './child-report';
import { readDetails } from './details';
import type { Waits } from './extended-record';
import type { Outcome, RunRecord, RunState } from './run-record';

/** How an attempt ended. `retryIn` is `null` when it failed for good. */
export type Ending =
  | { readonly kind: 'succeeded'; readonly value?: unknown }
  | { readonly kind: 'failed'; readonly error: Error; readonly retryIn: number | null }
  | { readonly kind: 'snoozed'; readonly delay: number }
  | { readonly kind: 'parked'; readonly until: number; readonly waits: Waits | undefined }
  | { readonly kind: 'cancelled' }
  /** Its node died, stopped or lost touch, so how far the handler got is unknown. */
  | { readonly kind: 'interrupted'; readonly error: Error }
  /** The handler was never called. */
  | { readonly kind: 'unstarted' };

/** The `runAt` of a run that only a poke can wake: later than any time that a user can give. */
export const NEVER = 32_503_680_000_000;

export const CANCELLED = 'It was cancelled while it was running.';

/** What an ending means for the run. */
export function outcomeOf(run: RunRecord, ending: Ending, now: number, keepSuccesses: boolean): Outcome {
  let outcome = stateAfter(run, ending, now, keepSuccesses);
  if (ending.kind === 'succeeded' || ending.kind === 'unstarted') return outcome;
  if (run.parent !== undefined && 'error' in ending && outcome.state !== 'waiting') {
    outcome = { ...outcome, report: failureReport(run, ending.error) };
  }
  const terms = ending.kind === 'interrupted' || run.revising || run.draft ? undefined : reunited(run);
  return terms ? { ...outcome, terms } : outcome;
}

function stateAfter(run: RunRecord, ending: Ending, now: number, keepSuccesses: boolean): Outcome {
  const { id } = run;
  const token = run.token ?? '';
  const again = run.attempt < run.maxAttempts;
  switch (ending.kind) {
    case 'succeeded':
      return { id, token, state: 'succeeded', forget: !keepSuccesses };
    case 'snoozed':
      return { id, token, state: 'waiting', refund: true, runAt: now + ending.delay };
    case 'parked':
      return { id, token, state: 'waiting', refund: true, runAt: ending.until, waits: ending.waits };
    case 'unstarted':
      return { id, token, state: 'waiting', refund: true };
    case 'cancelled':
      return { id, token, state: 'cancelled', reason: CANCELLED };
    case 'failed': {
      const errors = withError(run.errors, ending.error, run.attempt, now);
      if (!again || ending.retryIn === null) return { id, token, state: 'failed', errors };
      return { id, token, state: 'waiting', errors, runAt: now + ending.retryIn };
    }
    case 'interrupted': {
      const errors = withError(run.errors, ending.error, run.attempt, now);
      if (again) return { id, token, state: 'waiting', errors };
      return { id, token, state: 'lost', errors, reason: ending.error.message };
    }
  }
}

/** What becomes of a run whose lease has lapsed. */
export function lapsedEnding(run: RunRecord): Ending {
  if (run.revising ? !readDetails(run.details).suspect : run.draft) return { kind: 'unstarted' };
  if (run.cancelRequested) return { kind: 'cancelled' };
  const error = new KaalError('LEASE_LOST', `Its lease lapsed: node ${run.node} died, froze or lost the backend.`);
  // The stack would point at the node that noticed, not at the one that failed.
  error.stack = undefined;
  return { kind: 'interrupted', error };
}

/** The run as the backend leaves it after an outcome, worked out here to save reading it back. */
export function afterOutcome(run: RunRecord, outcome: Outcome, state: RunState, now: number): RunRecord {
  const after = { ...run };
  if (outcome.terms) Object.assign(after, outcome.terms);
  if (after.revising) delete after.revising;
  after.state = state;
  after.attempt -= outcome.refund ? 1 : 0;
  after.runAt = outcome.runAt ?? run.runAt;
  after.errors = outcome.errors ?? run.errors;
  after.reason = outcome.reason ?? run.reason;
  after.finishedAt = state === 'waiting' ? null : now;
  return after;
}
