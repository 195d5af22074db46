import { redact } from '../../basics/redact';
import { readErrors } from '../../model/runs/attempt-errors';
import { readDetails } from '../../model/runs/details';
import type { RunRecord } from '../../model/runs/run-record';
import type { Registry } from '../../node/registry';
import { incidentId, type Report, type Sighting, type Subject, subjectId, withRoom } from './incidents';

const LONGEST_DETAIL = 300;

/** Runtime schedules count under their job, since an app may have one for each of its users. */
function subjectOf({ key, job }: RunRecord, registry: Registry): Subject {
  const own = key !== null && (job === null || registry.schedules.has(key));
  return own ? { type: 'schedule', name: key } : { type: 'job', name: job ?? '' };
}

function causeOf(run: RunRecord, subject: Subject): string {
  const error = run.state === 'failed' ? readErrors(run.errors).at(-1) : undefined;
  const cause = error ? `${error.name}: ${error.message}` : (run.reason ?? '');
  return run.key !== null && subject.type === 'job' ? `Schedule '${run.key}': ${cause}` : cause;
}

/** On one line, with no password, and short. */
function brief(detail: string): string {
  const characters = [...redact(detail).replace(/[\s\p{Cc}]+/gu, ' ')];
  return characters.slice(0, LONGEST_DETAIL).join('') + (characters.length > LONGEST_DETAIL ? '…' : '');
}

/** What this node has seen and not yet reported. Its size depends on the number of jobs and schedules in the code. */
export class Sightings {
  readonly #registry: Registry;
  readonly #seen = new Map<string, Sighting>();
  readonly #successes = new Map<string, number>();

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  note(run: RunRecord): void {
    const { state: kind, id: runId } = run;
    const [subject, at] = [subjectOf(run, this.#registry), run.finishedAt ?? run.createdAt];
    if (kind === 'succeeded') this.succeeded(subject, at);
    if (kind !== 'failed' && kind !== 'lost' && kind !== 'missed') return;
    const count = kind === 'missed' ? (readDetails(run.details).count ?? 1) : 1;
    this.saw({ ...subject, kind, count, at, runId, detail: causeOf(run, subject) });
  }

  saw(given: Sighting): void {
    const sighting = withRoom({ ...given, detail: brief(given.detail) }, this.#seen);
    const id = incidentId(sighting);
    this.#seen.set(id, { ...sighting, count: sighting.count + (this.#seen.get(id)?.count ?? 0) });
    this.#successes.delete(subjectId(given));
  }

  succeeded(subject: Subject, at: number): void {
    this.#successes.set(subjectId(subject), at);
  }

  /** Takes the sightings, and the successes of their subjects and of those in `troubled`. */
  take(troubled: readonly Subject[]): Report | undefined {
    const sightings = [...this.#seen.values()];
    this.#seen.clear();
    const successes = [...troubled, ...sightings].map(subjectId).flatMap((id) => {
      const at = this.#successes.get(id);
      this.#successes.delete(id);
      return at === undefined ? [] : [[id, at] as const];
    });
    return sightings.length + successes.length > 0 ? { sightings, successes } : undefined;
  }
}
