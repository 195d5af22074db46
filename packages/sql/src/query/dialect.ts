import type { RawRow, Statement } from '../drivers/driver';
import type { Index, Table } from '../format/tables';
import { SQL, sql } from './sql';

export type Value = string | number | null;

/** The values of some rows, by column. Every column has one for each row. */
export type Columns = ReadonlyMap<string, readonly Value[]>;

/** `skip` leaves out the rows that another transaction has locked. */
export type Lock = 'none' | 'wait' | 'skip';

/** What an insert does to a row that has its key: leaves it, leaves and locks it, or replaces it. */
export type Conflict = 'leave' | 'lock' | 'replace';

/** The conditions, order and limit of a read, in terms of one given row's values. */
export type Probe = (given: (column: string) => SQL) => SQL;

/**
 * What differs between the databases. Statements that take keys must reach each row through the primary key, in the
 * order given, whatever the statistics say: a scan would be slow, and on MySQL would wait for rows that it only passes.
 */
export interface Dialect {
  render(query: SQL): Statement;
  /** The database's clock, in Unix milliseconds. */
  readonly now: SQL;
  /** The same in microseconds, if it is that fine. */
  readonly micros?: SQL;
  name(table: Table): SQL;
  /** `<table> where <in the namespace>`, to be read through this index, or else the primary key. */
  scan(table: Table, namespace: string, index?: Index): SQL;
  limit(count: number): SQL;
  among(expression: SQL, values: readonly string[]): SQL;
  /** Whether the columns come after these values, in a form that an index on them can start from. */
  after(place: readonly (readonly [column: string, value: string | number])[]): SQL;
  /**
   * These columns as one JSON array, where drivers spend more on each field of a reply than the database does on a row.
   * `lookup` and `each` then give their rows so too.
   */
  packed?(columns: readonly string[]): SQL;
  lookup(table: Table, namespace: string, keys: readonly string[], columns: readonly string[], lock: Lock): SQL;
  /** The rows that `probe` finds for each given row, in any order. It follows the `scan`. */
  each(table: Table, scan: SQL, given: Columns, columns: readonly string[], probe: Probe): SQL;
  insert(table: Table, namespace: string, columns: Columns, conflict: Conflict): SQL;
  /** `columns` includes the key. The caller has locked the rows. */
  update(table: Table, namespace: string, columns: Columns): SQL;
  /** The caller has locked the rows, unless they are never updated. */
  remove(table: Table, namespace: string, keys: readonly string[]): SQL;
  /** The same dialect, whose inserts and updates reach no row of the namespace unless this entry exists. */
  witnessed?(entry: string): Dialect;
  /** Lists the columns of the format table: none if it is absent. */
  readonly formatColumns: SQL;
  /** Whether the error says that a table or a column does not exist. */
  isUndefined(error: unknown): boolean;
  /** The statements that lead to this format from any earlier one, or from nothing. They can be repeated without harm. */
  readonly migrations: readonly string[];
  /** Runs first in the transaction that migrates. */
  beforeMigrating?(tx: { query(query: SQL): Promise<RawRow[]> }): Promise<void>;
  /** How notifications reach other processes, where they can. */
  readonly broadcast?: { channel(namespace: string): string; send(namespace: string, payload: string): SQL };
}

/** The dialect for the place where the tables turned out to be. */
export interface Located {
  readonly dialect: Dialect;
  readonly warnings: readonly string[];
}

/** An open range needs a lower bound, or MySQL may read the index's nulls on the way to it. */
export const EARLIEST: number = Number.MIN_SAFE_INTEGER;

/** Whole numbers and nulls are written out. For each string, `write` gives a placeholder or a literal. */
export function render(query: SQL, write: (text: string, params: string[]) => string): Statement {
  const params: string[] = [];
  let text = '';
  const add = (part: unknown): void => {
    if (part instanceof SQL) {
      part.texts.forEach((piece, at) => {
        text += piece;
        add(part.values[at]);
      });
      part.appended.forEach(add);
    } else if (part !== undefined) text += typeof part === 'string' ? write(part, params) : numeral(part);
  };
  add(query);
  return { text, params };
}

export function numeral(value: unknown): string {
  if (value === null || Number.isSafeInteger(value)) return String(value);
  throw new RangeError(`Expected a whole number, but got ${String(value)}.`);
}

export const list = (parts: readonly (SQL | string)[]): SQL =>
  parts.every((part) => typeof part === 'string')
    ? sql.raw(parts.join(', '))
    : sql.join(
        parts.map((part) => (typeof part === 'string' ? sql.raw(part) : part)),
        ', ',
      );

export function isUniform(values: readonly Value[]): boolean {
  const first = values[0];
  for (let at = 1; at < values.length; at++) if (values[at] !== first) return false;
  return true;
}

/** The assignments that replace a row with the one that an insert proposed. */
export const replacing = (table: Table, columns: Columns, proposed: (column: string) => string): string =>
  [...columns.keys()].flatMap((column) => (column === table.key ? [] : `${column} = ${proposed(column)}`)).join(', ');

/** `Dialect.after` by a comparison of rows. */
export const rowAfter: Dialect['after'] = (place) =>
  sql`(${list(place.map(([column]) => column))}) > (${list(place.map(([, value]) => sql`${value}`))})`;
