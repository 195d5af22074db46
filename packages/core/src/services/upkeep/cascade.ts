import type { Parts } from '../../node/parts';
import { BATCH_ITEMS } from '../../storage/call-size';
import { CASCADE_NOTICE } from '../../storage/extension';

type Needs = Parts<'connection' | 'journal' | 'notify'>;

/** Cancels runs, and tells the listeners of those that were waiting. A running one is reported by its own node. */
export async function cancelRuns({ connection, journal, notify }: Needs, ids: readonly string[]): Promise<number> {
  const changed = await connection.store.amend('cancel', ids);
  notify('cancel');
  notify('runs');
  const runs = changed.size > 0 ? await connection.store.getRuns([...changed]).catch(() => []) : [];
  for (const run of runs) if (run.state === 'cancelled' && run.reason === null) journal.ended(run);
  return changed.size;
}

/**
 * Cancels the children of runs that were cancelled or discarded, and theirs. The backend notes each such parent in the
 * same step as the change, so what a crash leaves undone is done by the next call.
 */
export async function cancelOrphans(parts: Needs): Promise<void> {
  const { store, extended } = parts.connection;
  if (!extended) return;
  for (let found = await store.notices(CASCADE_NOTICE); found.length > 0; found = await store.notices(CASCADE_NOTICE)) {
    for (const { id: parent } of found) {
      let before: string | undefined;
      do {
        const children = await store.listRuns({ parent, states: ['waiting', 'running'], before, limit: BATCH_ITEMS });
        const ids = children.map(({ id }) => id);
        if (ids.length > 0) await cancelRuns(parts, ids);
        before = ids[BATCH_ITEMS - 1];
      } while (before !== undefined);
      await store.post(CASCADE_NOTICE, parent, '', 0);
    }
  }
}
