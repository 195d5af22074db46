import { KaalError } from '@kaal/core';
import type { BetterSqlite3 } from './better-sqlite3';
import { has, type RawRow } from './driver';

/** node:sqlite's `DatabaseSync`. */
export interface NodeSqlite {
  readonly isTransaction?: boolean;
  prepare(text: string): {
    setReturnArrays(enabled: boolean): void;
    all(...params: string[]): RawRow[];
  };
  exec(text: string): unknown;
  location?(): string | null;
  close(): unknown;
}

export const isNodeSqlite = (value: unknown): boolean => has(value, 'prepare', 'exec', 'open', 'createSession');

/** Gives the handle the shape of better-sqlite3's, which works the same way. */
export function asBetterSqlite3(handle: NodeSqlite): BetterSqlite3 {
  if (!has(handle, 'location'))
    throw new KaalError('UNSUPPORTED', 'Kaal needs the node:sqlite of Node 22.16 or later.');
  const rowsOf = (text: string, params: string[]): RawRow[] => {
    const statement = handle.prepare(text);
    statement.setReturnArrays(true);
    return statement.all(...params);
  };
  return {
    get inTransaction() {
      return handle.isTransaction === true;
    },
    prepare(text) {
      const all = (params: string[]): RawRow[] => rowsOf(text, params);
      const prepared = { reader: true, raw: () => prepared, all, run: all };
      return prepared;
    },
    exec: (text) => handle.exec(text),
    pragma: (text) => rowsOf(`pragma ${text}`, [])[0]?.[0],
    close: () => handle.close(),
  };
}
