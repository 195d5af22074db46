import type { QueueRecord } from '@kaal/core/backend';
import { PAUSED_QUEUES, RUNS, UNLEASED } from '../format/tables';
import { EARLIEST } from '../query/dialect';
import { numberOf, type Session } from '../query/session';
import { sql } from '../query/sql';

export function pauseQueue(db: Session, queue: string, paused: boolean): Promise<void> {
  return db.transaction(async (tx) => {
    if (paused) return tx.insert(PAUSED_QUEUES, [{ queue }]);
    await tx.remove(PAUSED_QUEUES, [queue]);
    tx.notify('runs');
  });
}

/** It reads each waiting and running run, and no finished one. */
export async function listQueues(db: Session): Promise<QueueRecord[]> {
  const now = await db.now();
  const waiting = sql`${db.scan(RUNS, RUNS.indexes.state)} and state = 'waiting' and ${sql.raw(UNLEASED)}`;
  const running = sql`${db.scan(RUNS, RUNS.indexes.leased)} and lease_until >= ${EARLIEST}`;
  const rows = await db.query(sql`
    select queue, max(paused), sum(due), min(due_at), sum(waiting) - sum(due), sum(running) from (
      select queue, 0 as paused, count(case when run_at <= ${now} then 1 end) as due,
        min(case when run_at <= ${now} then run_at end) as due_at, count(*) as waiting, 0 as running
      from ${waiting} group by queue
      union all select queue, 0, 0, null, 0, count(*) from ${running} group by queue
      union all select queue, 1, 0, null, 0, 0 from ${db.scan(PAUSED_QUEUES)}
    ) counts group by queue order by queue`);
  return rows.map((row) => ({
    queue: String(row[0]),
    paused: numberOf(row[1]) === 1,
    due: numberOf(row[2]) ?? 0,
    oldestDueAt: numberOf(row[3]),
    delayed: numberOf(row[4]) ?? 0,
    running: numberOf(row[5]) ?? 0,
  }));
}
