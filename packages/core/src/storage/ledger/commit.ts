import type { RunState } from '../../model/runs/run-record';
import type { RunRow } from '../../model/runs/run-row';
import { poked } from '../../model/runs/transitions';
import type { Change, Entry, Ledger } from './ledger';
import { passTurns } from './lines';

export interface RunChange extends Change {
  readonly before: RunRow;
  /** The state that the run took, even if it is then deleted. */
  readonly state: RunState;
  readonly report?: string | undefined;
}

/** Writes changes to stored runs, with all that follows from a run's end: its hold, its line and its parent. */
export async function commit(ledger: Ledger, changes: readonly RunChange[]): Promise<void> {
  if (changes.length === 0) return;
  await ledger.write(changes);
  const ends = changes.filter(({ before, after }) => before.finishedAt === null && after?.finishedAt !== null);
  const holding = ends.flatMap(({ before }) => (before.hold === undefined ? [] : [before]));
  if (holding.length > 0) await ledger.releaseHolds(holding);
  await passTurns(ledger, changes);
  await reportToParents(
    ledger,
    ends.filter(({ before }) => before.report !== undefined),
  );
}

async function reportToParents(ledger: Ledger, ends: readonly RunChange[]): Promise<void> {
  if (ends.length === 0) return;
  const found = await ledger.lock([...new Set(ends.map(({ before }) => before.parent ?? ''))]);
  const parents = new Map(found.map((parent) => [parent.id, parent]));
  const entries: Entry[] = [];
  const groups = new Map<string, { run: string; name: string; ended: number }>();
  for (const { before, state, report = '' } of ends) {
    const { id, parent: run = '', report: place = '' } = before;
    if (!parents.has(run)) continue;
    entries.push({ run, name: `~${place}`, data: `${ledger.now} ${state} ${id} ${report}` });
    const name = `#${place.slice(0, place.indexOf('/'))}`;
    groups.set(run + name, { run, name, ended: (groups.get(run + name)?.ended ?? 0) + 1 });
  }
  if (entries.length === 0) return;
  const woken = new Map<string, Change>();
  for (const { run, name, data } of await ledger.entries([...groups.values()])) {
    const left = Number(data) - (groups.get(run + name)?.ended ?? 0);
    entries.push({ run, name, data: String(left) });
    const before = parents.get(run);
    const after = before && left <= 0 ? poked(before, ledger.now) : before;
    if (after !== before) woken.set(run, { before, after });
  }
  await ledger.putEntries(entries);
  if (woken.size === 0) return;
  await ledger.write([...woken.values()]);
  ledger.notify('runs');
}
