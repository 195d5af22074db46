import type { QueueRecord } from '@kaal/core/backend';
import { byBytes, type Lane, listsByTime } from '../format/lanes';
import { ENTRIES, PAUSED_QUEUES, RUNS } from '../format/tables';
import { EARLIEST } from '../query/dialect';
import { numberOf, type Session } from '../query/session';
import { sql } from '../query/sql';
import { survey } from './survey';
import { foldTallies, IS_TALLY, Tally, WORTH_FOLDING } from './tallies';

const { indexes } = RUNS;

/** A lane with more priorities than this is read whole from there on. */
const MOST_PRIORITIES = 10;

export function pauseQueue(db: Session, queue: string, paused: boolean): Promise<void> {
  return db.transaction(async (tx) => {
    if (paused) return tx.insert(PAUSED_QUEUES, [{ queue }]);
    await tx.remove(PAUSED_QUEUES, [queue]);
    tx.notify('runs');
  });
}

/** Some due runs, among which is the oldest of each of these queues that has no `wake_at`. */
async function oldestRuns(db: Session, queues: readonly string[], lanes: readonly Lane[]) {
  const found = await db.each(
    RUNS,
    ['queue', 'run_at'],
    indexes.aside,
    queues.map((queue) => ({ queue })),
    (given) => sql`and aside = ${given('queue')} order by run_at limit 1`,
  );
  let open = lanes.filter(listsByTime).map(({ name }) => ({ lane: name, priority: EARLIEST }));
  for (let steps = 0; open.length > 0; steps++) {
    const order = sql.raw(steps < MOST_PRIORITIES ? 'priority, round, run_at' : 'run_at');
    const fronts = await db.each(
      RUNS,
      ['queue', 'run_at', 'lane', 'priority'],
      indexes.ready,
      open,
      (given) => sql`and lane = ${given('lane')} and priority > ${given('priority')} order by ${order} limit 1`,
    );
    for (const front of fronts) found.push(front);
    open = steps < MOST_PRIORITIES ? fronts.map(({ lane, priority }) => ({ lane: String(lane), priority })) : [];
  }
  return found;
}

/** It reads the tallies, the running runs, and those that have fallen due since the last claim. */
export async function listQueues(db: Session): Promise<QueueRecord[]> {
  const { now, lanes, paused } = await survey(db);
  const rows = await db.query(sql`
    select 0, queue, count(*), min(run_at) from ${db.scan(RUNS, indexes.delayed)}
      and wake_at between ${EARLIEST} and ${now} and round is not null group by queue
    union all select 1, queue, count(*), null from ${db.scan(RUNS, indexes.leased)} and lease_until >= ${EARLIEST} group by queue
    union all select 2, data, null, null from ${db.scan(ENTRIES)} and ${IS_TALLY}`);
  const part = (kind: number) => rows.filter((row) => numberOf(row[0]) === kind);
  const tally = new Tally();
  for (const row of part(2)) tally.addEntry(row[1]);
  const oldest = new Map<string, number>();
  for (const row of part(0)) {
    tally.add(String(row[1]), Number(numberOf(row[2])), -Number(numberOf(row[2])));
    oldest.set(String(row[1]), Number(numberOf(row[3])));
  }
  const waiting = new Map(tally.counts().map(([queue, due, delayed]) => [queue, { due, delayed }]));
  const running = new Map(part(1).map((row) => [String(row[1]), Number(numberOf(row[2]))]));
  const busy = [...waiting].flatMap(([queue, { due }]) => (due > 0 ? queue : []));
  for (const { queue, run_at } of await oldestRuns(db, busy, lanes)) {
    oldest.set(queue, Math.min(run_at, oldest.get(queue) ?? run_at));
  }
  // Whoever only reads may be on a connection that cannot write.
  if (part(2).length >= WORTH_FOLDING) await foldTallies(db).catch(() => undefined);

  return [...new Set([...paused, ...waiting.keys(), ...running.keys()])].sort(byBytes).map((queue) => {
    const { due = 0, delayed = 0 } = waiting.get(queue) ?? {};
    return {
      queue,
      paused: paused.has(queue),
      due: Math.max(0, due),
      oldestDueAt: due > 0 ? (oldest.get(queue) ?? now) : null,
      delayed: Math.max(0, delayed),
      running: running.get(queue) ?? 0,
    };
  });
}
