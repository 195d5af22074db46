import { KaalError } from '../../basics/errors';
import { digest } from '../../basics/ids';
import { show } from '../../basics/show';
import type { GivenTerms } from '../runs/details';
import type { Limit, RunTerms } from '../runs/run-record';
import type { JobDefinition, KeyFunction } from './job';

const DEFAULT_QUEUE = 'default';
const JOB_ATTEMPTS = 10;
const NO_LIMITS: readonly Limit[] = [];

/** What a key function gives for a payload. Anything but a string or a number would merge keys that differ. */
export function keyOf(job: JobDefinition, option: string, key: KeyFunction | undefined, payload: unknown): string {
  if (!key) return '';
  const value = key(payload);
  if (typeof value === 'string' || Number.isFinite(value)) return String(value);
  const place = `${option} for job ${show(job.name)}`;
  throw new KaalError('INVALID_PAYLOAD', `${place}: the key must be a string or a number, but is ${show(value)}.`);
}

export function hasLimits(job: JobDefinition): boolean {
  return job.concurrency !== undefined || job.rateLimit !== undefined;
}

export function jobLimits(job: JobDefinition, payload: unknown): readonly Limit[] {
  if (!hasLimits(job)) return NO_LIMITS;
  const limits: Limit[] = [];
  if (job.concurrency) {
    const key = keyOf(job, 'concurrency', job.concurrency.key, payload);
    limits.push({ id: digest('concurrency', job.name, key), max: job.concurrency.limit, window: null });
  }
  if (job.rateLimit) {
    const { rate, interval } = job.rateLimit;
    const key = keyOf(job, 'rateLimit', job.rateLimit.key, payload);
    // The backend counts claims, and a handler starts a varying moment later. The margin covers that variation.
    const margin = Math.ceil(Math.min(interval / 20, 100));
    limits.push({ id: digest('rate', job.name, key), max: rate, window: interval + margin });
  }
  return limits;
}

/** `job` is `null` for a schedule's callback, and `undefined` for a job that this process lacks. */
export function termsOf(
  given: GivenTerms,
  job: JobDefinition | null | undefined,
  limits: readonly Limit[] = NO_LIMITS,
): RunTerms {
  return {
    queue: given.queue ?? job?.queue ?? DEFAULT_QUEUE,
    priority: given.priority ?? job?.priority ?? 0,
    maxAttempts: given.maxAttempts ?? job?.maxAttempts ?? (job === null ? 1 : JOB_ATTEMPTS),
    limits,
  };
}
