import { describeError, type ErrorSummary } from '../../basics/thrown';

/** The error of one attempt, cut to a bounded size. */
export interface AttemptError {
  attempt: number;
  at: Date;
  name: string;
  message: string;
  code?: string;
  stack?: string;
  /** The errors inside it, ten at most: its `cause`, an AggregateError's `errors`, and theirs. */
  causes?: ErrorSummary[];
}

type StoredError = Omit<AttemptError, 'at'> & { at: number };

const MOST_KEPT = 25;
const MOST_BYTES = 200_000;

/** The stored errors with one more. The oldest give way past 25, or past the size that a backend takes. */
export function withError(stored: string | null, error: Error, attempt: number, at: number): string {
  const earlier: StoredError[] = stored === null ? [] : JSON.parse(stored);
  const errors = [...earlier, { attempt, at, ...describeError(error) }].slice(-MOST_KEPT);
  while (Buffer.byteLength(JSON.stringify(errors)) > MOST_BYTES) errors.shift();
  return JSON.stringify(errors);
}

export function readErrors(stored: string | null): AttemptError[] {
  const errors: StoredError[] = stored === null ? [] : JSON.parse(stored);
  return errors.map((error) => ({ ...error, at: new Date(error.at) }));
}
