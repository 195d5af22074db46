import { parseDay } from './day-times';
import { DAY_SECONDS } from './wall-time';
import { instantAt, zoneNamed } from './zone-offsets';

export const isBareDate = (value: unknown): boolean => typeof value === 'string' && parseDay(value) !== undefined;

/** The first and last millisecond, in a zone, of the date whose midnight in UTC is `midnight`. */
export function wholeDay(midnight: number, timeZone: string): [first: number, last: number] {
  const start = (wall: number): number => instantAt(zoneNamed(timeZone), wall) * 1000;
  return [Math.max(0, start(midnight / 1000)), start(midnight / 1000 + DAY_SECONDS) - 1];
}
