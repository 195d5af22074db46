import { digest } from '../../basics/ids';
import type { Parts } from '../../node/parts';
import { BATCH_ITEMS } from '../../storage/call-size';
import { loseRuns } from '../lose-runs';

type Needs = Parts<'settings' | 'connection'>;

// A tick backdates a schedule that it finds missing, and a removed schedule has no cursor to say what already fired. So
// a removal leaves a mark of its key for the retention, and one mark for all keys that is kept for good.
const NOTICE = 'removed';
const ANY_KEY = '*';
const CENTURY = 36_500 * 86_400_000;

/** Pruning needs no mark of each key, since it comes a whole retention after the last firing. */
export async function markRemoval({ connection, settings }: Needs, key?: string): Promise<void> {
  await connection.store.post(NOTICE, ANY_KEY, '', CENTURY);
  if (key !== undefined) await connection.store.post(NOTICE, digest(key), '', settings.retention);
}

/** For each key, the time after which no occurrence can have fired under a record that is gone. */
export async function safeToBackdate({ connection, settings }: Needs): Promise<(key: string, now: number) => number> {
  const removedAt = new Map((await connection.store.notices(NOTICE)).map(({ id, postedAt }) => [id, postedAt]));
  return (key, now) => removedAt.get(digest(key)) ?? Math.min(now - settings.retention, removedAt.get(ANY_KEY) ?? 0);
}

/** The waiting runs of a schedule's callback have no handler once it is gone, and must not pass to a later use of its key. */
export async function endCallbackRuns(parts: Parts<'connection' | 'journal'>, key: string): Promise<void> {
  let before: string | undefined;
  do {
    const runs = await parts.connection.store.listRuns({ key, states: ['waiting'], before, limit: BATCH_ITEMS });
    const ownerless = runs.filter((run) => run.job === null);
    await loseRuns(parts, ownerless, 'Its schedule was removed before any node took it.');
    before = runs[BATCH_ITEMS - 1]?.id;
  } while (before !== undefined);
}
