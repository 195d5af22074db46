import { KaalError } from '@kaal/core';
import { isBetterSqlite3 } from '../better-sqlite3';
import { field, has } from '../driver';
import { isNodeSqlite } from '../node-sqlite';
import { type Host, over, unsupported } from './host';
import { lineOf } from './lines';

export const isDrizzleTransaction = (value: unknown): boolean =>
  has(value, 'rollback', 'select') && !!field(value, 'session');

/** Drizzle wraps a driver's error too, so an app looks for the SQLSTATE on `cause`. The statement's values are left out. */
function failure(error: Error): Error {
  const known = ['code', 'errno', 'sqlState'].filter((name) => field(error, name) !== undefined);
  const cause = Object.assign(
    new Error(error.message),
    Object.fromEntries(known.map((name) => [name, field(error, name)])),
  );
  return new KaalError('BACKEND_UNAVAILABLE', `The enqueue failed in the app's transaction: ${error.message}`, {
    cause,
  });
}

/** Statements go straight to the driver, past Drizzle's logger and cache. */
export function drizzleHost(tx: unknown): Host | undefined {
  if (!isDrizzleTransaction(tx)) return undefined;
  const session = field(tx, 'session');
  const client = field(session, 'tx') ?? field(session, 'client');
  if (isBetterSqlite3(client) || isNodeSqlite(client)) {
    throw unsupported(
      "A better-sqlite3 or node:sqlite transaction cannot await, so it cannot be given as 'tx'. Use @libsql/client, or enqueue after it.",
    );
  }
  const line = lineOf(client);
  if (!line) throw unsupported("Drizzle's 'tx' must be over pg, postgres, PGlite, mysql2 or @libsql/client.");
  return { ...over(line), once: true, failure };
}
