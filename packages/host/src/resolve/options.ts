import { type JobHandler, type Kaal, KaalError, type KaalOptions } from '@kaal/core';
import { didYouMean, isKaal, isRecord, SETTING_NAMES, show } from '@kaal/core/internal';
import type { RedisClient } from '@kaal/redis';
import type { SqlDatabase } from '@kaal/sql';

/** The core settings, and the ways to name an instance and its backend. */
export interface InstanceOptions extends KaalOptions {
  /** The instance to use, such as the one from kaal.config. Default: the `configure()`d one, or else a new one. */
  kaal?: Kaal | undefined;
  /** An ioredis or node-redis client, or a URL. */
  redis?: RedisClient | string | undefined;
  /** A Drizzle instance, a driver's own pool or client, or a URL. */
  database?: SqlDatabase | undefined;
  /** The dialect of `database`, where it cannot be inferred. */
  adapter?: 'sqlite' | 'postgres' | 'mysql' | undefined;
  /** Handlers by name, for the schedule file. For a job with options, call `job()` on the instance. */
  jobs?: Record<string, JobHandler<never>> | undefined;
}

const INSTANCE_OPTIONS = [...SETTING_NAMES, 'kaal', 'redis', 'database', 'adapter', 'jobs'];

export function invalidOption(name: string, value: unknown, expected: string): KaalError {
  // A string in the wrong place may be a URL with a password.
  const got = typeof value === 'string' && /[:@]/.test(value) ? 'a string' : show(value);
  return new KaalError('INVALID_OPTION', `${name} for Kaal: expected ${expected}, but got ${got}.`);
}

/** Checks what core does not. `others` are the names that the caller takes besides. */
export function checkOptions(options: unknown, others: readonly string[]): void {
  if (isKaal(options)) {
    throw new KaalError('INVALID_OPTION', 'An instance was given in place of the options. Write { kaal: instance }.');
  }
  if (!isRecord(options)) throw invalidOption('Options', options, 'an object such as { redis } or { database }');
  const known = [...INSTANCE_OPTIONS, ...others];
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    const hint = didYouMean(name, known) || ` The options are ${known.join(', ')}.`;
    throw new KaalError('INVALID_OPTION', `Unknown option ${show(name)} for Kaal.${hint}`);
  }
  const { kaal, jobs } = options;
  if (kaal !== undefined && !isKaal(kaal)) throw invalidOption('kaal', kaal, 'an instance from createKaal()');
  if (jobs !== undefined && (!isRecord(jobs) || Symbol.iterator in jobs)) {
    throw invalidOption('jobs', jobs, 'a plain object of handlers by name');
  }
}
