import { digest, newRunId } from '../../basics/ids';
import { givenOf, hasLimits, jobLimits, termsOf } from '../jobs/terms';
import { isKeyed, type JobTerms } from '../jobs/version';
import { type RunDetails, writeDetails } from '../runs/details';
import { overlapLimit } from '../runs/overlap';
import type { NewRun } from '../runs/run-record';
import type { Gap } from './catch-up';
import type { Definition } from './definition';
import { fillPlaceholders } from './placeholders';
import { recurrenceOf } from './recurrence';

export interface RunSource {
  readonly namespace: string;
  readonly jobs: { get(name: string): JobTerms | undefined };
  /** Whether the store has the extension. */
  readonly extended: boolean;
}

/** One offset for each schedule, so that its runs keep their order and their spacing. */
function jitterOf(namespace: string, key: string, most: number): number {
  return Buffer.from(digest('jitter', namespace, key), 'base64url').readUIntBE(0, 6) % most;
}

const canFinish = (job: JobTerms, extended: boolean): boolean =>
  extended ? !job.partial && !isKeyed(job) && !job.debounce : !hasLimits(job);

export function occurrenceRun(
  { namespace, jobs, extended }: RunSource,
  key: string,
  definition: Definition,
  fireTime: number,
  origin?: RunDetails['origin'],
): NewRun {
  const { queue, timeout, keep, backoff, payload, jitter, from, overlap = 'allow' } = definition;
  const job = definition.job === undefined ? null : jobs.get(definition.job);
  // A job's keys need its schema and key functions, which are the app's code and have no place inside a firing.
  const draft = job === undefined || (job !== null && !canFinish(job, extended));
  let limits = overlap === 'allow' && from !== 'finish' ? undefined : [overlapLimit(key)];
  if (job && !draft && hasLimits(job)) limits = [...(limits ?? []), ...jobLimits(job, undefined, true)];
  const terms = termsOf(definition, job, limits);
  const given = job === null ? undefined : givenOf(definition, draft);
  const next = timeout === 'next' ? (recurrenceOf(definition, fireTime).next(fireTime) ?? undefined) : undefined;
  // The limit keeps runs apart, backfills and retries included; the hold makes a firing skip rather than wait. It names
  // the job and the queue, so that a run which a deploy left with no node to take it cannot skip the schedule for good.
  const skips = overlap === 'skip' && origin !== 'backfill';
  const hold = skips ? { id: digest('skip', key, definition.job ?? '', queue ?? ''), until: null } : null;
  let json: string | null = null;
  if (payload !== undefined) {
    json = definition.placeholders ? fillPlaceholders(payload, { namespace, key, fireTime }) : JSON.stringify(payload);
  }
  return {
    id: newRunId(fireTime),
    key,
    job: definition.job ?? null,
    draft,
    state: 'waiting',
    payload: json,
    details: writeDetails({ timeout: timeout === 'next' ? undefined : timeout, next, keep, backoff, origin, given }),
    fireTime,
    runAt: fireTime + (jitter && !origin ? jitterOf(namespace, key, jitter) : 0),
    reason: null,
    hold,
    ...terms,
    version: extended && !draft ? job?.version : undefined,
  };
}

function gapRun({ jobs }: RunSource, key: string, definition: Definition, gap: Gap): NewRun {
  return {
    id: newRunId(gap.last),
    key,
    job: definition.job ?? null,
    draft: false,
    state: gap.state,
    payload: null,
    details: writeDetails({ count: gap.count, last: gap.last }),
    fireTime: gap.first,
    runAt: gap.first,
    reason: gap.reason,
    hold: null,
    ...termsOf(definition, definition.job === undefined ? null : jobs.get(definition.job)),
  };
}

/** A run for each occurrence that fires, and one record for those that do not. */
export function plannedRuns(
  source: RunSource,
  key: string,
  definition: Definition,
  { fire, gap }: { readonly fire: readonly number[]; readonly gap: Gap | null },
): NewRun[] {
  const runs = fire.map((time) => occurrenceRun(source, key, definition, time));
  if (gap) runs.push(gapRun(source, key, definition, gap));
  return runs;
}
