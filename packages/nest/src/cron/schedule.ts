import { KaalError, type ScheduleOptions } from '@kaal/core';
import { show } from '@kaal/core/internal';
import { cronFields } from './expression';
import { atOffset, offsetOfZone } from './offset';

/** Where `@Cron` leaves its arguments. @nestjs/schedule does not export the name. */
export const CRON_METADATA = 'SCHEDULE_CRON_OPTIONS';

export interface CronMetadata {
  /** An expression, a Date or Luxon's DateTime. */
  readonly cronTime: unknown;
  readonly name?: string;
  readonly timeZone?: string;
  readonly utcOffset?: number;
  readonly disabled?: boolean;
  readonly waitForCompletion?: boolean;
  readonly initialDelay?: number;
}

type Timing = Pick<ScheduleOptions, 'cron' | 'every' | 'timeZone' | 'startAt' | 'endAt'>;

/** With a `TZ` that it does not know, Node keeps UTC and names no zone. */
export function hostZone(): string {
  const zone: string | undefined = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return !zone || zone === 'Etc/Unknown' ? 'UTC' : zone;
}

function timingOf({ cronTime, timeZone, utcOffset }: CronMetadata, defaultZone: string, place: string): Timing {
  const refuse = (what: string): KaalError => new KaalError('INVALID_OPTION', `@Cron on ${place}: ${what}`);
  if (typeof cronTime !== 'string') {
    const time = typeof cronTime === 'object' && cronTime !== null ? Number(cronTime) : Number.NaN;
    if (Number.isNaN(time)) throw refuse(`expected an expression or a Date, but got ${show(cronTime)}.`);
    const once = new Date(Math.ceil(time / 1000) * 1000);
    return { every: '1d', startAt: once, endAt: once };
  }
  if (timeZone && typeof utcOffset === 'number') throw refuse('give timeZone or utcOffset, not both.');
  const fields = cronFields(cronTime);
  const zone = timeZone || defaultZone;
  const offset = utcOffset ?? offsetOfZone(zone);
  if (offset === undefined) return { cron: fields.join(' '), timeZone: zone };
  const timing = atOffset(fields, offset);
  if (timing) return timing;
  throw refuse(`no time zone has ${show(cronTime)} at an offset of ${show(offset)} minutes. Give a timeZone instead.`);
}

/** The schedule that stands for a `@Cron` method. `place` is its class and name. */
export function scheduleOf(
  cron: CronMetadata,
  place: string,
  defaultZone: string,
  call: () => unknown,
): ScheduleOptions {
  return {
    key: cron.name || place,
    ...timingOf(cron, defaultZone, place),
    ...(cron.disabled && { enabled: false }),
    overlap: cron.waitForCompletion ? 'skip' : 'allow',
    // The method is not told its fire time, so several late calls at once would do the same work side by side.
    catchUp: 'latest',
    // No argument: the method may have an optional parameter of its own.
    enqueue: () => call(),
  };
}
