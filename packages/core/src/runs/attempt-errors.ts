import { inspect, types } from 'node:util';

/** The error of one attempt, cut to a bounded size. */
export interface AttemptError {
  attempt: number;
  at: Date;
  name: string;
  message: string;
  code?: string;
  stack?: string;
}

type StoredError = Omit<AttemptError, 'at'> & { at: number };

const MOST_KEPT = 25;
const MOST_BYTES = 200_000;

/** Anything can be thrown; this makes it an Error, and never throws itself. */
export function toError(thrown: unknown): Error {
  try {
    if (thrown instanceof Error || types.isNativeError(thrown)) return thrown;
    return new Error(typeof thrown === 'string' ? thrown : inspect(thrown, { depth: 2 }), { cause: thrown });
  } catch {
    return new Error('A value that cannot be read was thrown.');
  }
}

/** An error's own fields, which may be of any type, or getters that throw. */
export function describeError(error: Error): Pick<AttemptError, 'name' | 'message' | 'code' | 'stack'> {
  try {
    const code = 'code' in error && typeof error.code === 'string' ? error.code.slice(0, 100) : undefined;
    const cause = error.cause instanceof Error ? `\nCaused by: ${String(error.cause.stack).slice(0, 1_000)}` : '';
    const stack = typeof error.stack === 'string' ? error.stack.slice(0, 3_000) + cause : undefined;
    return { name: String(error.name).slice(0, 100), message: String(error.message).slice(0, 2_000), code, stack };
  } catch {
    return { name: 'Error', message: 'An error that cannot be read was thrown.' };
  }
}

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
