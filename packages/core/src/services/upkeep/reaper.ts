import { afterOutcome, lapsedEnding, outcomeOf } from '../../model/runs/outcomes';
import type { Parts } from '../../node/parts';
import { Loop } from '../loop';

type Needs = Parts<'settings' | 'events' | 'connection' | 'journal' | 'notify'>;

const BATCH = 500;

/** Ends the leases that have lapsed, whichever node had them: each run waits again at once, or is lost. */
export function reaper(parts: Needs): Loop {
  const { connection, journal, settings } = parts;
  return new Loop(parts, 'recover lapsed leases', Math.min(settings.tickInterval, settings.leaseTtl), async () => {
    const runs = await connection.store.lapsedRuns(BATCH);
    if (runs.length === 0) return undefined;
    const now = connection.time.now();
    const lapsed = runs.map((run) => ({
      run,
      outcome: { ...outcomeOf(run, lapsedEnding(run), now, true), ifLapsed: true },
    }));
    const states = await connection.store.settle(lapsed.map(({ outcome }) => outcome));
    for (const { run, outcome } of lapsed) {
      const state = states.get(run.id);
      if (state && !run.draft) journal.ended(afterOutcome(run, outcome, state, now));
    }
    parts.notify('runs');
    return runs.length === BATCH && states.size > 0 ? 0 : undefined;
  });
}
