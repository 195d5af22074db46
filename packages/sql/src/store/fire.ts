import type { Fired, Firing, Lease, NewRun } from '@kaal/core/backend';
import { insertRuns } from '@kaal/core/internal';
import { PAUSED_QUEUES, SCHEDULES } from '../format/tables';
import type { Session } from '../query/session';
import { withLedger } from './ledger';

/** The runs that a firing asks to have leased. */
const runsToLease = ({ runs, leases }: Firing): NewRun[] =>
  runs.filter(({ state }) => state === 'waiting').slice(0, leases);

export function fire(db: Session, firings: readonly Firing[], lease: Lease): Promise<Fired> {
  return withLedger(db, async (ledger, tx) => {
    const keys = firings.map(({ key }) => key);
    const stored = await tx.lookup(SCHEDULES, ['revision'], keys, 'skip');
    const { now } = ledger;
    const applied = firings.filter(
      ({ key, expected, cursor }) => stored.get(key)?.revision === expected && cursor <= now,
    );
    await tx.update(
      SCHEDULES,
      applied.map(({ key, revision, cursor, nextAt }) => ({
        schedule_key: key,
        revision,
        cursor_at: cursor,
        next_at: nextAt,
      })),
    );

    const asked = applied.flatMap(runsToLease);
    const queues = asked.map(({ queue }) => queue);
    const paused = await tx.lookup(PAUSED_QUEUES, ['queue'], queues);
    const ids = new Set(asked.filter(({ queue }) => !paused.has(queue)).map(({ id }) => id));
    const runs = applied.flatMap((firing) => firing.runs);
    const duplicates = await insertRuns(ledger, runs, { leased: { ids, lease } });
    for (const id of duplicates.keys()) ids.delete(id);
    return { at: now, keys: new Set(applied.map(({ key }) => key)), leased: ids, skipped: new Set(duplicates.keys()) };
  });
}
