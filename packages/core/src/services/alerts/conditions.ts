import { formatDuration } from '../../basics/duration';
import { overdueAt } from '../../model/schedules/schedule';
import type { KaalEvents } from '../../node/events';
import type { Parts } from '../../node/parts';
import { findStranded } from '../upkeep/stranded';
import { type Incident, incidentId, MOST_INCIDENTS, type Sighting, subjectId } from './incidents';

type Needs = Parts<'settings' | 'connection' | 'registry' | 'terms'>;

/** Finds the trouble that holds at this moment. It asks the backend, so the nodes agree on when it is over. */
export class Conditions {
  readonly #parts: Needs;
  /** What upkeep has found stranded for longer than a deploy takes. */
  readonly #confirmed = new Set<string>();

  constructor(parts: Needs) {
    this.#parts = parts;
  }

  confirm({ job, queue }: KaalEvents['stranded']): void {
    this.#confirmed.add(subjectId(job === undefined ? { type: 'queue', name: queue } : { type: 'job', name: job }));
  }

  async holding(incidents: readonly Incident[]): Promise<Sighting[]> {
    const open = incidents.filter(({ recoveredAt }) => recoveredAt === undefined);
    return (await Promise.all([this.#overdue(), this.#stranded(open)])).flat();
  }

  async #overdue(): Promise<Sighting[]> {
    const { connection, registry, settings } = this.#parts;
    const records = await connection.store.listSchedules({ overdue: true, limit: MOST_INCIDENTS + 1 });
    const at = connection.time.now();
    return records.flatMap((record): Sighting[] => {
      const since = overdueAt(record);
      // The watchdog needs a moment to tell a schedule that was dropped from the code.
      const foreign = record.source === 'declared' && !registry.schedules.has(record.key);
      if (!record.expect || since === null || (foreign && at - since < 2 * settings.tickInterval)) return [];
      const detail = `No run has succeeded within ${formatDuration(record.expect.within)}.`;
      return [{ kind: 'overdue', type: 'schedule', name: record.key, count: 1, at, detail }];
    });
  }

  async #stranded(open: readonly Incident[]): Promise<Sighting[]> {
    const told = new Set(open.filter(({ kind }) => kind === 'stranded').map(incidentId));
    if (told.size + this.#confirmed.size === 0) return [];
    const { jobs, queues } = await findStranded(this.#parts);
    const seen = { kind: 'stranded', count: 1, at: this.#parts.connection.time.now() } as const;
    const found = [
      ...jobs.map(
        (name): Sighting => ({
          ...seen,
          type: 'job',
          name,
          detail: 'No live node has its handler and works its queue.',
        }),
      ),
      ...queues.map((name): Sighting => ({ ...seen, type: 'queue', name, detail: 'No live node works it.' })),
    ];
    const names = new Set(found.map(subjectId));
    for (const name of this.#confirmed) if (!names.has(name)) this.#confirmed.delete(name);
    return found.filter((one) => told.has(incidentId(one)) || this.#confirmed.has(subjectId(one)));
  }
}
