import { valuesOf } from './expression';

/** Zones with no summer time, by their minutes east of UTC. */
const FIXED_ZONES: Record<number, string> = {
  [-570]: 'Pacific/Marquesas',
  270: 'Asia/Kabul',
  330: 'Asia/Kolkata',
  345: 'Asia/Kathmandu',
  390: 'Asia/Yangon',
  525: 'Australia/Eucla',
  570: 'Australia/Darwin',
};

export interface Timing {
  readonly cron: string;
  readonly timeZone: string;
}

function inHours(fields: readonly string[], hours: number): Timing | undefined {
  if (!(hours >= -12 && hours <= 14)) return undefined;
  // IANA counts these zones westwards.
  const timeZone = hours === 0 ? 'UTC' : `Etc/GMT${hours > 0 ? '-' : '+'}${Math.abs(hours)}`;
  return { cron: fields.join(' '), timeZone };
}

/** The minutes of a zone such as `UTC+3` or `UTC-03:30`, which Nest takes and IANA does not have. */
export function offsetOfZone(zone: string): number | undefined {
  const [, sign, hours, minutes = 0] = /^(?:utc|gmt)?([+-])(\d{1,2})(?::?(\d\d))?$/i.exec(zone) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : undefined;
}

/**
 * The same times as these fields have at `offset` minutes east of UTC, in a named zone. Where no zone has that offset,
 * the minutes are moved into a neighbouring one. That fails if they then straddle an hour that matters.
 */
export function atOffset(fields: readonly string[], offset: number): Timing | undefined {
  if (!Number.isInteger(offset)) return undefined;
  const hours = Math.floor(offset / 60);
  const rest = offset - hours * 60;
  if (rest === 0) return inHours(fields, hours);
  const timeZone = FIXED_ZONES[offset];
  if (timeZone) return { cron: fields.join(' '), timeZone };

  const minutes = valuesOf(fields.at(-5) ?? '', 0, 59);
  if (!minutes) return undefined;
  const moved = fields.with(-5, minutes.map((minute) => (minute - rest + 60) % 60).join(','));
  const everyHour = fields.slice(-4).every((field) => field === '*');
  if (everyHour || minutes.every((minute) => minute >= rest)) return inHours(moved, hours);
  return minutes.every((minute) => minute < rest) ? inHours(moved, hours + 1) : undefined;
}
