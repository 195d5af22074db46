import type { Duration } from '../../basics/duration';
import { KaalError } from '../../basics/errors';
import { callable, duration, identifier, integer } from '../../basics/options/checks';
import { type Check, type Checked, readOptions } from '../../basics/options/read-options';

type Key<Payload> = (payload: Payload) => string | number;

/** What decides when a job's runs may start, across the cluster. */
export interface FlowOptions<Payload> {
  /** At most `limit` runs at once: for each key, or for the whole job. Jobs that name one `group` share the limit. */
  concurrency?: { limit: number; key?: Key<Payload>; group?: string };
  /** At most `rate` starts in any span of `interval`: for each key, or for the whole job, or for its `group`. */
  rateLimit?: { rate: number; interval: Duration; key?: Key<Payload>; group?: string };
  /** The keys take turns among the job's due runs of one priority. */
  fair?: Key<Payload>;
  /** The runs of a key start in the order in which they were enqueued, one at a time. */
  ordered?: Key<Payload>;
  /** An enqueue replaces the key's run that has not started, and puts it off by `delay`: by `max` at most in all. */
  debounce?: { delay: Duration; max?: Duration; key?: Key<Payload> };
}

export type KeyFunction = (payload: unknown) => unknown;
export const keyFunction: Check<KeyFunction> = callable<KeyFunction>();

export interface Keyed {
  readonly key?: KeyFunction | undefined;
}
export interface Shared extends Keyed {
  readonly group?: string | undefined;
}

export const SIZE_CHECKS = { limit: integer(1, 10_000), rate: integer(1, 1_000_000_000), interval: duration(1) };
const SHARED = { key: keyFunction, group: identifier };

const concurrency: Check<Shared & { readonly limit: number }> = (value, name) => {
  const { limit, key, group } = readOptions(value, { limit: SIZE_CHECKS.limit, ...SHARED }, name);
  if (limit === undefined) throw new KaalError('INVALID_OPTION', `${name}: give a limit, as in { limit: 1 }.`);
  return { limit, key, group };
};

const rateLimit: Check<Shared & { readonly rate: number; readonly interval: number }> = (value, name) => {
  const checks = { rate: SIZE_CHECKS.rate, interval: SIZE_CHECKS.interval, ...SHARED };
  const { rate, interval, key, group } = readOptions(value, checks, name);
  if (rate === undefined || interval === undefined) {
    throw new KaalError('INVALID_OPTION', `${name}: give both rate and interval, as in { rate: 10, interval: '1s' }.`);
  }
  return { rate, interval, key, group };
};

const debounce: Check<Keyed & { readonly delay: number; readonly max: number | undefined }> = (value, name) => {
  const { delay, max, key } = readOptions(value, { delay: duration(), max: duration(), key: keyFunction }, name);
  if (delay === undefined) throw new KaalError('INVALID_OPTION', `${name}: give a delay, as in { delay: '5s' }.`);
  if (max !== undefined && max < delay) throw new KaalError('INVALID_OPTION', `${name}: max is less than delay.`);
  return { delay, max, key };
};

export const FLOW_CHECKS = {
  concurrency,
  rateLimit,
  fair: keyFunction,
  ordered: keyFunction,
  debounce,
} satisfies Record<keyof FlowOptions<unknown>, Check<unknown>>;

const CLASHES = [
  ['ordered', 'fair', 'ordered keys take turns already, as each has one run at a time'],
  ['ordered', 'debounce', 'ordered runs every payload, and debounce only the last'],
  ['fair', 'debounce', 'a debounced key has one due run at most, so it cannot crowd out others'],
  ['debounce', 'unique', 'unique keeps the first payload, and debounce the last'],
] as const;

export function refuseClashes(options: Checked<typeof FLOW_CHECKS> & { unique?: unknown }, owner: string): void {
  for (const [one, other, why] of CLASHES) {
    if (!options[one] || !options[other]) continue;
    throw new KaalError('INVALID_OPTION', `Give either ${one} or ${other} for ${owner}, not both: ${why}.`);
  }
}
