import { duration } from '../../basics/options/checks';
import { show } from '../../basics/show';
import type { JobDefinition } from '../../model/jobs/job';
import type { RunDetails } from '../../model/runs/details';
import { fireTimeOf, toRun } from '../../model/runs/run';
import type { RunRecord } from '../../model/runs/run-record';
import type { Parts } from '../../node/parts';

/** When the signal aborts, so that I/O has ended by the deadline: a tenth early up to 10 s, and 5 s early from 30 s. */
export function abortAfter(timeout: number): number {
  return Math.floor(timeout - Math.min(5_000, Math.max(timeout / 10, timeout / 5 - 1_000)));
}

/** How long an attempt that begins now may take. It throws what the job's `timeout` function does. */
export function timeoutOf(
  { settings, connection }: Parts<'settings' | 'connection'>,
  run: RunRecord,
  { timeout, next }: RunDetails,
  job: JobDefinition | undefined,
): number | undefined {
  if (timeout !== undefined) return timeout;
  if (next !== undefined) {
    // A run that begins after the next occurrence, as in a catch-up, gets the whole gap between the two.
    const left = next - connection.time.now();
    return left > 0 ? left : next - fireTimeOf(run);
  }
  if (typeof job?.timeout !== 'function') return job?.timeout;
  const given = job.timeout(toRun(run, settings.namespace));
  return given === undefined ? undefined : duration(1)(given, `The result of timeout for job ${show(job.name)}`);
}
