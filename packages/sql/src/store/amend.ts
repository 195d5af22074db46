import { RUNS } from '../format/tables';
import type { Session } from '../query/session';
import { placeColumns, type RunRow } from './run-rows';

const COLUMNS = ['id', 'state', 'draft', 'queue', 'run_at', 'attempt', 'max_attempts'] as const;

type Run = Pick<RunRow, (typeof COLUMNS)[number]>;

/** Each resolves to the runs that it applied to. */
const CHANGES = {
  async cancel(tx: Session, runs: Run[]): Promise<Run[]> {
    const waiting = runs.filter(({ state }) => state === 'waiting');
    const running = runs.filter(({ state }) => state === 'running');
    const ended = { state: 'cancelled', hold: null, lane: null, wake_at: null, finished_at: await tx.now() };
    const cancelled = waiting.map(({ id }) => ({ id, ...ended }));
    const asked = running.map(({ id }) => ({ id, cancel_requested: 1 }));
    await tx.update(RUNS, cancelled);
    await tx.update(RUNS, asked);
    if (running.length > 0) tx.notify('cancel');
    return [...waiting, ...running];
  },

  async retry(tx: Session, runs: Run[]): Promise<Run[]> {
    const ended = runs.filter(({ state }) => state === 'failed' || state === 'lost' || state === 'cancelled');
    const again = { state: 'waiting', run_at: await tx.now(), reason: null };
    const changes = ended.map((run) => ({
      id: run.id,
      ...again,
      ...placeColumns({ ...run, ...again }, again.run_at),
      max_attempts: Math.max(run.max_attempts, run.attempt + 1),
    }));
    await tx.update(RUNS, changes);
    if (ended.length > 0) tx.notify('runs');
    return ended;
  },

  async discard(tx: Session, runs: Run[]): Promise<Run[]> {
    const idle = runs.filter(({ state }) => state !== 'running');
    const ids = idle.map(({ id }) => id);
    await tx.remove(RUNS, ids);
    return idle;
  },
};

export function amend(db: Session, change: keyof typeof CHANGES, ids: readonly string[]): Promise<Set<string>> {
  return db.transaction(async (tx) => {
    const runs = await tx.lookup(RUNS, COLUMNS, ids, 'wait');
    const applied = await CHANGES[change](tx, [...runs.values()]);
    return new Set(applied.map(({ id }) => id));
  });
}
