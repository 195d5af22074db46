import type { Instance } from '../instance';
import { Loop } from './loop';
import { afterOutcome, lapsedEnding, outcomeOf } from './outcomes';

const BATCH = 500;

/** Ends the leases that have lapsed, whichever node had them: each run waits again at once, or is lost. */
export function reaper(instance: Instance): Loop {
  const { connection, journal, settings } = instance;
  return new Loop(instance, 'recover lapsed leases', Math.min(settings.tickInterval, settings.leaseTtl), async () => {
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
    instance.notify('runs');
    return runs.length === BATCH && states.size > 0 ? 0 : undefined;
  });
}
