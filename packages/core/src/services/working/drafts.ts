import { fromJson } from '../../basics/json';
import type { JobDefinition } from '../../model/jobs/job';
import { validate } from '../../model/jobs/schema';
import { hasLimits, jobLimits, termsOf } from '../../model/jobs/terms';
import { readDetails } from '../../model/runs/details';
import type { Outcome, RunRecord } from '../../model/runs/run-record';

/** On a store without the extension: gives a draft its job's terms, and hands it back to be claimed on those. */
export async function completeDraft(run: RunRecord, job: JobDefinition): Promise<Outcome> {
  let limits = run.limits;
  if (hasLimits(job)) {
    const payload = fromJson(run.payload);
    limits = [
      ...limits,
      ...jobLimits(job, job.schema ? await validate(job.name, job.schema, payload) : payload, false),
    ];
  }
  const terms = termsOf(readDetails(run.details).given ?? {}, job, limits);
  return { id: run.id, token: run.token ?? '', state: 'waiting', refund: true, terms };
}
