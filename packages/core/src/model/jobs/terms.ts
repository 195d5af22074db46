import { KaalError } from '../../basics/errors';
import { digest } from '../../basics/ids';
import { show } from '../../basics/show';
import { describeError, toError } from '../../basics/thrown';
import type { GivenTerms } from '../runs/details';
import type { Placing } from '../runs/extended-record';
import type { Limit, RunTerms } from '../runs/run-record';
import type { KeyFunction } from './flow-options';
import { familyOf, LIMIT_OPTIONS, limitId, sizeOf } from './limits';
import type { JobTerms } from './version';

const DEFAULT_QUEUE = 'default';
const JOB_ATTEMPTS = 10;
const NO_LIMITS: readonly Limit[] = [];
const UNPLACED: Placing = {};

/**
 * What a key function gives for a payload. Anything but a string or a number would merge keys that differ. The error has
 * a `cause` only if the function threw.
 */
export function keyOf(job: JobTerms, option: string, key: KeyFunction | undefined, payload: unknown): string {
  if (!key) return '';
  const place = (): string => `${option} for job ${show(job.name)}`;
  let value: unknown;
  try {
    value = key(payload);
  } catch (thrown) {
    const cause = toError(thrown);
    throw new KaalError('INVALID_PAYLOAD', `${place()}: the key function threw: ${describeError(cause).message}`, {
      cause,
    });
  }
  if (typeof value === 'string' || Number.isFinite(value)) return String(value);
  if (value instanceof Promise) value.catch(() => {});
  throw new KaalError('INVALID_PAYLOAD', `${place()}: the key must be a string or a number, but is ${show(value)}.`);
}

export function hasLimits(job: JobTerms): boolean {
  return job.concurrency !== undefined || job.rateLimit !== undefined;
}

export function jobLimits(job: JobTerms, payload: unknown, extended: boolean): readonly Limit[] {
  if (!hasLimits(job)) return NO_LIMITS;
  return LIMIT_OPTIONS.flatMap((option): Limit | [] => {
    const given = job[option];
    if (!given) return [];
    const limit = { id: limitId(job, option, keyOf(job, option, given.key, payload)), ...sizeOf(given) };
    return extended ? { ...limit, family: familyOf(job, option), ...(!given.key && { whole: true }) } : limit;
  });
}

export function placingOf(job: JobTerms, payload: unknown): Placing {
  const { name, fair, ordered, debounce } = job;
  if (fair) return { fair: digest('fair', name, keyOf(job, 'fair', fair, payload)) };
  if (ordered) return { line: { id: digest('ordered', name, keyOf(job, 'ordered', ordered, payload)) } };
  if (!debounce) return UNPLACED;
  const id = digest('debounce', name, keyOf(job, 'debounce', debounce.key, payload));
  return { line: { id, merge: { within: debounce.max ?? null } } };
}

/** The first of a job's options that a store without the extension cannot keep. */
export function needsExtension(job: JobTerms): string | undefined {
  return (['fair', 'ordered', 'debounce', 'keep'] as const).find((option) => job[option] !== undefined);
}

/** What is stored of the terms that an enqueue or a schedule set itself. A draft always has it. */
export function givenOf({ queue, priority, maxAttempts }: GivenTerms, draft: boolean): GivenTerms | undefined {
  return draft || (queue ?? priority ?? maxAttempts) !== undefined ? { queue, priority, maxAttempts } : undefined;
}

/** `job` is `null` for a schedule's callback, and `undefined` for a job that this process knows nothing of. */
export function termsOf(
  given: GivenTerms,
  job: JobTerms | null | undefined,
  limits: readonly Limit[] = NO_LIMITS,
): RunTerms {
  return {
    queue: given.queue ?? job?.queue ?? DEFAULT_QUEUE,
    priority: given.priority ?? job?.priority ?? 0,
    maxAttempts: given.maxAttempts ?? job?.maxAttempts ?? (job === null ? 1 : JOB_ATTEMPTS),
    limits,
  };
}
