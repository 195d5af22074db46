import { type Index, isNullable, type Table } from './tables';

/** The SQL type that a dialect gives each column of a table, and `namespace`. */
export type TypeOf = (table: Table, column: string) => string;

export const allColumns = (table: Table): string[] => ['namespace', ...Object.keys(table.columns)];

/** The condition of a partial index, if it has one. */
export function predicateOf(table: Table, { columns: [first], where }: Index): string | undefined {
  return isNullable(table, first) ? [`${first} is not null`, ...(where ? [where] : [])].join(' and ') : where;
}

export const columnDefinition = (table: Table, column: string, typeOf: TypeOf): string =>
  `${column} ${typeOf(table, column)}${isNullable(table, column) ? '' : ' not null'}`;

/** What stands between the brackets of a `create table`. */
export function tableBody(table: Table, typeOf: TypeOf, more: readonly string[] = []): string {
  const columns = allColumns(table).map((column) => columnDefinition(table, column, typeOf));
  return `(\n  ${[...columns, `primary key (namespace, ${table.key})`, ...more].join(',\n  ')}\n)`;
}

/** Kaal's tables as Drizzle has them. Their columns are Kaal's own, and may change with the format version. */
export type KaalTables<T> = Readonly<
  Record<'kaalSchedules' | 'kaalRuns' | 'kaalEntries' | 'kaalPausedQueues' | 'kaalFormat', T>
>;

/** Some of a Drizzle table's columns, in the form that its keys and indexes take. */
export const pick = <T>(columns: Readonly<Record<string, T>>, names: readonly string[]): [T, ...T[]] =>
  names.map((name) => columns[name]) as [T, ...T[]];
