// Not the globals, which Jest's fake timers replace.
import { clearTimeout, setTimeout } from 'node:timers';

/** Waits for `work` for `ms` of real time at most, and tells whether it ended. Its result or error is dropped. */
export async function within(ms: number, work: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, Math.min(ms, 2 ** 31 - 1), false);
  });
  const ended = (): boolean => true;
  try {
    return await Promise.race([work.then(ended, ended), late]);
  } finally {
    clearTimeout(timer);
  }
}
