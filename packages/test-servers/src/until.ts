import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';

type Truthy<T> = Exclude<T, false | 0 | '' | null | undefined>;

export interface UntilOptions {
  /** In milliseconds. Default: 30,000. */
  timeout?: number;
  /** What is awaited, for the error. Default: the condition's source. */
  label?: string;
}

/**
 * Polls until the condition gives a truthy value, and returns it. A condition that throws is tried again, and one
 * that hangs does not outlast the timeout.
 *
 * @example
 * const run = await until(() => runs.find((run) => run.state === 'lost'), { label: 'a lost run' });
 */
export async function until<T>(condition: () => T | PromiseLike<T>, options: UntilOptions = {}): Promise<Truthy<T>> {
  const { timeout = 30_000, label = String(condition) } = options;
  const expired = Symbol('expired');
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<typeof expired>((resolve) => {
    timer = setTimeout(resolve, timeout, expired);
  });
  let last = 'The condition never answered.';
  let cause: unknown;
  try {
    for (let pause = 5; ; pause = Math.min(pause * 2, 50)) {
      try {
        const value = await Promise.race([condition(), deadline]);
        if (value === expired) break;
        if (value) return value as Truthy<T>;
        last = `The condition last gave ${inspect(value)}.`;
        cause = undefined;
      } catch (error) {
        last = `The condition last threw ${String(error)}`;
        cause = error;
      }
      if ((await Promise.race([sleep(pause), deadline])) === expired) break;
    }
  } finally {
    clearTimeout(timer);
  }
  throw new Error(`Waited ${timeout} ms for ${label}. ${last}`, { cause });
}
