import { type Index, RUNS } from '../format/tables';
import type { Session } from '../query/session';
import { type SQL, sql } from '../query/sql';

/** A step reads this many entries, so that values with few runs do not take a statement each. */
export const STEP = 16;

/** The first values of an index's first column, or those after one. */
export function step(db: Session, index: Index, after?: string): SQL {
  const column = sql.raw(index.columns[0]);
  const start = after === undefined ? sql`>= ${''}` : sql`> ${after}`;
  return sql`select ${column} from ${db.scan(RUNS, index)} and ${column} ${start} order by ${column} limit ${STEP}`;
}

/** The values of an index's first column, in order, whatever the number of runs. After each, it goes on from `skip`. */
export async function distinct(
  db: Session,
  index: Index,
  after?: string,
  skip = (value: string): string => value,
): Promise<string[]> {
  const values = new Set<string>();
  for (let from = after; ; ) {
    const page = (await db.query(step(db, index, from))).map((row) => String(row[0]));
    for (const value of page) values.add(value);
    if (page.length < STEP) return [...values];
    from = skip(String(page.at(-1)));
  }
}
