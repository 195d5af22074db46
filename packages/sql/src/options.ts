import { type Duration, KaalError } from '@kaal/core';
import { show } from '@kaal/core/internal';
import type { Adapter } from './drivers/driver';

export interface SqlBackendOptions {
  /** The dialect, where it cannot be inferred: for a wrapped pool, or the bare path of a SQLite file. */
  adapter?: 'sqlite' | 'postgres' | 'mysql' | undefined;
  /** The PostgreSQL schema for Kaal's tables, made if it is absent. Default: the connection's `search_path`. */
  schema?: string | undefined;
  /** `false` checks the tables at start, and leaves changing them to you or to `kaal migrate`. Default: `true`. */
  migrate?: boolean | undefined;
  /**
   * How often a started node looks for runs from other processes on MySQL, on SQLite and behind a pooler, where no
   * notification comes. `false` leaves it to `tickInterval`. Default: `'250ms'`.
   */
  pollInterval?: Duration | false | undefined;
}

const ADAPTERS: readonly unknown[] = ['sqlite', 'postgres', 'mysql'];
/** PostgreSQL would silently cut a longer name. */
const LONGEST_SCHEMA = 63;

const invalid = (message: string): KaalError => new KaalError('INVALID_OPTION', message);

export function checkNames(options: unknown, known: readonly string[], caller: string): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw invalid(`The options of ${caller} must be an object, not ${show(options)}.`);
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const near = known.find((name) => name.startsWith(unknown.slice(0, 3).toLowerCase()));
  const advice = near ? `Did you mean '${near}'?` : `It takes ${known.map((name) => `'${name}'`).join(', ')}.`;
  throw invalid(`Unknown option ${show(unknown)} for ${caller}. ${advice}`);
}

export function checkAdapter(adapter: unknown): void {
  if (!ADAPTERS.includes(adapter))
    throw invalid(`'adapter' must be 'sqlite', 'postgres' or 'mysql', not ${show(adapter)}.`);
}

export function checkSchema(schema: unknown, adapter: Adapter): void {
  if (schema === undefined) return;
  if (adapter !== 'postgres') {
    throw invalid(`'schema' is for PostgreSQL only. On ${adapter}, give Kaal a database of its own instead.`);
  }
  if (typeof schema !== 'string' || !/^[^\p{Cc}"]+$/u.test(schema) || Buffer.byteLength(schema) > LONGEST_SCHEMA) {
    throw invalid(
      `'schema' must be a name of 1 to ${LONGEST_SCHEMA} bytes with no double quote or control character, not ${show(schema)}.`,
    );
  }
}
