import { inspect, types } from 'node:util';
import { redact } from './redact';

const isError = (value: unknown): value is Error => value instanceof Error || types.isNativeError(value);
const asText = (value: unknown): string => (typeof value === 'string' ? value : inspect(value, { depth: 2 }));

/** Anything can be thrown; this makes it an Error, and never throws itself. */
export function toError(thrown: unknown): Error {
  try {
    return isError(thrown) ? thrown : new Error(asText(thrown), { cause: thrown });
  } catch {
    return new Error('A value that cannot be read was thrown.');
  }
}

export interface ErrorSummary {
  name: string;
  message: string;
  code?: string;
}

export interface DescribedError extends ErrorSummary {
  stack?: string;
  /** The errors inside it, ten at most: its `cause`, an AggregateError's `errors`, and theirs. */
  causes?: ErrorSummary[];
}

const MOST_CAUSES = 10;

/** A field may be of any type, or a getter that throws. */
function read(error: object, field: string): unknown {
  try {
    return Reflect.get(error, field);
  } catch {
    return undefined;
  }
}

/** Passwords go before the cut, which could leave one without the `@` that shows what it is. */
const clean = (text: string, length: number): string => redact(text.slice(0, length + 2_500)).slice(0, length);

function summaryOf(error: Error, length: number): ErrorSummary {
  const code = read(error, 'code');
  const message = error.message;
  return {
    name: String(error.name).slice(0, 100),
    message: clean(typeof message === 'object' ? asText(message) : String(message), length),
    code: typeof code === 'string' ? code.slice(0, 100) : undefined,
  };
}

function causesOf(error: Error): Error[] {
  const found = [error];
  const seen = new Set<unknown>(found);
  for (const outer of found) {
    const errors = read(outer, 'errors');
    const inside = ['cause', 'error', 'suppressed'].map((field) => read(outer, field));
    for (const inner of [...inside, ...(Array.isArray(errors) ? errors.slice(0, MOST_CAUSES) : [])]) {
      if (inner === undefined || inner === null || seen.has(inner) || found.length > MOST_CAUSES) continue;
      seen.add(inner);
      if (isError(inner)) found.push(inner);
      // An error that `toError` made of some other value already says all that the value does.
      else if (asText(inner) !== read(outer, 'message')) found.push({ name: 'Error', message: asText(inner) });
    }
  }
  return found.slice(1);
}

/** An error as bounded text with no password in it. It never throws. */
export function describeError(error: Error): DescribedError {
  try {
    const described: DescribedError = summaryOf(error, 2_000);
    const stack = read(error, 'stack');
    if (typeof stack === 'string') described.stack = clean(stack, 3_000);
    for (const [index, inner] of causesOf(error).entries()) {
      const cause = summaryOf(inner, 300);
      described.causes = [...(described.causes ?? []), cause];
      const trace = read(inner, 'stack');
      const text = index < 3 && typeof trace === 'string' ? clean(trace, 1_000) : `${cause.name}: ${cause.message}`;
      described.stack = `${described.stack ?? `${described.name}: ${described.message}`}\nCaused by: ${text}`;
    }
    // A refused connection to a name with several addresses has no message of its own.
    described.message ||= (described.causes ?? [])
      .map(({ message }) => message)
      .join('; ')
      .slice(0, 2_000);
    return described;
  } catch {
    return { name: 'Error', message: 'An error that cannot be read was thrown.' };
  }
}
