import { KaalError } from '../../basics/errors';
import { digest, newRunId } from '../../basics/ids';
import { fingerprint, fromJson, toJson } from '../../basics/json';
import { duration, identifier, instant } from '../../basics/options/checks';
import type { Check, Checked } from '../../basics/options/read-options';
import { show } from '../../basics/show';
import { type EnqueueOptions, RUN_CHECKS } from '../../model/jobs/job';
import { validate } from '../../model/jobs/schema';
import { givenOf, jobLimits, keyOf, needsExtension, placingOf, termsOf } from '../../model/jobs/terms';
import { isKeyed, type JobTerms } from '../../model/jobs/version';
import { backoffRule } from '../../model/runs/backoff';
import { type RunDetails, writeDetails } from '../../model/runs/details';
import type { NewRun } from '../../model/runs/run-record';
import type { Parts } from '../../node/parts';

type Needs = Parts<'settings' | 'registry' | 'terms' | 'connection'>;

const UNIQUE_FOR = 3_600_000;

export const CHILD_CHECKS = { ...RUN_CHECKS, delay: duration(), at: instant, backoff: backoffRule };
export const ENQUEUE_CHECKS = {
  ...CHILD_CHECKS,
  uniqueKey: identifier,
  uniqueFor: duration(1),
} satisfies Record<Exclude<keyof EnqueueOptions, 'tx'>, Check<unknown>>;

/** One run to enqueue, with its options checked. */
export interface Item {
  readonly job: string;
  readonly options: Checked<typeof ENQUEUE_CHECKS>;
  readonly json: string | null;
  /** As key functions get it: set by `checkPayloads`, where the job has any. */
  payload?: unknown;
}

export function toItem(job: string, options: Item['options'], payload: unknown, owner: string): Item {
  if (options.delay !== undefined && options.at !== undefined) {
    throw new KaalError('INVALID_OPTION', `Give either delay or at for ${owner}, not both.`);
  }
  return { job, options, json: toJson(payload, `payload for ${owner}`) };
}

export async function checkPayloads({ registry }: Parts<'registry'>, items: readonly Item[]): Promise<void> {
  for (const item of items) {
    const job = registry.jobs.get(item.job);
    if (job?.schema) item.payload = await validate(job.name, job.schema, fromJson(item.json));
    else if (job && (job.unique || isKeyed(job))) item.payload = fromJson(item.json);
  }
}

/** Reads what the cluster has published of a job that this process lacks. Without that, its runs are drafts. */
export async function learnTerms({ terms, settings }: Needs, job: string): Promise<void> {
  await terms.read(terms.get(job) ? settings.tickInterval : Math.min(settings.tickInterval, 250)).catch(() => {});
}

function holdOf({ job: name, options, json, payload }: Item, job: JobTerms | undefined, from: number): NewRun['hold'] {
  let unique = options.uniqueKey;
  if (unique !== undefined && job?.debounce) {
    throw new KaalError('INVALID_OPTION', `uniqueKey for job ${show(name)}: a debounced job takes none.`);
  }
  if (unique === undefined && job?.unique) {
    unique = job.unique === true ? fingerprint(json) : keyOf(job, 'unique', job.unique, payload);
  }
  if (unique === undefined) return null;
  return { id: digest('unique', name, unique), until: from + (options.uniqueFor ?? job?.uniqueFor ?? UNIQUE_FOR) };
}

/** A child has `depth` in its details. It is never a duplicate, since its parent waits for that very run. */
export function newRun({ registry, terms, connection }: Needs, item: Item, now: number, extra: RunDetails): NewRun {
  const { options, payload } = item;
  const { timeout, keep, backoff, uniqueKey } = options;
  const { extended } = connection;
  const job = registry.jobs.get(item.job) ?? terms.get(item.job);
  const lacking = extended ? undefined : keep === undefined ? job && needsExtension(job) : 'keep';
  if (lacking) connection.need(`${lacking} for job ${show(item.job)}`);
  const final = job && !job.partial ? job : undefined;
  const runAt = Math.max(options.at ?? now + (options.delay ?? 0), job?.debounce ? now + job.debounce.delay : 0);
  const { queue, priority, maxAttempts, limits } = termsOf(options, job, final && jobLimits(final, payload, extended));
  const placing = final && placingOf(final, payload);
  return {
    id: newRunId(now),
    key: null,
    job: item.job,
    draft: !final,
    state: 'waiting',
    payload: item.json,
    details: writeDetails({ timeout, keep, backoff, uniqueKey, given: givenOf(options, !final), ...extra }),
    fireTime: runAt,
    runAt,
    reason: null,
    hold: extra.depth === undefined ? holdOf(item, job, Math.max(runAt, now)) : null,
    queue,
    priority,
    maxAttempts,
    limits,
    version: extended ? final?.version : undefined,
    line: placing?.line,
    fair: placing?.fair,
  };
}
