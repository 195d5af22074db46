import { setTimeout } from 'node:timers';
import type { Kaal } from '@kaal/core';
import { internalsOf } from '@kaal/core/internal';

/** Long enough for the app to register its schedules, and to call `start()` itself. */
const GRACE = 3_000;

/** Warns once if the instance has work and nothing has started or ticked it. Returns a function that calls this off. */
export function warnIfUnstarted(kaal: Kaal): () => void {
  // workerd allows no timer at the top level, and nothing is ever started there.
  if (Reflect.get(globalThis, 'navigator')?.userAgent === 'Cloudflare-Workers') return () => {};
  const internals = internalsOf(kaal);
  const timer = setTimeout(() => {
    if (kaal.running || internals.scheduleCount + internals.jobNames.size === 0) return;
    internals.settings.logger.warn(
      {},
      'Kaal has not been started, so this process fires no schedule and runs no job. Pass startScheduler: true, or false if that is meant.',
    );
  }, GRACE).unref();
  const cancel = (): void => void timer.close();
  internals.beforeStart(cancel);
  return cancel;
}
