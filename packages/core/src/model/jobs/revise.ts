import { isApart } from '../runs/apart';
import { type GivenTerms, readDetails, writeDetails } from '../runs/details';
import { overlapLimit } from '../runs/overlap';
import type { Outcome, RunRecord } from '../runs/run-record';
import { jobLimits, placingOf, termsOf } from './terms';
import type { JobTerms } from './version';

/** A run of format 1 does not say which terms were its own, so those that differ from its job's count as such. */
function givenBy(run: RunRecord, job: JobTerms): GivenTerms {
  const { given } = readDetails(run.details);
  if (given || run.draft || run.version !== undefined) return given ?? {};
  const usual = termsOf({}, job);
  const own = <T>(value: T, otherwise: T): T | undefined => (value === otherwise ? undefined : value);
  return {
    queue: own(run.queue, usual.queue),
    priority: own(run.priority, usual.priority),
    maxAttempts: own(run.maxAttempts, usual.maxAttempts),
  };
}

type Revised = Required<Pick<Outcome, 'terms' | 'revision' | 'details'>> & Pick<Outcome, 'runAt'>;

/**
 * A leased run under its job's terms. Without `keys` it gets all but what depends on its payload, and is marked
 * `unkeyed` so that it cannot start.
 */
export function revised(run: RunRecord, job: JobTerms, keys?: { readonly payload: unknown }): Revised {
  const given = givenBy(run, job);
  const overlap = run.key === null ? undefined : overlapLimit(run.key).id;
  const own = run.limits.filter((limit) => limit.id === overlap || isApart(limit));
  const terms = termsOf(given, job, keys ? [...own, ...jobLimits(job, keys.payload, true)] : own);
  const details = {
    ...readDetails(run.details),
    given,
    suspect: undefined,
    unkeyed: keys ? undefined : (true as const),
  };
  let placing = keys && placingOf(job, keys.payload);
  // A run that was retried or moved must not replace a later payload.
  const fresh = run.runAt === run.fireTime && run.startedAt === null && run.key === null && run.parent === undefined;
  if (placing?.line && !fresh) placing = { line: { id: placing.line.id } };
  const debounced = job.debounce && fresh && run.draft;
  return {
    // A run that waits is owed the attempt that it waits for.
    terms: { ...terms, maxAttempts: Math.max(terms.maxAttempts, run.attempt) },
    revision: { version: job.version, ...placing },
    details: writeDetails(details) ?? '{}',
    ...(debounced && { runAt: Math.max(run.runAt, run.createdAt + (job.debounce?.delay ?? 0)) }),
  };
}
