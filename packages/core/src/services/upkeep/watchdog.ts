import { digest } from '../../basics/ids';
import { show } from '../../basics/show';
import { overdueAt, toSchedule } from '../../model/schedules/schedule';
import type { Parts } from '../../node/parts';
import { Loop } from '../loop';
import { schedulePages } from './janitor';

type Needs = Parts<'settings' | 'events' | 'connection'>;

/** How long the cluster remembers that it raised an alert. */
const RAISED_FOR = 400 * 86_400_000;

/** Raises `overdue` once across the cluster each time that a schedule goes without its expected success. */
export function watchdog(parts: Needs): Loop {
  const { connection, settings, events } = parts;
  let seen = new Set<string>();
  return new Loop(parts, 'look for overdue schedules', settings.tickInterval, async () => {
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
