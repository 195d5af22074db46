import { setApart } from '../../model/runs/apart';
import { readDetails, writeDetails } from '../../model/runs/details';
import { afterOutcome, lapsedEnding, outcomeOf } from '../../model/runs/outcomes';
import type { Outcome, RunRecord } from '../../model/runs/run-record';
import type { Parts } from '../../node/parts';
import { HEARTBEAT_NOTICE } from '../../storage/heartbeats';
import { Loop } from '../loop';

type Needs = Parts<'settings' | 'events' | 'connection' | 'journal' | 'notify'>;

const BATCH = 500;

/** Ends leases that their nodes will not: each run waits again at once, or is lost. Resolves to how many it ended. */
async function endLeases(parts: Needs, runs: readonly RunRecord[], ifLapsed: boolean): Promise<number> {
  const { connection, journal } = parts;
  const now = connection.time.now();
  const byNode = new Map<string | null, RunRecord[]>();
  for (const run of runs) if (!run.draft && !run.revising) byNode.set(run.node, [...(byNode.get(run.node) ?? []), run]);
  const apart = new Map([...byNode.values()].flatMap((some) => [...setApart(some, connection.extended ? 4 : 3)]));
  const ends = runs.map((run) => {
    const ending = lapsedEnding(run);
    let outcome: Outcome = { ...outcomeOf(run, ending, now, true), ifLapsed };
    const terms = outcome.state === 'waiting' ? apart.get(run.id) : undefined;
    if (terms) outcome = { ...outcome, terms };
    if (run.revising)
      outcome = { ...outcome, details: writeDetails({ ...readDetails(run.details), suspect: true }) ?? undefined };
    return { run, outcome, attempted: ending.kind !== 'unstarted' };
  });
  const states = await connection.store.settle(ends.map(({ outcome }) => outcome));
  for (const { run, outcome, attempted } of ends) {
    const state = states.get(run.id);
    if (state && (attempted || state !== 'waiting')) journal.ended(afterOutcome(run, outcome, state, now));
  }
  parts.notify('runs');
  return states.size;
}

/** Ends the leases that have lapsed, whichever node had them. */
export function reaper(parts: Needs): Loop {
  const { connection, settings } = parts;
  return new Loop(parts, 'recover lapsed leases', Math.min(settings.tickInterval, settings.leaseTtl), async () => {
    const runs = await connection.store.lapsedRuns(BATCH);
    if (runs.length === 0) return undefined;
    return (await endLeases(parts, runs, true)) > 0 && runs.length === BATCH ? 0 : undefined;
  });
}

/** For a node whose process is known to be dead: ends its leases without waiting for them to lapse. */
export async function endRunsOf(parts: Needs, node: string): Promise<number> {
  const { store } = parts.connection;
  let [ended, before]: [number, string | undefined] = [0, undefined];
  do {
    const runs = await store.listRuns({ node, states: ['running'], before, limit: BATCH });
    if (runs.length > 0) ended += await endLeases(parts, runs, false);
    before = runs[BATCH - 1]?.id;
  } while (before !== undefined);
  await store.post(HEARTBEAT_NOTICE, node, '', 0);
  return ended;
}
