import { digest } from '../format/lanes';
import { RUNS } from '../format/tables';
import type { Session } from '../query/session';
import { sql } from '../query/sql';
import type { StoredRun } from './run-columns';

const partOf = ({ lane, priority }: Pick<StoredRun, 'lane' | 'priority'>): string => `${priority} ${lane}`;

/**
 * Gives each of these runs that is fair and about to join its lane a round: the one after its key's last, or after the
 * round being served if that is later. It takes no lock, so calls at the same moment may put two runs of a key in a round.
 */
export async function giveRounds(tx: Session, rows: readonly StoredRun[]): Promise<void> {
  const runs = rows.filter(({ lane, fair }) => lane !== null && fair !== null);
  if (runs.length === 0) return;
  for (const run of runs) run.cohort = `fair/${digest(`${run.fair} ${partOf(run)}`)}`;

  const fronts = await tx.each(
    RUNS,
    ['lane', 'priority', 'round'],
    RUNS.indexes.ready,
    [...new Map(runs.map((run) => [partOf(run), { lane: run.lane, priority: run.priority }])).values()],
    (given) => sql`and lane = ${given('lane')} and priority = ${given('priority')} order by round limit 1`,
  );
  const ends = await tx.each(
    RUNS,
    ['cohort', 'turn'],
    RUNS.indexes.cohort,
    Array.from(new Set(runs.map(({ cohort }) => cohort)), (cohort) => ({ cohort })),
    (given) => sql`and cohort = ${given('cohort')} order by turn desc limit 1`,
  );
  const serving = new Map(fronts.map((front) => [partOf(front), front.round]));
  const lasts = new Map(ends.map(({ cohort, turn }) => [cohort, turn]));
  for (const run of runs.sort((a, b) => a.run_at - b.run_at || (a.id < b.id ? -1 : 1))) {
    const round = Math.max(lasts.get(run.cohort) ?? 0, serving.get(partOf(run)) ?? 0) + 1;
    lasts.set(run.cohort, round);
    run.round = round;
    run.turn = round;
  }
}
