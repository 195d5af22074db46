import { lint } from '@kaal/core';
import type { FileSchedule } from './entry';
import type { Report } from './problems';

/** Warns where a valid timing most likely fires at other times than its author meant. */
export function warnOfTraps({ options, placeOf }: FileSchedule, warn: Report): void {
  const option = options.cron === undefined ? 'when' : 'cron';
  const [timing, timeZone] = [options[option], options.timeZone];
  // Linting reads a year of the zone's changes, so only the suspects pay for it.
  if (typeof timing !== 'string' || !/\?|\b[EM]ST\b/i.test(`${timing} ${timeZone}`)) return;
  for (const trap of lint(timing, { timeZone: typeof timeZone === 'string' ? timeZone : undefined })) {
    if (/Quartz|never moves/.test(trap)) warn(placeOf(option), trap);
  }
}
