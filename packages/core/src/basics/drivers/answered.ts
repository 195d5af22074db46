/** A server that did not answer in time. */
export class Silence extends Error {
  readonly code = 'ETIMEDOUT';
}

/** Settles as `work` does, or rejects with a {@link Silence} after `timeout`. Meanwhile it keeps the process alive. */
export function answered<T>(timeout: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new Silence(`The server did not answer within ${timeout} ms.`));
    // A process that was blocked runs its timers first: it gets one chance to read a reply that has been waiting.
    const timer = setTimeout(() => setImmediate(giveUp), timeout);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
