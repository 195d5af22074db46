import { inspect, types } from 'node:util';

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
export function describeError(error: Error): { name: string; message: string; code?: string; stack?: string } {
  try {
    const code = 'code' in error && typeof error.code === 'string' ? error.code.slice(0, 100) : undefined;
    const cause = error.cause instanceof Error ? `\nCaused by: ${String(error.cause.stack).slice(0, 1_000)}` : '';
    const stack = typeof error.stack === 'string' ? error.stack.slice(0, 3_000) + cause : undefined;
    return { name: String(error.name).slice(0, 100), message: String(error.message).slice(0, 2_000), code, stack };
  } catch {
    return { name: 'Error', message: 'An error that cannot be read was thrown.' };
  }
}
