/** A node's source of time. Tests inject `manualClock()` from `@kaal/core/testing`. */
export interface Clock {
  /** Unix time in milliseconds. Only the memory backend trusts it: the others have a clock of their own. */
  now(): number;
  /** Milliseconds since some fixed point. It never jumps. */
  elapsed(): number;
  /**
   * Calls `wake` after about `ms`, and returns a function that cancels the call. `idle` marks a poll for which no work
   * is known, which a simulated clock may put off.
   */
  timer(ms: number, wake: () => void, idle?: boolean): () => void;
  /** Told of work in progress, so that a simulated clock can let it end before moving on. */
  track?(work: Promise<unknown>): void;
}

/** `setTimeout` fires at once when given more than this. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export const systemClock: Clock = {
  now: () => Date.now(),
  elapsed: () => performance.now(),
  timer(ms, wake) {
    let handle: NodeJS.Timeout;
    const arm = (left: number): void => {
      handle =
        left > LONGEST_TIMEOUT
          ? setTimeout(arm, LONGEST_TIMEOUT, left - LONGEST_TIMEOUT)
          : setTimeout(wake, Math.ceil(left));
    };
    arm(Math.max(0, ms));
    return () => clearTimeout(handle);
  },
};
