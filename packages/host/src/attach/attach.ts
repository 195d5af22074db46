import { setImmediate } from 'node:timers/promises';
import type { Kaal, Logger } from '@kaal/core';
import { configured, internalsOf } from '@kaal/core/internal';
import type { FetchHandler } from '../node/to-node-listener';
import { checkOptions, type InstanceOptions, invalidOption } from '../resolve/options';
import { resolveKaal } from '../resolve/resolve-kaal';
import { createHandler, type RoutesOptions } from '../routes';
import { loadScheduleFile } from '../schedule-file';
import { drainOnSignals } from './signals';
import { warnIfUnstarted } from './unstarted';

/** What every framework adapter takes. */
export interface HostOptions extends InstanceOptions {
  /** Fire schedules and work runs in this process, and drain on TERM or INT. Default `false`. */
  startScheduler?: boolean | undefined;
  /** Mounts health, tick, metrics, the API and the dashboard. Default: no route. */
  routes?: RoutesOptions | undefined;
}

/** An instance, and what an adapter ties to its framework's lifecycle. */
export interface Attachment {
  readonly kaal: Kaal;
  /** `path` has no trailing slash, so at the root it is empty. */
  readonly routes: { readonly path: string; readonly handle: FetchHandler } | undefined;
  /** Does nothing without `startScheduler`. A failure is logged, and rejects. */
  start(): Promise<void>;
  stop(): Promise<void>;
}

interface Framework {
  /** Used unless the app gave Kaal a logger. */
  logger?: Logger;
  /** Asked at start: whether the framework's own signal listeners end the process, and so must wait for the drain. */
  exitsOnSignal?: () => boolean;
}

function defaultLogger(options: HostOptions, logger: Logger | undefined): HostOptions['logger'] {
  const existing = options.kaal ?? configured();
  const taken = existing && (internalsOf(existing).used || internalsOf(existing).given.logger !== undefined);
  return taken ? undefined : logger;
}

/** All that an adapter does at boot, short of touching its framework. Bad options and a bad schedule file throw. */
export function attach(options: HostOptions = {}, framework: Framework = {}): Attachment {
  checkOptions(options, ['startScheduler', 'routes']);
  const { startScheduler = false, routes, ...rest } = options;
  if (typeof startScheduler !== 'boolean') throw invalidOption('startScheduler', startScheduler, 'true or false');
  const kaal = resolveKaal({ ...rest, logger: options.logger ?? defaultLogger(options, framework.logger) });
  const handle = routes === undefined ? undefined : createHandler(kaal, routes);
  // The app may register its jobs after this call, so whether they exist is checked at start.
  loadScheduleFile(kaal, { needJobs: false });
  const internals = internalsOf(kaal);
  let release: (() => void) | undefined;
  // The modules that are still loading get to register first. Inside start(), so that a stop() meanwhile calls it off.
  if (startScheduler) internals.beforeStart(() => setImmediate());
  const silence = options.startScheduler === undefined ? warnIfUnstarted(kaal) : undefined;

  return {
    kaal,
    routes: handle && { path: (routes?.path ?? '/kaal').replace(/\/+$/, ''), handle },
    async start() {
      if (!startScheduler) return;
      release ??= drainOnSignals(kaal, { first: framework.exitsOnSignal?.() });
      try {
        await kaal.start();
      } catch (error) {
        release?.();
        release = undefined;
        internals.settings.logger.error({ err: error }, 'Kaal could not start, so nothing will fire on this node.');
        throw error;
      }
    },
    async stop() {
      silence?.();
      await kaal.stop();
      release?.();
      release = undefined;
    },
  };
}
