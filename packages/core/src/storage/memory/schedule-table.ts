import type {
  Due,
  DueQuery,
  LastRun,
  ScheduleBody,
  ScheduleQuery,
  ScheduleRecord,
} from '../../model/schedules/schedule-record';
import { SortedSet } from './sorted-set';
import { compareText } from './text-order';

type Place = Pick<ScheduleRecord, 'key' | 'nextAt'>;

const NEVER = Number.POSITIVE_INFINITY;
const dueAt = (place: Place): number => place.nextAt ?? NEVER;
const byKey = (a: Place, b: Place): number => compareText(a.key, b.key);
const byDue = (a: Place, b: Place): number => dueAt(a) - dueAt(b) || byKey(a, b);

function overdueAt({ expect, lastSuccessAt }: ScheduleRecord): number {
  return expect ? Math.max(expect.since, lastSuccessAt ?? expect.since) + expect.within : NEVER;
}

/** A row keeps its identity while its record is replaced, so that only the indexes that a change affects are touched. */
interface Row {
  record: ScheduleRecord;
  /** The success that was kept in spite of `forget`. */
  keptRun: string | null;
}

const index = (compare: (a: ScheduleRecord, b: ScheduleRecord) => number): SortedSet<Row> =>
  new SortedSet((a, b) => compare(a.record, b.record));

/** The schedules of one namespace. Records are never changed in place, so callers may keep them. */
export class ScheduleTable {
  readonly #rows = new Map<string, Row>();
  readonly #bySource = { declared: index(byKey), runtime: index(byKey) };
  readonly #due = index(byDue);
  readonly #expected = index((a, b) => overdueAt(a) - overdueAt(b) || byKey(a, b));

  get(key: string): ScheduleRecord | undefined {
    return this.#rows.get(key)?.record;
  }

  write(key: string, revision: string, body: ScheduleBody | null): void {
    const old = this.#rows.get(key);
    if (old) {
      this.#rows.delete(key);
      this.#bySource[old.record.source].delete(old);
      this.#due.delete(old);
      this.#expected.delete(old);
    }
    if (!body) return;
    const { source, definition, paused, cursor, nextAt } = body;
    const expect = body.expect && { since: body.expect.since, within: body.expect.within };
    const last = old?.record.last ?? null;
    const lastSuccessAt = old?.record.lastSuccessAt ?? null;
    const row: Row = {
      record: { key, revision, source, definition, paused, cursor, nextAt, expect, last, lastSuccessAt },
      keptRun: old?.keptRun ?? null,
    };
    this.#rows.set(key, row);
    this.#bySource[source].add(row);
    if (nextAt !== null) this.#due.add(row);
    if (expect) this.#expected.add(row);
  }

  advance(key: string, revision: string, cursor: number, nextAt: number | null): void {
    const row = this.#rows.get(key);
    if (!row) return;
    this.#due.delete(row);
    row.record = { ...row.record, revision, cursor, nextAt };
    if (nextAt !== null) this.#due.add(row);
  }

  recordLast(key: string, last: LastRun): void {
    const row = this.#rows.get(key);
    if (!row) return;
    const expected = row.record.expect !== null && this.#expected.delete(row);
    const lastSuccessAt = last.state === 'succeeded' ? last.finishedAt : row.record.lastSuccessAt;
    row.record = { ...row.record, last, lastSuccessAt };
    if (expected) this.#expected.add(row);
  }

  /** Keeps a run as its schedule's latest success. Returns the id of the run to delete instead, if any. */
  keep(key: string, id: string): string | null {
    const row = this.#rows.get(key);
    if (!row) return id;
    const previous = row.keptRun;
    row.keptRun = id;
    return previous;
  }

  list({ source, overdue, prefix = '', after, limit }: ScheduleQuery, now: number): ScheduleRecord[] {
    const reached = ({ record }: Row): boolean =>
      compareText(record.key, prefix) >= 0 && (after === undefined || compareText(record.key, after) > 0);
    const within = ({ record }: Row): boolean => record.key.startsWith(prefix);
    const rows = overdue
      ? this.#expected
          .leading(({ record }) => overdueAt(record) <= now)
          .filter((row) => reached(row) && within(row) && (!source || row.record.source === source))
      : (source ? [this.#bySource[source]] : Object.values(this.#bySource)).flatMap((keys) =>
          keys.range(reached, within, limit),
        );
    return rows
      .map((row) => row.record)
      .sort(byKey)
      .slice(0, limit);
  }

  due({ until, after, limit }: DueQuery): Due {
    const isDue = (row: Row): boolean => dueAt(row.record) <= until;
    const rows = after
      ? this.#due.range((row) => byDue(row.record, after) > 0, isDue, limit)
      : this.#due.leading(isDue, limit);
    return {
      schedules: rows.map(({ record }) => {
        const { key, revision, source, definition, cursor } = record;
        return { key, revision, source, definition, cursor, nextAt: dueAt(record) };
      }),
      laterAt: this.#due.first((row) => !isDue(row))?.record.nextAt ?? null,
    };
  }
}
