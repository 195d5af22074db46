// What differs while `next build` loads the app's modules and renders its pages ahead of time.
import type { Kaal } from '@kaal/core';
import { importDriver, isRecord } from '@kaal/core/internal';
import type { HostOptions } from '@kaal/host';

export const building = (): boolean => process.env.NEXT_PHASE === 'phase-production-build';

/** A build has no secrets, so it needs no token, and a backend that is missing is no cause for a warning. */
export function buildOptions({ routes, ...options }: HostOptions): HostOptions {
  return { ...options, startScheduler: false, logger: options.kaal ? options.logger : false };
}

/** Has Next render the page at each request, which it does by throwing or by never resolving. */
async function waitForRequest(): Promise<void> {
  try {
    const { connection } = (await importDriver('next/server')) as { connection(): Promise<void> };
    await connection();
  } catch (error) {
    // Any other error means that no page is being rendered, as in generateStaticParams, and the call goes ahead.
    if (error instanceof Error && 'digest' in error) throw error;
  }
}

const onRequest =
  (call: (...args: never[]) => unknown) =>
  async (...args: never[]): Promise<unknown> => {
    await waitForRequest();
    return call(...args);
  };

/** The groups of calls, such as `runs`, and the calls outside a group that reach the backend. */
function deferred(name: string | symbol, value: unknown): unknown {
  if (typeof name === 'symbol' || name === 'backend') return value;
  if (isRecord(value)) {
    const calls = Object.entries(value).map(([key, call]) => [
      key,
      typeof call === 'function' ? onRequest(call.bind(value)) : call,
    ]);
    return Object.fromEntries(calls);
  }
  const reachesBackend = ['status', 'dispatched', 'enqueue', 'enqueueMany', 'tick'].includes(name);
  return reachesBackend ? onRequest(value as () => unknown) : value;
}

/** The instance for a build. A page that reads it would otherwise need the backend then, and show that moment for ever. */
export function forPrerendering(kaal: Kaal): Kaal {
  return new Proxy(kaal, { get: (target, name) => deferred(name, Reflect.get(target, name)) });
}
