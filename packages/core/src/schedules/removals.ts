import { digest } from '../ids';
import type { Instance } from '../instance';

// A tick backdates a schedule that it finds missing, and a removed schedule has no cursor to say what already fired. So
// a removal leaves a mark for as long as the retention. Pruning needs none: it comes a whole retention after the last firing.
const NOTICE = 'removed';

export async function markRemoval({ connection, settings }: Instance, key: string): Promise<void> {
  await connection.store.post(NOTICE, digest(key), '', settings.retention);
}

/** For each key, the time after which no occurrence can have fired under a record that is gone. */
export async function safeToBackdate({
  connection,
  settings,
}: Instance): Promise<(key: string, now: number) => number> {
  const removedAt = new Map((await connection.store.notices(NOTICE)).map(({ id, postedAt }) => [id, postedAt]));
  return (key, now) => Math.max(now - settings.retention, removedAt.get(digest(key)) ?? 0);
}
