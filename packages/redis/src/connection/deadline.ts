export class SilenceError extends Error {
  readonly code = 'ETIMEDOUT';

  constructor(timeout: number) {
    super(`Redis did not answer within ${timeout} ms.`);
  }
}

/** Rejects with a {@link SilenceError} after `timeout`. Until the work ends, its timer keeps the process alive. */
export function within<Result>(timeout: number, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    // A process that was blocked runs its timers first: it gets one chance to read a reply that has been waiting.
    const timer = setTimeout(() => setImmediate(() => reject(new SilenceError(timeout))), timeout);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
