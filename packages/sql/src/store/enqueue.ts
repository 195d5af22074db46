import { type Lease, type NewRun, OVERLAP, RECEIPT_TTL } from '@kaal/core/backend';
import { ENTRIES, RUNS } from '../format/tables';
import type { Session } from '../query/session';
import { sql } from '../query/sql';
import { blank, lockEntries } from './entries';
import { type Aside, takeHolds } from './holds';
import { leaseColumns, newRow } from './run-rows';

interface Storing {
  readonly now: number;
  /** The runs to store as running. */
  readonly leased?: { readonly ids: ReadonlySet<string>; readonly lease: Lease };
  /** Given if the transaction is the app's, whose isolation level is not known. */
  readonly joined?: Aside;
}

export const receiptId = (runs: readonly NewRun[]): string => `receipt/${runs[0]?.id}`;

/** Resolves to a map from the id of each duplicate to its holder's. */
export async function storeRuns(tx: Session, runs: readonly NewRun[], how: Storing): Promise<Map<string, string>> {
  const { now, leased, joined } = how;
  const duplicates = await takeHolds(tx, runs, now, joined);
  const rows = runs.flatMap((run) => {
    if (duplicates.has(run.id))
      return run.key === null ? [] : newRow({ ...run, state: 'skipped', reason: OVERLAP }, now);
    const row = newRow(run, now);
    return leased?.ids.has(run.id) ? Object.assign(row, leaseColumns(1, leased.lease, now)) : row;
  });
  await tx.insert(RUNS, rows);
  if (rows.some(({ state }) => state === 'waiting')) tx.notify('runs');
  return duplicates;
}

export function enqueue(db: Session, runs: readonly NewRun[]): Promise<Map<string, string>> {
  const id = receiptId(runs);
  return db.transaction(async (tx) => {
    const receipt = (await lockEntries(tx, [blank(id)])).get(id)?.data;
    if (receipt) return new Map<string, string>(JSON.parse(receipt));
    const now = await tx.now();
    const duplicates = await storeRuns(tx, runs, { now });
    await tx.update(ENTRIES, [{ id, data: JSON.stringify([...duplicates]), expires_at: now + RECEIPT_TTL }]);
    return duplicates;
  });
}

/** In the app's transaction. It locks no row that a worker would wait for, and changes no setting. */
export async function enqueueJoined(tx: Session, runs: readonly NewRun[], aside: Aside): Promise<Map<string, string>> {
  const duplicates = await storeRuns(tx, runs, { now: await tx.now(), joined: aside });
  // It names no origin, because this process too has no other way to learn of the commit.
  const broadcast = tx.dialect.broadcast?.send(tx.scope.namespace, 'runs');
  if (broadcast) await tx.query(sql`select ${broadcast}`);
  return duplicates;
}
