import { show } from '../../basics/show';
import { parseDay } from '../day-times';
import { invalidCron } from '../field';
import { DAY_SECONDS } from '../wall-time';
import { instantAt, type Zone, zoneNamed } from '../zone-offsets';

/** A date or a time of iCalendar. Without a zone it is in the schedule's. */
export interface Stamp {
  readonly wall: number;
  readonly wholeDay: boolean;
  readonly timeZone: string | undefined;
}

export function parseStamp(name: string, text: string, timeZone?: string): Stamp {
  const [, year, month, date, hour, minute, second, utc] =
    /^(\d{4})-?(\d\d)-?(\d\d)(?:T([01]\d|2[0-3]):?([0-5]\d):?([0-5]\d)(Z)?)?$/i.exec(text) ?? [];
  const day = parseDay(`${year}-${month}-${date}`);
  if (day === undefined) {
    throw invalidCron(`${name} ${show(text)} is not a date or a time such as 20270104 or 20270104T090000.`);
  }
  if (name !== 'UNTIL' && (Number(year) < 1900 || Number(year) > 2999)) {
    throw invalidCron(`${name} ${show(text)} is out of range (the years 1900 to 2999).`);
  }
  const time = hour === undefined ? 0 : Number(hour) * 3600 + Number(minute) * 60 + Number(second);
  return { wall: day * DAY_SECONDS + time, wholeDay: hour === undefined, timeZone: utc ? 'UTC' : timeZone };
}

/** A stamp as a wall time of `zone`. `latest` is the latest wall time that the clock has shown by then. */
export function placeStamp({ wall, wholeDay, timeZone }: Stamp, zone: Zone): { wall: number; latest: number } {
  if (wholeDay) return { wall, latest: wall + DAY_SECONDS - 1 };
  if (timeZone === undefined || zoneNamed(timeZone) === zone) return { wall, latest: wall };
  const instant = instantAt(zoneNamed(timeZone), wall);
  const { offset, change } = zone(instant);
  const shown = instant + offset;
  return { wall: shown, latest: change ? Math.max(shown, change.at + change.before - 1) : shown };
}
