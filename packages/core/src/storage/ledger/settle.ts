import type { Line } from '../../model/runs/extended-record';
import type { Outcome, RunState } from '../../model/runs/run-record';
import { accepts, settled } from '../../model/runs/transitions';
import { commit, type RunChange } from './commit';
import type { Entry, Ledger } from './ledger';
import { placeRevised } from './lines';

/** `Store.settle`. */
export async function settleRuns(ledger: Ledger, outcomes: readonly Outcome[]): Promise<Map<string, RunState>> {
  const states = new Map<string, RunState>();
  if (outcomes.length === 0) return states;
  const { now } = ledger;
  const rows = new Map((await ledger.lock(outcomes.map(({ id }) => id))).map((row) => [row.id, row]));
  const applied = outcomes.flatMap((outcome) => {
    const before = rows.get(outcome.id);
    return before && accepts(before, outcome, now) ? [{ outcome, before, after: settled(before, outcome, now) }] : [];
  });

  const lasts = applied.flatMap(({ outcome, after: { id, key, state, fireTime, node } }) => {
    if (key === null || state === 'waiting') return [];
    const final = outcome.state === 'waiting' ? 'cancelled' : outcome.state;
    const forget = state === 'succeeded' && outcome.forget === true;
    return [{ key, last: { id, state: final, fireTime, finishedAt: now, node }, forget }];
  });
  const forgotten = new Set(lasts.length > 0 ? await ledger.recordLast(lasts) : []);

  const changes: RunChange[] = [];
  const entries: Entry[] = [];
  const lines = new Map<string, Line>();
  for (const { outcome, before, after } of applied) {
    const { id, state } = after;
    const gone = forgotten.delete(id) || (state === 'succeeded' && outcome.forget && after.key === null);
    states.set(id, state);
    changes.push({ before, after: gone ? undefined : after, state, report: outcome.report });
    if (!gone) for (const [name, data] of outcome.entries ?? []) entries.push({ run: id, name, data });
    if (state === 'waiting' || before.limits.length > 0) ledger.notify('runs');
    if (state === 'waiting' && outcome.revision?.line) lines.set(id, outcome.revision.line);
  }
  if (forgotten.size > 0) {
    for (const before of await ledger.lock([...forgotten])) {
      changes.push({ before, after: undefined, state: before.state });
    }
  }
  if (entries.length > 0) await ledger.putEntries(entries);
  await commit(ledger, changes);
  if (lines.size > 0) await placeRevised(ledger, lines);
  return states;
}
