import type { Notice } from '@kaal/core/backend';
import { ENTRIES } from '../format/tables';
import type { Session } from '../query/session';
import { sql } from '../query/sql';
import { ENTRY_COLUMNS, type Entry, lockEntries } from './entries';
import { startsWith } from './read-schedules';

const prefixOf = (kind: string): string => `notice/${kind}/`;

export const noticeEntry = (kind: string, id: string, data: string, ttl: number, now: number): Entry => ({
  id: prefixOf(kind) + id,
  data: JSON.stringify([now, data]),
  ends_at: now + ttl,
});

export function post(db: Session, kind: string, id: string, data: string, ttl: number): Promise<boolean> {
  const entry = prefixOf(kind) + id;
  return db.transaction(async (tx) => {
    const old = (await lockEntries(tx, [entry])).get(entry);
    const now = await tx.now();
    if (ttl > 0) await tx.update(ENTRIES, [noticeEntry(kind, id, data, ttl, now)]);
    else await tx.remove(ENTRIES, [entry]);
    return (old?.ends_at ?? 0) > now;
  });
}

export async function notices(db: Session, kind: string): Promise<Notice[]> {
  const prefix = prefixOf(kind);
  // The sum keeps the expiry index, which also has every receipt and hold, out of the plan.
  const rest = sql`and ${startsWith('id', prefix)} and ends_at + 0 > ${db.dialect.now}`;
  return (await db.select(ENTRIES, ENTRY_COLUMNS, undefined, rest)).map((entry) => {
    const [postedAt, data]: [number, string] = JSON.parse(String(entry.data));
    return { id: entry.id.slice(prefix.length), data, postedAt };
  });
}
