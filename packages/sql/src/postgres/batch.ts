import { type Columns, isUniform, list, numeral, type Value } from '../query/dialect';
import { type SQL, sql } from '../query/sql';

export const NOW: SQL = sql.raw('floor(extract(epoch from statement_timestamp()) * 1000)::bigint');
export const MICROS: SQL = sql.raw('floor(extract(epoch from statement_timestamp()) * 1000000)::bigint');

const SPECIAL = /["\\]/g;

const element = (value: Value): string =>
  typeof value === 'string' ? `"${value.replace(SPECIAL, '\\$&')}"` : numeral(value);

/** JSON quotes as an array does, but for the control characters and lone surrogates that it gives an escape. */
function elements(values: readonly Value[]): string {
  const json = typeof values[0] === 'string' ? JSON.stringify(values) : undefined;
  return json === undefined || /\\[^"\\]/.test(json) ? values.map(element).join(',') : json.slice(1, -1);
}

/**
 * An array as one text parameter, which no driver's serializers touch. The subquery hides its length, so the planner
 * expects few rows and reaches for an index, where it would otherwise scan a table that is only moderately large.
 */
export function array(values: readonly Value[], type: 'text' | 'bigint'): SQL {
  const cast = sql.raw(`::${type}[]`);
  return sql`(select ${`{${elements(values)}}`}${cast})${cast}`;
}

/** A number as a parameter, which leaves the statement's text the same for any value. */
export const integer = (value: number): SQL => sql`(select ${numeral(value)}::bigint)`;

/** The planner takes a limit that it cannot see for a tenth of the rows, and so prefers a plan that starts at once. */
export const hiddenLimit = (count: number): SQL => sql`limit ${integer(count)}`;

/** One value of each item, or just the one if they all have the same. It cannot be the first column of a `batch`. */
export function column<T>(items: readonly T[], read: (item: T) => Value): Value[] {
  const first = items.slice(0, 1).map(read);
  for (const item of items) if (read(item) !== first[0]) return items.map(read);
  return first;
}

/**
 * Rows as a subquery with these columns, which the planner takes for a single row. A column that does not vary is sent
 * once. `position` names one more column, which counts the rows from 1.
 */
export function batch(columns: Columns, isInteger: (name: string) => boolean, position?: string): SQL {
  const typeOf = (name: string): 'text' | 'bigint' => (isInteger(name) ? 'bigint' : 'text');
  const varying = new Map([...columns].filter(([, values], at) => at === 0 || !isUniform(values)));
  const selected = Array.from(columns, ([name, [first]]) =>
    varying.has(name)
      ? name
      : sql`(${typeof first === 'number' ? integer(first) : first})::${sql.raw(`${typeOf(name)} as ${name}`)}`,
  );
  const arrays = Array.from(varying, ([name, values]) => array(values, typeOf(name)));
  const [first = []] = varying.values();
  const counted = position === undefined ? [] : [position];
  return sql`(select ${list([...selected, ...counted])} from unnest(${list(arrays)})
    ${position === undefined ? undefined : sql`with ordinality`} as sent(${list([...varying.keys(), ...counted])})
    ${hiddenLimit(first.length)})`;
}
