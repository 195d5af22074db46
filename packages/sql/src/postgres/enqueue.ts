import { type NewRun, RECEIPT_TTL } from '@kaal/core/backend';
import { ENTRIES } from '../format/tables';
import type { Session } from '../query/session';
import { sql } from '../query/sql';
import { receiptId } from '../store/enqueue';
import { NOW } from './batch';
import { ADDED, firstRow, fitOneStatement, givenColumns, insertRuns } from './new-runs';
import { tally } from './tally';

export async function enqueue(db: Session, runs: readonly NewRun[]): Promise<Map<string, string> | undefined> {
  if (!fitOneStatement(runs)) return undefined;
  const row = await firstRow(
    db,
    sql`with clock as (select ${NOW} as now),
    receipt as (
      insert into ${db.dialect.name(ENTRIES)} (namespace, id, data, ends_at)
      select ${db.scope.namespace}, ${receiptId(runs)}, '[]', now + ${RECEIPT_TTL} from clock
      on conflict do nothing returning 1),
    stored as (${insertRuns(db, givenColumns(runs), sql`exists (select from receipt)`, sql`false`)}),
    counted as (${tally(db, ADDED)})
    select ${db.send('runs')} from receipt`,
  );
  // With no new receipt this is a repeat, whose result the long way reads.
  if (!row) return undefined;
  db.scope.announce('runs');
  return new Map();
}
