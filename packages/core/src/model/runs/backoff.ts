import { type Duration, parseDuration } from '../../basics/duration';
import { KaalError } from '../../basics/errors';
import { duration, oneOf } from '../../basics/options/checks';
import { type Check, isRecord, readOptions } from '../../basics/options/read-options';

/** A fixed wait, or one that doubles from `delay` up to `max` (default `'1d'`). */
export type BackoffRule = Duration | { type: 'fixed' | 'exponential'; delay: Duration; max?: Duration };

/** The wait after the attempt with this number, counted from 1, has failed. */
export type BackoffFunction = (attempt: number, error: Error) => Duration;

/** A rule as it is stored. A fixed wait is one whose `max` is its `delay`. */
export interface StoredBackoff {
  readonly delay: number;
  readonly max: number;
}

const DAY = 86_400_000;
const RULE = { type: oneOf('fixed', 'exponential'), delay: duration(), max: duration() };

export const backoffRule: Check<StoredBackoff> = (value, name) => {
  if (typeof value === 'function') {
    throw new KaalError('INVALID_OPTION', `${name}: a function cannot be stored. Give it to kaal.job() instead.`);
  }
  const { type, delay, max } = readOptions(isRecord(value) ? value : { type: 'fixed', delay: value }, RULE, name);
  if (type === undefined || delay === undefined) {
    throw new KaalError('INVALID_OPTION', `${name}: give both type and delay, as in { type: 'fixed', delay: '30s' }.`);
  }
  return { delay, max: type === 'fixed' ? delay : (max ?? Math.max(delay, DAY)) };
};

export const backoff: Check<StoredBackoff | BackoffFunction> = (value, name) =>
  typeof value === 'function' ? (value as BackoffFunction) : backoffRule(value, name);

/** Milliseconds until the next attempt. The default is attempt⁴ + 2 s, plus up to 15% of attempt⁴, and 30 days at most. */
export function retryDelay(
  rule: StoredBackoff | BackoffFunction | undefined,
  attempt: number,
  error: Error,
  random: number,
): number {
  if (typeof rule === 'function') return parseDuration(rule(attempt, error), 'The result of backoff');
  if (rule) return Math.min(rule.max, rule.delay * 2 ** Math.min(attempt - 1, 60));
  return Math.min(30 * DAY, Math.round((attempt ** 4 * (1 + 0.15 * random) + 2) * 1000));
}
