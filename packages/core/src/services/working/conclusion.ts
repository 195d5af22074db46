import { KaalError } from '../../basics/errors';
import { toJson } from '../../basics/json';
import { describeError, toError } from '../../basics/thrown';
import { readDetails, writeDetails } from '../../model/runs/details';
import { RESULT } from '../../model/runs/entries';
import { type Ending, outcomeOf } from '../../model/runs/outcomes';
import { keepsOthersOut } from '../../model/runs/overlap';
import type { Outcome, RunRecord } from '../../model/runs/run-record';
import { runTags } from '../../node/journal';
import type { Parts } from '../../node/parts';

type Needs = Parts<'settings' | 'registry' | 'connection'>;

/** The outcome of an attempt, with all that is stored along with it. `entries` are its last progress and log lines. */
export function conclude(parts: Needs, run: RunRecord, ending: Ending, entries?: Map<string, string>): Outcome {
  const { settings, registry, connection } = parts;
  const outcome = outcomeOf(run, ending, connection.time.now(), settings.enableLogDispatchRegistry);
  const withEntries = entries?.size ? { ...outcome, entries } : outcome;
  if (ending.kind === 'parked' && keepsOthersOut(run)) {
    return { ...withEntries, details: writeDetails({ ...readDetails(run.details), parked: true }) ?? undefined };
  }
  if (ending.kind !== 'succeeded' || !connection.extended) return withEntries;

  const details = readDetails(run.details);
  const keep = details.keep ?? (run.job === null ? undefined : registry.jobs.get(run.job)?.keep) ?? settings.keep;
  if (keep === undefined && run.parent === undefined) return withEntries;
  const warn = (error: unknown): void =>
    settings.logger.warn(runTags(run), `${describeError(toError(error)).message} The run succeeded, with null for it.`);
  let json: string | null = null;
  try {
    json = toJson(ending.value, 'The result of the run');
  } catch (error) {
    warn(error);
  }
  let report = run.parent === undefined ? null : json;
  if (report !== null && Buffer.byteLength(report) > (details.room ?? 0)) {
    warn(new KaalError('LIMIT_EXCEEDED', `The result for the run's parent: over its share of ${details.room} bytes.`));
    report = null;
  }
  const reported = report === null ? withEntries : { ...withEntries, report };
  if (keep === undefined) return reported;
  return {
    ...reported,
    forget: false,
    keep: settings.enableLogDispatchRegistry ? Math.max(keep, settings.retention) : keep,
    entries: new Map([...(entries ?? []), ...(json === null ? [] : [[RESULT, json] as const])]),
  };
}
