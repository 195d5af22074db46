import { randomUUID } from 'node:crypto';
import { type NewRun, RECEIPT_TTL } from '@kaal/core/backend';
import { insertRuns } from '@kaal/core/internal';
import type { Execute } from '../drivers/driver';
import { type Scope, Session } from '../query/session';
import { sql } from '../query/sql';
import { lockBlanks, lockEntries } from './entries';
import type { Aside } from './holds';
import { withLedger } from './ledger';

export const receiptId = (runs: readonly NewRun[]): string => `receipt/${runs[0]?.id}`;

export function enqueue(db: Session, runs: readonly NewRun[]): Promise<Map<string, string>> {
  const id = receiptId(runs);
  return withLedger(db, async (ledger, tx) => {
    const receipt = (await lockEntries(tx, [id])).get(id)?.data;
    if (receipt) return new Map<string, string>(JSON.parse(receipt));
    const duplicates = await insertRuns(ledger, runs);
    ledger.closing.push({ id, data: JSON.stringify([...duplicates]), ends_at: ledger.now + RECEIPT_TTL });
    return duplicates;
  });
}

/**
 * A session whose writes depend on an entry that it first stores in the app's transaction. A rollback takes that entry
 * with it, so a write that the rollback overtakes changes nothing. After a commit, `prune` deletes the entry.
 */
export async function witnessedSession(scope: Scope, execute: Execute): Promise<Session> {
  const entry = `witness/${randomUUID()}`;
  await lockBlanks(new Session(scope, execute), [entry]);
  return new Session({ ...scope, dialect: scope.dialect.witnessed?.(entry) ?? scope.dialect }, execute);
}

/** In the app's transaction. It locks no row that a worker would wait for, and changes no setting. */
export async function enqueueJoined(tx: Session, runs: readonly NewRun[], aside: Aside): Promise<Map<string, string>> {
  const duplicates = await withLedger(tx, (ledger) => insertRuns(ledger, runs, { foreign: true }), aside);
  // It names no origin, because this process too has no other way to learn of the commit.
  const broadcast = tx.dialect.broadcast?.send(tx.scope.namespace, 'runs');
  if (broadcast) await tx.query(sql`select ${broadcast}`);
  return duplicates;
}
