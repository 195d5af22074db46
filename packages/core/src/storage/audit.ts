import type { Store } from './contract';

type Board = Pick<Store, 'post' | 'notices'>;

/** A change that an operator made. */
export interface AuditEntry {
  /** Ids sort by time. */
  id: string;
  at: Date;
  actor: string;
  via: 'dashboard' | 'api' | 'cli';
  /** Such as `runs.retry`. */
  action: string;
  /** What it was done to. It never holds a payload or a signal's data. */
  target: Record<string, string>;
  /** How many it changed. `null`: a change of many is under way, or was cut short. */
  count: number | null;
}

const NOTICE = 'audit';
const KEPT_FOR = 30 * 86_400_000;
const MOST_ENTRIES = 1_000;

/** Adds an entry, or replaces the one with its id. The oldest give way past 1,000. */
export async function writeAudit(store: Board, entry: AuditEntry): Promise<void> {
  if (await store.post(NOTICE, entry.id, JSON.stringify(entry), KEPT_FOR)) return;
  const ids = (await store.notices(NOTICE)).map(({ id }) => id).sort();
  for (const id of ids.slice(0, -MOST_ENTRIES)) await store.post(NOTICE, id, '', 0);
}

/** Newest first. */
export async function readAudit(store: Board): Promise<AuditEntry[]> {
  const notices = (await store.notices(NOTICE)).sort((a, b) => (a.id < b.id ? 1 : -1));
  return notices.map(({ data }) => JSON.parse(data)).map((entry) => ({ ...entry, at: new Date(entry.at) }));
}
