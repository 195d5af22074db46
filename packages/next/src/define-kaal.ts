import type { Kaal } from '@kaal/core';
import type { HostOptions } from '@kaal/host';
import { building, forPrerendering } from './build';
import type { Setup } from './run-setup';
import { attachmentOf, refresh, slotFor } from './shared-instance';

type RouteHandler = (request: Request) => Promise<Response>;

export interface DefinedKaal {
  /** The process's one instance, made on first use. */
  getKaal(): Kaal;
  /** Export it from `instrumentation.ts`. With `startScheduler` it starts the instance, and rejects if that fails. */
  register(): Promise<void>;
  /** Export them from `app/kaal/[[...path]]/route.ts`. Without `routes` they answer 404. */
  handlers: Record<'GET' | 'POST', RouteHandler>;
}

/**
 * Defines the app's instance: one for each namespace, however often Next evaluates this call. In development an edited
 * `setup` replaces the earlier one.
 *
 * @example
 * export const { getKaal, register, handlers } = defineKaal({ redis, startScheduler: true }, (kaal) => {
 *   kaal.register({ key: 'reports:weekly', cron: '0 9 * * 1', enqueue: sendReport });
 * });
 */
export function defineKaal(options: HostOptions = {}, setup?: Setup): DefinedKaal {
  const slot = slotFor({ options, setup });
  // Not at once: the setup may use what the rest of its module has yet to define.
  queueMicrotask(() => refresh(slot));

  const serve: RouteHandler = async (request) => {
    if (building()) return new Response(null, { status: 503 });
    const { routes } = attachmentOf(slot);
    return routes ? routes.handle(request) : new Response(null, { status: 404 });
  };
  return {
    getKaal() {
      const { kaal } = attachmentOf(slot);
      return building() ? forPrerendering(kaal) : kaal;
    },
    async register() {
      if (building()) return;
      const { start } = attachmentOf(slot);
      await slot.ready;
      await start();
    },
    handlers: { GET: serve, POST: serve },
  };
}
