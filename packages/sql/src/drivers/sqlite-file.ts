import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { type Execute, field, plain } from './driver';

/** The app has a transaction open on a handle that Kaal shares. */
export class HandleInUse extends Error {
  constructor() {
    super('The app has had a transaction open on the SQLite handle for too long.');
  }
}

function isBusy(error: unknown): boolean {
  if (error instanceof HandleInUse) return true;
  // better-sqlite3 says this while the app is iterating over a result.
  if (/is busy executing a query/.test(String(field(error, 'message')))) return true;
  // node:sqlite gives the number, whose low byte is 5 for busy and 6 for locked.
  if ([5, 6].includes(Number(field(error, 'errcode')) & 0xff)) return true;
  return /^(SQLITE_BUSY|SQLITE_LOCKED|TRANSACTION_ACTIVE)/.test(String(field(error, 'code')));
}

/**
 * Runs `attempt` in a turn of the event loop of its own, and again while the database is busy. A local SQLite answers
 * at once, so the attempt ends before any other code of this process runs: nothing can join its transaction, or wait
 * for its lock while holding up the thread that must free it.
 */
export async function inOwnTurn<T>(timeout: number, attempt: () => Promise<T>): Promise<T> {
  const deadline = performance.now() + timeout;
  for (let attempts = 1; ; attempts++) {
    await nextTurn();
    try {
      return await attempt();
    } catch (error) {
      if (!isBusy(error) || performance.now() > deadline) throw error;
      await sleep(Math.random() * Math.min(attempts, 10));
    }
  }
}

/** The journal mode belongs to the file and outlasts the process, so that of an app's file is left to the app. */
export async function inspectSqlite(execute: Execute): Promise<string[]> {
  const [row] = await execute(plain('pragma journal_mode'));
  if (['wal', 'memory'].includes(String(row?.[0]))) return [];
  return [
    "The SQLite file is not in WAL mode, so readers and writers block each other. Run 'pragma journal_mode = wal'.",
  ];
}
