import { retryDelay } from '../../model/runs/backoff';
import { readDetails } from '../../model/runs/details';
import type { Ending } from '../../model/runs/outcomes';
import type { RunRecord } from '../../model/runs/run-record';
import { runTags } from '../../node/journal';
import type { Parts } from '../../node/parts';

/** A failed attempt, with the wait before the next by the run's, its schedule's or its job's `backoff`. */
export function failure({ registry, settings }: Parts<'settings' | 'registry'>, run: RunRecord, error: Error): Ending {
  const { key, job, attempt, maxAttempts } = run;
  if (attempt >= maxAttempts) return { kind: 'failed', error, retryIn: null };
  const declared = key === null ? undefined : registry.schedules.get(key)?.backoff;
  const rule =
    readDetails(run.details).backoff ?? declared ?? (job === null ? undefined : registry.jobs.get(job)?.backoff);
  try {
    return { kind: 'failed', error, retryIn: retryDelay(rule, attempt, error, Math.random()) };
  } catch (err) {
    settings.logger.error({ ...runTags(run), err }, 'backoff failed, so the default applies.');
    return { kind: 'failed', error, retryIn: retryDelay(undefined, attempt, error, Math.random()) };
  }
}
