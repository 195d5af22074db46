import { type Amendment, amended } from '../../model/runs/transitions';
import { commit, type RunChange } from './commit';
import type { Ledger } from './ledger';

/** `Store.amend` and `ExtendedStore.alter`. */
export async function amendRuns(ledger: Ledger, change: Amendment, ids: readonly string[]): Promise<Set<string>> {
  if (ids.length === 0) return new Set();
  const rows = new Map((await ledger.lock(ids)).map((row) => [row.id, row]));
  const changes: RunChange[] = [];
  for (const id of ids) {
    const before = rows.get(id);
    const after = before && amended(before, change, ledger.now, ledger.arrival());
    if (!before || after === undefined) continue;
    changes.push({ before, after: after ?? undefined, state: after?.state ?? 'cancelled' });
    if (after?.state === 'waiting') ledger.notify('runs');
    if (after?.state === 'running') ledger.notify('cancel');
  }
  await commit(ledger, changes);
  const parents = changes.flatMap(({ before }) => (before.attached === 'children' ? [before.id] : []));
  if (parents.length > 0 && (change === 'cancel' || change === 'discard')) await ledger.cascade(parents);
  return new Set(changes.map(({ before }) => before.id));
}
