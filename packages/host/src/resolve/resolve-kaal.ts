import { type Backend, createKaal, type Kaal, KaalError, type KaalOptions } from '@kaal/core';
import { configured, internalsOf } from '@kaal/core/internal';
import { redisBackend } from '@kaal/redis';
import { sqlBackend } from '@kaal/sql';
import { backendFromUrl } from './backend-from-url';
import { checkOptions, type InstanceOptions } from './options';
import { type Env, mistypedVariables, settingsFromVariables, withVariable } from './variables';

export interface ResolveOptions extends InstanceOptions {
  /** Makes the backend when nothing names one, in place of memory. */
  fallback?: (() => Backend) | undefined;
  /** Default: `process.env`. */
  env?: Env | undefined;
}

/** One way in which a backend was named. Only the winner's is made. */
interface Candidate {
  readonly source: string;
  readonly given: unknown;
  make(): Backend | undefined;
}

/** In order of priority. */
function candidates({ kaal, backend, redis, database, adapter }: InstanceOptions, env: Env): Candidate[] {
  const ready = (source: string, given: Backend | undefined): Candidate => ({ source, given, make: () => given });
  const setOn = (instance: Kaal | undefined): Backend | undefined => instance && internalsOf(instance).given.backend;
  const all: Candidate[] = [
    ready("the instance given as 'kaal'", setOn(kaal)),
    ready('configure()', setOn(configured())),
    {
      source: 'KAAL_BACKEND_URL',
      given: env.KAAL_BACKEND_URL?.trim() || undefined,
      make: () => withVariable(env, 'KAAL_BACKEND_URL', backendFromUrl),
    },
    ready("the 'backend' option", backend),
    { source: "the 'redis' option", given: redis, make: () => (redis === undefined ? undefined : redisBackend(redis)) },
    {
      source: "the 'database' option",
      given: database,
      make: () => (database === undefined ? undefined : sqlBackend(database, { adapter })),
    },
  ];
  return all.filter(({ given }) => given !== undefined);
}

/**
 * Finds or makes the instance, and gives it its backend, settings and jobs. It connects to nothing.
 *
 * A setting comes from the options, else from the instance, else from its `KAAL_*` variable.
 */
export function resolveKaal(options: ResolveOptions = {}): Kaal {
  checkOptions(options, ['fallback', 'env']);
  const { kaal: passed, backend, redis, database, adapter, jobs, fallback, env = process.env, ...rest } = options;
  const settings: KaalOptions = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
  const [winner, ...losers] = candidates(options, env);
  if (!winner && adapter !== undefined) {
    throw new KaalError('INVALID_OPTION', "'adapter' is set, but 'database' is undefined. Pass a pool or a URL.");
  }

  const kaal = passed ?? configured() ?? createKaal();
  const internals = internalsOf(kaal);
  internals.reconfigure({
    ...settingsFromVariables(env, { ...internals.given, ...settings }),
    ...settings,
    backend: winner ? winner.make() : fallback?.(),
  });
  for (const [name, handler] of Object.entries(jobs ?? {})) kaal.job(name, handler);

  const { logger } = internals.settings;
  const { name } = kaal.backend;
  for (const warning of mistypedVariables(env)) logger.warn({}, warning);
  for (const { source, given } of losers) {
    if (given === kaal.backend) continue;
    logger.warn({}, `Kaal uses the ${name} backend from ${winner?.source}, and ignores ${source}.`);
  }
  if (!winner && [env.KAAL_ENV, env.NODE_ENV].includes('production')) {
    const place = name === 'memory' ? "this process's memory, which a restart empties" : kaal.backend.location;
    logger.warn(
      {},
      `No backend is set, so Kaal uses ${place}. Replicas do not share it, and will each fire every occurrence. ` +
        'Set KAAL_BACKEND_URL, or pass a backend.',
    );
  }
  return kaal;
}
