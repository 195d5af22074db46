import { randomUUID } from 'node:crypto';
import { ENTRIES } from '../format/tables';
import type { Session } from '../query/session';
import { type SQL, sql } from '../query/sql';
import type { Entry } from './entries';
import { startsWith } from './read-schedules';
import type { StoredRun } from './run-columns';

const TALLY = 'tally/';
export const IS_TALLY: SQL = startsWith('id', TALLY);
export const newTallyId = (): string => TALLY + randomUUID();

/** Fewer than this are left as they are. */
export const WORTH_FOLDING = 32;
const FOLD_BATCH = 2000;
const CALLS_BETWEEN_FOLDS = 200;

type Counts = [queue: string, awake: number, asleep: number];

/**
 * How many runs wait in each queue, apart by whether they have a `wake_at`. Each transaction stores what it changed as
 * an entry of its own, so that none waits for another. The counts are the sum of those entries.
 */
export class Tally {
  readonly #counts = new Map<string, Counts>();

  add(queue: string, awake: number, asleep: number): void {
    const [, ...sums] = this.#counts.get(queue) ?? [queue, 0, 0];
    this.#counts.set(queue, [queue, sums[0] + awake, sums[1] + asleep]);
  }

  /** A run that format 1 left waiting has not been counted. */
  count({ queue, state, round, wake_at }: StoredRun, sign: 1 | -1): void {
    if (state === 'waiting' && round !== null)
      this.add(queue, wake_at === null ? sign : 0, wake_at === null ? 0 : sign);
  }

  addEntry(data: unknown, sign = 1): void {
    for (const [queue, awake, asleep] of JSON.parse(String(data)) as Counts[])
      this.add(queue, sign * awake, sign * asleep);
  }

  counts(): Counts[] {
    return [...this.#counts.values()].filter(([, awake, asleep]) => awake !== 0 || asleep !== 0);
  }

  entries(): Entry[] {
    const counts = this.counts();
    return counts.length === 0 ? [] : [{ id: newTallyId(), data: JSON.stringify(counts), ends_at: null }];
  }
}

/** Replaces the entries with their sum. */
export async function foldTallies(db: Session): Promise<void> {
  for (let folded = FOLD_BATCH; folded === FOLD_BATCH; ) {
    const found = await db.select(
      ENTRIES,
      ['id'],
      undefined,
      sql`and ${IS_TALLY} order by id ${db.dialect.limit(FOLD_BATCH)}`,
    );
    if (found.length < WORTH_FOLDING) return;
    folded = await db.transaction(async (tx) => {
      const locked = await tx.lookup(
        ENTRIES,
        ['data'],
        found.map(({ id }) => id),
        'skip',
      );
      const sum = new Tally();
      for (const { data } of locked.values()) sum.addEntry(data);
      await tx.remove(ENTRIES, locked.keys());
      await tx.insert(ENTRIES, sum.entries());
      return locked.size;
    });
  }
}

/** For a store to call before each call that may leave an entry. */
export function foldNowAndThen(): (db: Session) => Promise<void> | undefined {
  let calls = 0;
  return (db) => (++calls % CALLS_BETWEEN_FOLDS === 0 ? foldTallies(db) : undefined);
}
