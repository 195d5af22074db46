import type { Limit, Size } from '@kaal/core/backend';
import { ENTRIES } from '../format/tables';
import type { Session } from '../query/session';
import { sql } from '../query/sql';
import { lockEntries, putEntries } from './entries';
import { startsWith } from './read-schedules';

export type Bound = Pick<Limit, 'max' | 'window'>;

const SIZE = 'size/';
/** Counts the changes of size. A gate that was timed before the last of them is looked at again. */
export const RESIZES = 'resizes';

const byLimit = (entries: Iterable<{ id: string; data: string | null }>): Map<string, Size> =>
  new Map(Array.from(entries, ({ id, data }) => [id.slice(SIZE.length), JSON.parse(String(data))]));

export function resize(db: Session, id: string, size: Size | null): Promise<void> {
  return db.transaction(async (tx) => {
    const count = Number((await lockEntries(tx, [RESIZES])).get(RESIZES)?.data);
    const entries = [{ id: RESIZES, data: String(count + 1), ends_at: null }];
    if (size) entries.push({ id: SIZE + id, data: JSON.stringify(size), ends_at: null });
    else await tx.remove(ENTRIES, [SIZE + id]);
    await putEntries(tx, entries);
    tx.notify('runs');
  });
}

export async function sizes(db: Session): Promise<Map<string, Size>> {
  return byLimit(await db.select(ENTRIES, ['id', 'data'], undefined, sql`and ${startsWith('id', SIZE)}`));
}

/** The sizes that are set for these limits or their families. */
export async function sizesFor(db: Session, limits: readonly Limit[]): Promise<Map<string, Size>> {
  const ids = limits.flatMap(({ id, family }) => (family === undefined ? SIZE + id : [SIZE + id, SIZE + family]));
  return byLimit((await db.lookup(ENTRIES, ['id', 'data'], ids)).values());
}
