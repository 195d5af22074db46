import type { Change, RunRow } from '@kaal/core/internal';
import { RUNS } from '../format/tables';
import type { Lock } from '../query/dialect';
import type { Session } from '../query/session';
import { type Entry, putEntries } from './entries';
import { giveRounds } from './rounds';
import { columnsFor, RUN_COLUMNS, runOf, type StoredRun } from './run-columns';
import { removeEntries } from './run-entries';
import { Tally } from './tallies';

/** These can be large and no rule looks into them, so unless they are asked for, a mark with the run's id stands in. */
const LARGE = ['payload', 'details', 'errors'] as const;
const SMALL = RUN_COLUMNS.filter((column) => !LARGE.some((large) => large === column));
const UNREAD = '\0unread ';

/** The runs that one transaction changes. It keeps their places, their entries and the queues' tallies in step. */
export class RunTable {
  readonly #tx: Session;
  readonly #foreign: boolean;
  readonly #locked = new Map<string, StoredRun>();
  readonly #tally = new Tally();

  /** @param foreign The transaction is the app's, which must read no lane: a claim gives its fair runs their rounds. */
  constructor(tx: Session, foreign = false) {
    this.#tx = tx;
    this.#foreign = foreign;
  }

  /** The runs that exist among these, in the order given. */
  async lock(ids: readonly string[], { lock = 'wait' as Lock, whole = false } = {}): Promise<RunRow[]> {
    const unknown = ids.filter((id) => !this.#locked.has(id));
    for (const [id, row] of await this.#tx.lookup(RUNS, whole ? RUN_COLUMNS : SMALL, unknown, lock)) {
      if (!whole) for (const column of LARGE) row[column] = UNREAD + id;
      this.#locked.set(id, row);
    }
    return ids.flatMap((id) => this.stored(id) ?? []).map(runOf);
  }

  stored(id: string): StoredRun | undefined {
    return this.#locked.get(id);
  }

  /** Writes the columns that differ. A waiting run is placed anew, as of `now`. */
  async write(changes: readonly Change[], now: number): Promise<void> {
    const tx = this.#tx;
    const asleep = (run: RunRow): boolean => run.runAt > now || (this.#foreign && run.fair !== undefined);
    const rows = changes.flatMap(({ after }) => (after ? columnsFor(after, asleep(after)) : []));
    await giveRounds(tx, rows);
    const added: StoredRun[] = [];
    const updates = new Map<string, Partial<StoredRun>[]>();
    for (const row of rows) {
      const old = this.#locked.get(row.id);
      this.#locked.set(row.id, row);
      this.#tally.count(row, 1);
      if (!old) {
        added.push(row);
        continue;
      }
      this.#tally.count(old, -1);
      const update: Record<string, unknown> = { id: row.id };
      let changed = '';
      for (const column in row) {
        const value = row[column as keyof StoredRun];
        if (value === old[column as keyof StoredRun]) continue;
        update[column] = value;
        changed += `${column} `;
      }
      if (changed === '') continue;
      if (!updates.get(changed)?.push(update)) updates.set(changed, [update]);
    }
    await this.#readMoved([...updates.values()].flat());
    await tx.insert(RUNS, added);
    for (const alike of updates.values()) await tx.update(RUNS, alike);
    await this.#remove(changes.flatMap(({ before, after }) => (before && !after ? before : [])));
  }

  /** Stores what the writes did to the queues' counts, and these entries with it. */
  finish(entries: readonly Entry[] = []): Promise<void> {
    return putEntries(this.#tx, [...entries, ...this.#tally.entries()]);
  }

  /** A run that is merged into another hands on what was never read. */
  async #readMoved(updates: readonly Partial<StoredRun>[]): Promise<void> {
    const moved = updates.flatMap((update) =>
      LARGE.flatMap((column) => {
        const value = update[column];
        return value?.startsWith(UNREAD) ? { update, column, from: value.slice(UNREAD.length) } : [];
      }),
    );
    const sources = await this.#tx.lookup(
      RUNS,
      LARGE,
      moved.map(({ from }) => from),
    );
    for (const { update, column, from } of moved) update[column] = sources.get(from)?.[column] ?? null;
  }

  async #remove(runs: readonly RunRow[]): Promise<void> {
    for (const { id } of runs) {
      const old = this.#locked.get(id);
      if (old) this.#tally.count(old, -1);
      this.#locked.delete(id);
    }
    await this.#tx.remove(
      RUNS,
      runs.map(({ id }) => id),
    );
    await removeEntries(
      this.#tx,
      runs.flatMap(({ id, attached }) => (attached ? id : [])),
    );
  }
}
