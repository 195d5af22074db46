import { digest } from '../ids';
import type { Instance } from '../instance';
import { overdueAt, toSchedule } from '../schedules/schedule';
import { show } from '../show';
import { schedulePages } from './janitor';
import { Loop } from './loop';

/** How long the cluster remembers that it raised an alert. */
const RAISED_FOR = 400 * 86_400_000;

/** Raises `overdue` once across the cluster each time that a schedule goes without its expected success. */
export function watchdog(instance: Instance): Loop {
  const { connection, settings, events } = instance;
  let seen = new Set<string>();
  return new Loop(instance, 'look for overdue schedules', settings.tickInterval, async () => {
    const overdue = new Set<string>();
    for await (const page of schedulePages(connection.store, { overdue: true })) {
      for (const record of page) {
        const since = overdueAt(record);
        if (since === null) continue;
        const id = digest(record.key, since);
        overdue.add(id);
        if (seen.has(id) || (await connection.store.post('overdue', id, '', RAISED_FOR))) continue;
        const schedule = toSchedule(record, Math.max(since, connection.time.now()));
        const message = `Schedule ${show(record.key)} is overdue: no run has succeeded within ${schedule.expectSuccessWithin}.`;
        settings.logger.error({ key: record.key }, message);
        events.emit('overdue', () => ({ schedule }));
      }
    }
    seen = overdue;
    return undefined;
  });
}
