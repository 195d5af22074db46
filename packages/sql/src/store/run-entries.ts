import type { EntryKey } from '@kaal/core/internal';
import { ENTRIES } from '../format/tables';
import type { Session } from '../query/session';
import { sql } from '../query/sql';

const RUN = 'run/';
const MOST = 2 ** 31 - 1;

/** Reports sort after all other names, as no other begins with `~`. */
export const runEntryId = ({ run, name }: EntryKey): string => `${RUN}${run}/${name}`;

function keyOf(id: string): EntryKey {
  const slash = id.indexOf('/', RUN.length);
  return { run: id.slice(RUN.length, slash), name: id.slice(slash + 1) };
}

function within<C extends 'id' | 'data'>(db: Session, columns: C[], ranges: { low: string; high: string }[]) {
  return db.each(
    ENTRIES,
    columns,
    undefined,
    ranges,
    (given) => sql`and id >= ${given('low')} and id < ${given('high')} order by id ${db.dialect.limit(MOST)}`,
  );
}

const namesBelow = (run: string, name: string) => ({
  low: runEntryId({ run, name: '' }),
  high: runEntryId({ run, name }),
});

export async function entriesByKey(db: Session, keys: readonly EntryKey[]): Promise<(EntryKey & { data: string })[]> {
  const found = await db.lookup(ENTRIES, ['data'], keys.map(runEntryId));
  return Array.from(found, ([id, { data }]) => ({ ...keyOf(id), data: String(data) }));
}

export async function readEntries(
  db: Session,
  ids: readonly string[],
  names?: readonly string[],
): Promise<Map<string, Map<string, string>>> {
  const found = names
    ? await entriesByKey(
        db,
        ids.flatMap((run) => names.map((name) => ({ run, name }))),
      )
    : (
        await within(
          db,
          ['id', 'data'],
          ids.map((run) => namesBelow(run, '~')),
        )
      ).map(({ id, data }) => ({ ...keyOf(id), data: String(data) }));
  const entries = new Map<string, Map<string, string>>();
  for (const { run, name, data } of found) entries.set(run, (entries.get(run) ?? new Map()).set(name, data));
  return entries;
}

export async function readReports(db: Session, run: string, group: string): Promise<Map<number, string>> {
  const start = runEntryId({ run, name: `~${group}` });
  const found = await within(db, ['id', 'data'], [{ low: `${start}/`, high: `${start}0` }]);
  return new Map(found.map(({ id, data }) => [Number(id.slice(start.length + 1)), String(data)]));
}

/** The runs are locked, and whatever writes their entries locks them first. */
export async function removeEntries(tx: Session, runs: readonly string[]): Promise<void> {
  const found = await within(
    tx,
    ['id'],
    runs.map((run) => namesBelow(run, '\x7f')),
  );
  await tx.remove(
    ENTRIES,
    found.map(({ id }) => id),
  );
}
