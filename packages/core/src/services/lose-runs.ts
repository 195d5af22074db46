import type { RunRecord } from '../model/runs/run-record';
import type { Parts } from '../node/parts';

/** Ends waiting runs that no node will take. A store without the extension can only cancel them. */
export async function loseRuns(
  { connection, journal }: Parts<'connection' | 'journal'>,
  runs: readonly RunRecord[],
  reason: string,
): Promise<void> {
  if (runs.length === 0) return;
  const { store, extended, time } = connection;
  const ids = runs.map(({ id }) => id);
  const ended = await (extended ? store.alter(ids, { lose: reason }) : store.amend('cancel', ids));
  const state = extended ? 'lost' : 'cancelled';
  for (const run of runs) if (ended.has(run.id)) journal.ended({ ...run, state, reason, finishedAt: time.now() });
}
