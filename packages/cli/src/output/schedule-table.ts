import type { Schedule } from '@kaal/core';
import { formatTime, table } from './text';

export function scheduleTable(schedules: readonly Schedule[]): string[] {
  if (schedules.length === 0) return ['No schedules.'];
  return table([
    ['SCHEDULE', 'STATE', 'WHEN', 'LAST RUN', 'NEXT RUN'],
    ...schedules.map(({ key, state, overdue, description, timeZone, lastRun, nextFireTime }) => [
      key,
      overdue ? `${state}, OVERDUE` : state,
      timeZone === 'UTC' ? description : `${description} (${timeZone})`,
      lastRun && `${formatTime(lastRun.fireTime ?? lastRun.finishedAt, timeZone)} ${lastRun.state}`,
      nextFireTime && formatTime(nextFireTime, timeZone),
    ]),
  ]);
}
