import { RUNS } from '../format/tables';
import type { Session } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { type Admission, CANDIDATE_COLUMNS, type Candidate } from './admission';

export const LONGEST_PAGE = 1000;
/** How many runs of each of several lanes are read before it is known whether any can be taken. */
const GLANCE = 16;
const MOST_EXCLUSIONS = 200;
const IN_ORDER = sql`order by priority, round, run_at, id`;

const byDue = (a: Candidate, b: Candidate): number =>
  a.priority - b.priority || a.run_at - b.run_at || (a.id < b.id ? -1 : 1);

/** The order within a lane. */
export const byPlace = (a: Candidate, b: Candidate): number =>
  a.priority - b.priority || Number(a.round) - Number(b.round) || byDue(a, b);

/** The first runs of each of these lanes or gates, in their order. */
export async function fronts(db: Session, lanes: readonly string[], size: number, only?: SQL): Promise<Candidate[]> {
  const found = await db.each(
    RUNS,
    CANDIDATE_COLUMNS,
    RUNS.indexes.ready,
    lanes.map((lane) => ({ lane })),
    (given) => sql`and lane = ${given('lane')} ${only} ${IN_ORDER} ${db.dialect.limit(size)}`,
  );
  return found.sort(byPlace);
}

interface Cursor {
  readonly lane: string;
  /** What was read and not yet given out, last first. */
  ahead: Candidate[];
  /** Where to read on from, unless the lane has ended. */
  last: Candidate | undefined;
  size: number;
}

/** Reads the lanes of one queue as one list, without locks. The first run of each competes by priority and time. */
export class LaneReader {
  readonly #db: Session;
  readonly #admission: Admission;
  readonly #lanes: readonly string[];
  #cursors: Cursor[] = [];

  constructor(db: Session, lanes: readonly string[], admission: Admission) {
    this.#db = db;
    this.#lanes = lanes;
    this.#admission = admission;
  }

  /** Comes before any page. Resolves to the first run of each lane. */
  async open(): Promise<Candidate[]> {
    const size = Math.min(this.#lanes.length === 1 ? LONGEST_PAGE : GLANCE, this.#admission.room);
    const lanes = new Map(this.#lanes.map((lane): [string, Candidate[]] => [lane, []]));
    for (const run of await fronts(this.#db, this.#lanes, size, this.#due)) lanes.get(String(run.lane))?.push(run);
    this.#cursors = Array.from(lanes, ([lane, runs]) => ({ lane, size, last: runs[size - 1], ahead: runs.reverse() }));
    return this.#cursors.flatMap(({ ahead }) => ahead.slice(-1));
  }

  /** The next runs, from lanes that are not `closed`. Fewer than `size` means that there are no more. */
  async page(size: number, closed: (lane: string) => boolean): Promise<Candidate[]> {
    const cursors = this.#cursors.filter(({ lane }) => !closed(lane));
    const share = Math.min(size, Math.ceil((2 * size) / cursors.length));
    const page: Candidate[] = [];
    while (page.length < size) {
      let best: Candidate[] | undefined;
      for (const cursor of cursors) {
        if (cursor.ahead.length === 0 && cursor.last) await this.#readOn(cursor, cursor.last, share);
        const [first, rival] = [cursor.ahead.at(-1), best?.at(-1)];
        if (first && (!rival || byDue(first, rival) < 0)) best = cursor.ahead;
      }
      const next = best?.pop();
      if (!next) break;
      page.push(next);
    }
    return page;
  }

  /** The clock may have been set back. The sum keeps `run_at` from being tried as a bound of the index. */
  get #due(): SQL {
    return sql`and run_at + 0 <= ${this.#db.dialect.now}`;
  }

  async #readOn(cursor: Cursor, { priority, round, run_at, id }: Candidate, least: number): Promise<void> {
    const { dialect } = this.#db;
    const keys = [...this.#admission.fullKeys].slice(-MOST_EXCLUSIONS);
    cursor.size = Math.min(Math.max(cursor.size * 4, least), LONGEST_PAGE);
    const runs = await this.#db.select(
      RUNS,
      CANDIDATE_COLUMNS,
      RUNS.indexes.ready,
      sql`and lane = ${cursor.lane} and ${dialect.after(Object.entries({ priority, round: Number(round), run_at, id }))} ${this.#due}
        ${keys.length > 0 ? sql`and (schedule_key is null or not (${dialect.among(sql`schedule_key`, keys)}))` : undefined}
        ${IN_ORDER} ${dialect.limit(cursor.size)}`,
    );
    cursor.last = runs[cursor.size - 1];
    cursor.ahead = runs.reverse();
  }
}
