/**
 * A backend's method, if it has one, that is called with `tx` before `enqueue` awaits anything. The store is given what
 * it returns. By the time the store is called, the transaction may have ended and its connection begun another.
 */
export const JOIN: unique symbol = Symbol.for('kaal.join');

export interface Joining {
  readonly [JOIN]?: (tx: unknown) => unknown;
}

const PASSED_ON = Symbol.for('kaal.passed-on');

/** Marks an error from the app's own transaction, which reaches the app as it is so that its retry knows it. */
export const passOn = (error: Error): Error => Object.defineProperty(error, PASSED_ON, { value: true });

export const isPassedOn = (error: unknown): boolean =>
  typeof error === 'object' && error !== null && PASSED_ON in error;
