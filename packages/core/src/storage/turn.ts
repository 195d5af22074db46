import type { Notice, Store } from './contract';

type Board = Pick<Store, 'post' | 'notices'>;

/** How long a turn outlasts a node that died in it. */
export const TURN_TTL = 30_000;

/**
 * Takes a turn that one node has at a time, until it ends the turn or {@link TURN_TTL} passes. `seen` are the notices of
 * the kind, read just now: a post would prolong a dead node's turn, so a node that sees one does not ask.
 */
export async function takeTurn(store: Board, kind: string, id: string, seen: readonly Notice[]): Promise<boolean> {
  return !seen.some((notice) => notice.id === id) && !(await store.post(kind, id, '', TURN_TTL));
}

export async function endTurn(store: Board, kind: string, id: string): Promise<void> {
  await store.post(kind, id, '', 0).catch(() => {});
}
