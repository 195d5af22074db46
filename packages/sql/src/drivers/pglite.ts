import { type Driver, type Execute, has, ignore, type RawRow } from './driver';
import { inspectPostgres } from './postgres-server';

export interface PgliteQueries {
  query(text: string, params: string[], options: object): Promise<{ rows: RawRow[] }>;
}

export interface Pglite extends PgliteQueries {
  transaction<T>(work: (tx: PgliteQueries) => Promise<T>): Promise<T>;
  listen(channel: string, listener: (payload: string) => void): Promise<() => Promise<void>>;
}

export const isPglite = (value: unknown): boolean => has(value, 'query', 'exec', 'transaction', 'listen');
export const isPgliteTransaction = (value: unknown): boolean => has(value, 'query', 'exec', 'sql', 'rollback');

/** Leaves bigint, integer and text values as text, whatever parsers the app has set. */
const options = { rowMode: 'array', parsers: { 20: String, 23: String, 25: String } };

export const executeOnPglite =
  (client: PgliteQueries): Execute =>
  async ({ text, params }) =>
    (await client.query(text, params, options)).rows;

/** PGlite has one connection, and itself keeps every other statement out of a `transaction()`. */
export function pgliteDriver(client: Pglite): Driver {
  // It answers within one turn of the event loop, so a busy worker would otherwise starve timers and I/O.
  const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
  const execute: Execute = (statement) => nextTurn().then(() => executeOnPglite(client)(statement));
  return {
    execute,
    transaction: (work) => nextTurn().then(() => client.transaction((tx) => work(executeOnPglite(tx)))),
    inspect: () => inspectPostgres(execute),
    async listen(channel, listener) {
      const unlisten = await client.listen(channel, listener).catch(ignore);
      return async () => unlisten?.().catch(ignore);
    },
    close: async () => undefined,
  };
}
