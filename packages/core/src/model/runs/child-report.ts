import { describeError, type ErrorSummary } from '../../basics/thrown';
import { readDetails } from './details';
import type { RunRecord } from './run-record';

/** How one child of `run.all` ended. */
export type ChildOutcome<Result = unknown> =
  | { id: string; state: 'succeeded'; result: Result; error: null }
  | { id: string; state: 'failed' | 'lost' | 'cancelled'; result: null; error: ErrorSummary | null };

export function failureReport(run: RunRecord, error: Error): string {
  const { name, message, code } = describeError(error);
  return JSON.stringify({ name, message: message.slice(0, (readDetails(run.details).room ?? 2_000) / 2), code });
}

/** Reads what `ExtendedStore.reports` gives. The text of a success is its result, and that of any other end its error. */
export function readReport(report: string): { at: number; outcome: ChildOutcome } {
  const [at = '', state = '', id = ''] = report.slice(0, 80).split(' ');
  const text = report.slice(at.length + state.length + id.length + 3);
  const value = text === '' ? null : JSON.parse(text);
  const outcome =
    state === 'succeeded' ? { id, state, result: value, error: null } : { id, state, result: null, error: value };
  return { at: Number(at), outcome: outcome as ChildOutcome };
}
