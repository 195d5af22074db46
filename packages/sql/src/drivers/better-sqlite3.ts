import { type Driver, type Execute, has, type RawRow } from './driver';
import { HandleInUse, inOwnTurn, inspectSqlite } from './sqlite-file';

interface Prepared {
  readonly reader: boolean;
  raw(): Prepared;
  all(params: string[]): RawRow[];
  run(params: string[]): unknown;
}

export interface BetterSqlite3 {
  readonly inTransaction: boolean;
  prepare(text: string): Prepared;
  exec(text: string): unknown;
  pragma(text: string, options: { simple: true }): unknown;
  close(): unknown;
}

export const isBetterSqlite3 = (value: unknown): boolean => has(value, 'prepare', 'pragma', 'exec');

export function betterSqlite3Driver(handle: BetterSqlite3, timeout: number): Driver {
  const direct: Execute = async ({ text, params }) => {
    const prepared = handle.prepare(text);
    if (prepared.reader) return prepared.raw().all(params);
    prepared.run(params);
    return [];
  };

  /** Even a read waits for the app's transaction: it would see what may yet be rolled back. */
  function borrow<T>(work: () => Promise<T>): Promise<T> {
    return inOwnTurn(timeout, async () => {
      if (handle.inTransaction) throw new HandleInUse();
      // SQLite's own wait for a lock would block the event loop.
      const patience = Number(handle.pragma('busy_timeout', { simple: true }));
      handle.exec('pragma busy_timeout = 0');
      try {
        return await work();
      } finally {
        if (handle.inTransaction) handle.exec('rollback');
        handle.exec(`pragma busy_timeout = ${patience}`);
      }
    });
  }

  const execute: Execute = (statement) => borrow(() => direct(statement));
  return {
    execute,
    transaction: (work) =>
      borrow(async () => {
        handle.exec('begin immediate');
        const result = await work(direct);
        handle.exec('commit');
        return result;
      }),
    inspect: () => inspectSqlite(execute),
    close: async () => undefined,
  };
}
