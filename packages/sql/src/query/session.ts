import type { Notification } from '@kaal/core/backend';
import type { Driver, Execute, RawRow, Statement } from '../drivers/driver';
import { type ColumnOf, type Index, isInteger, type RowOf, type Table } from '../format/tables';
import { type Columns, type Conflict, type Dialect, type Lock, list, type Probe, type Value } from './dialect';
import { type SQL, sql } from './sql';

/** What the sessions of one store share. */
export interface Scope {
  readonly dialect: Dialect;
  readonly namespace: string;
  /** Marks this backend's broadcasts, which its own subscribers do not need. */
  readonly origin: string;
  /** Tells the subscribers in this process. */
  announce(notification: Notification): void;
}

/** Keeps a statement within MariaDB's default packet of 16 MiB, at six bytes for a character at worst. */
const MOST_CHARACTERS = 1_500_000;
const MOST_ROWS = 1000;

export const textOf = (value: unknown): string | null => (value === null ? null : String(value));
export const numberOf = (value: unknown): number | null =>
  value === null || typeof value === 'number' ? value : Number(String(value));

/** Reads these columns from each row, starting at `offset`. Each row also gets the fields of `same`. */
export function decode<T extends Table, C extends ColumnOf<T>, Same extends Fields = Record<never, Value>>(
  table: T,
  columns: readonly C[],
  rows: readonly RawRow[],
  offset = 0,
  same?: Same,
): (Pick<RowOf<T>, C> & Same)[] {
  if (rows.length === 0) return [];
  const readers = columns.map((column) => (isInteger(table, column) ? numberOf : textOf));
  // An object that is given many fields one by one becomes a slow dictionary, and a copy of a parsed one does not.
  const blank = JSON.parse(JSON.stringify({ ...Object.fromEntries(columns.map((column) => [column, null])), ...same }));
  return rows.map((raw) => {
    const row: Record<string, Value> = { ...blank };
    readers.forEach((read, at) => {
      const value = raw[at + offset];
      if (value !== null) row[columns[at] as C] = read(value);
    });
    return row as Pick<RowOf<T>, C> & Same;
  });
}

type Fields = Readonly<Record<string, Value | undefined>>;

/** The columns are the fields of the first row. */
export function transpose(rows: readonly Fields[]): Columns {
  const names = Object.keys(rows[0] ?? {});
  const columns = names.map(() => new Array<Value>(rows.length).fill(null));
  rows.forEach((row, index) => {
    let at = 0;
    // To walk a row's fields takes a fraction of the time of looking each one up.
    for (const name in row) {
      const column = columns[names[at] === name ? at : names.indexOf(name)];
      if (column) column[index] = row[name] ?? null;
      at++;
    }
  });
  return new Map(names.map((name, at) => [name, columns[at] ?? []]));
}

function* batches(rows: readonly Fields[]): Generator<Columns> {
  let start = 0;
  let characters = 0;
  for (const [at, row] of rows.entries()) {
    let size = 0;
    for (const field in row) {
      const value = row[field];
      size += typeof value === 'string' ? value.length : 4;
    }
    if (at > start && (characters + size > MOST_CHARACTERS || at - start >= MOST_ROWS)) {
      yield transpose(rows.slice(start, at));
      start = at;
      characters = 0;
    }
    characters += size;
  }
  if (start < rows.length) yield transpose(rows.slice(start));
}

/** Sorted, so that transactions take their locks in one order. */
function* keyBatches(keys: Iterable<string>): Generator<string[]> {
  const sorted = [...new Set(keys)].sort();
  for (let at = 0; at < sorted.length; at += MOST_ROWS) yield sorted.slice(at, at + MOST_ROWS);
}

/** The rows of one namespace, inside a transaction or outside any. */
export class Session {
  readonly scope: Scope;
  readonly #execute: Execute;
  readonly #driver: Driver | undefined;
  readonly #notifications = new Set<Notification>();

  /** Given a driver, it is outside any transaction. */
  constructor(scope: Scope, through: Driver | Execute) {
    this.scope = scope;
    this.#driver = typeof through === 'function' ? undefined : through;
    this.#execute = typeof through === 'function' ? through : through.execute;
  }

  get dialect(): Dialect {
    return this.scope.dialect;
  }

  query(query: SQL): Promise<RawRow[]> {
    return this.#execute(this.dialect.render(query));
  }

  /** For a statement whose text does not change with its values. */
  frequent(query: SQL | Statement): Promise<RawRow[]> {
    const { text, params } = 'text' in query ? query : this.dialect.render(query);
    return this.#execute({ text, params, frequent: true });
  }

  /** `work` may be run again from the start. Its notifications are sent if it commits. */
  async transaction<T>(work: (tx: Session) => Promise<T>): Promise<T> {
    if (!this.#driver) return work(this);
    const { broadcast } = this.dialect;
    const [result, notifications] = await this.#driver.transaction(async (execute) => {
      const tx = new Session(this.scope, execute);
      const value = await work(tx);
      for (const notification of broadcast ? tx.#notifications : [])
        await tx.query(sql`select ${tx.send(notification)}`);
      return [value, tx.#notifications] as const;
    });
    for (const notification of notifications) this.scope.announce(notification);
    return result;
  }

  notify(notification: Notification): void {
    this.#notifications.add(notification);
  }

  /** An expression that tells other processes. */
  send(notification: Notification): SQL {
    return this.dialect.broadcast?.send(this.scope.namespace, `${notification} ${this.scope.origin}`) ?? sql`null`;
  }

  async now(): Promise<number> {
    const [row] = await this.query(sql`select ${this.dialect.now}`);
    return Number(numberOf(row?.[0]));
  }

  /** `<table> where <in the namespace>`, for more conditions to follow. */
  scan(table: Table, index?: Index): SQL {
    return this.dialect.scan(table, this.scope.namespace, index);
  }

  /** `rest` follows the namespace's condition, so it starts with `and` or `order by`. */
  async select<T extends Table, C extends ColumnOf<T>>(
    table: T,
    columns: readonly C[],
    index: Index | undefined,
    rest: SQL,
  ): Promise<Pick<RowOf<T>, C>[]> {
    const selected = this.dialect.packed?.(columns) ?? list(columns);
    return this.#read(table, columns, sql`select ${selected} from ${this.scan(table, index)} ${rest}`);
  }

  /** The rows that exist among these keys, by key. */
  async lookup<T extends Table, C extends ColumnOf<T>>(
    table: T,
    columns: readonly C[],
    keys: Iterable<string>,
    lock: Lock = 'none',
  ): Promise<Map<string, Pick<RowOf<T>, C>>> {
    const found = new Map<string, Pick<RowOf<T>, C>>();
    const selected = [...new Set([table.key, ...columns])] as C[];
    for (const batch of keyBatches(keys)) {
      const query = this.dialect.lookup(table, this.scope.namespace, batch, selected, lock);
      for (const row of await this.#read(table, selected, query)) found.set(String(row[table.key as C]), row);
    }
    return found;
  }

  /** What `probe` finds for each of the given rows, in any order. Neighbours in pairs are read in one statement. */
  async each<T extends Table, C extends ColumnOf<T>>(
    table: T,
    columns: readonly C[],
    index: Index | undefined,
    given: readonly Fields[],
    probe: Probe,
  ): Promise<Pick<RowOf<T>, C>[]> {
    const found: Pick<RowOf<T>, C>[][] = [];
    for (let at = 0; at < given.length; at += MOST_ROWS) {
      const batch = transpose(given.slice(at, at + MOST_ROWS));
      const query = this.dialect.each(table, this.scan(table, index), batch, columns, probe);
      found.push(await this.#read(table, columns, query));
    }
    return found.flat();
  }

  async #read<T extends Table, C extends ColumnOf<T>>(table: T, columns: readonly C[], query: SQL) {
    const rows = await this.query(query);
    return decode(table, columns, this.dialect.packed ? rows.map((row) => JSON.parse(String(row[0]))) : rows);
  }

  async insert<T extends Table>(
    table: T,
    rows: readonly Partial<RowOf<T>>[],
    conflict: Conflict = 'leave',
  ): Promise<void> {
    for (const columns of batches(rows as readonly Fields[])) {
      await this.query(this.dialect.insert(table, this.scope.namespace, columns, conflict));
    }
  }

  /** Each row has its key and the same fields as the first, and is locked already. */
  async update<T extends Table>(table: T, rows: readonly Partial<RowOf<T>>[]): Promise<void> {
    for (const columns of batches(rows as readonly Fields[])) {
      await this.query(this.dialect.update(table, this.scope.namespace, columns));
    }
  }

  async remove(table: Table, keys: Iterable<string>): Promise<void> {
    for (const batch of keyBatches(keys)) await this.query(this.dialect.remove(table, this.scope.namespace, batch));
  }
}
