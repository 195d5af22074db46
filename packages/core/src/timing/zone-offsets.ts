import { BoundedCache } from './bounded-cache';
import { DAY_SECONDS } from './wall-time';

/** A clock change: from the instant `at`, the offset from UTC is `after`. All in seconds. */
export interface ClockChange {
  readonly at: number;
  readonly before: number;
  readonly after: number;
}

/** The offset at an instant, which holds at least until `end` (exclusive). */
export interface Span {
  readonly offset: number;
  readonly end: number;
  /** The latest change at or before the instant. Always given when it is less than a day old. */
  readonly change?: ClockChange | undefined;
}

export type Zone = (instant: number) => Span;

// Intl is slow and lists no changes, so it is asked at the ends of each block, and in between only where they differ.
// That relies on a block holding one change at most: the closest two in the tz database are about a week apart.
const BLOCK = 3 * DAY_SECONDS;

const ENDLESS_UTC: Span = { offset: 0, end: Number.POSITIVE_INFINITY };

const zones = new Map<string, Zone>([['UTC', () => ENDLESS_UTC]]);
const ZONE_SLOTS = 2048;
const edges = new BoundedCache<number, number>(65_536);
const changes = new BoundedCache<number, ClockChange>(8192);

/** `name` must have passed `checkTimeZone`, which leaves about 600 possible names, so all are kept. */
export function zoneNamed(name: string): Zone {
  const zone = zones.get(name) ?? createZone(name, zones.size);
  zones.set(name, zone);
  return zone;
}

/** What the wall clock shows at an instant. */
export const wallAt = (zone: Zone, instant: number): number => instant + zone(instant).offset;

/** When a wall time comes: its first pass where it is repeated, and the end of the gap where it is skipped. */
export function instantAt(zone: Zone, wall: number): number {
  const early = wall - zone(wall - DAY_SECONDS).offset;
  const late = wall - zone(wall + DAY_SECONDS).offset;
  return [early, late].find((instant) => wallAt(zone, instant) === wall) ?? zone(early).change?.at ?? early;
}

// A formatter holds tens of kilobytes outside the heap. Checking a name and reading its offsets share one.
const formatters = new BoundedCache<string, Intl.DateTimeFormat>(ZONE_SLOTS);

/** Throws a RangeError for a zone that Intl does not know. */
export function offsetFormatter(timeZone: string): Intl.DateTimeFormat {
  return formatters.get(
    timeZone.toLowerCase(),
    () => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', second: 'numeric' }),
  );
}

function createZone(name: string, slot: number): Zone {
  const formatter = offsetFormatter(name);
  const read = (instant: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+\u2212-])(\d+):(\d+)(?::(\d+))?/.exec(formatter.format(instant * 1000)) ?? [];
    const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
    return sign === '+' ? size : 0 - size;
  };
  const edge = (block: number): number => edges.get(block * ZONE_SLOTS + slot, () => read(block * BLOCK));

  /** The change after the block's first second and no later than the next block's. */
  const changeIn = (block: number): ClockChange | undefined => {
    const before = edge(block);
    const after = edge(block + 1);
    if (before === after) return undefined;
    return changes.get(block * ZONE_SLOTS + slot, () => {
      let low = block * BLOCK;
      let high = low + BLOCK;
      while (high - low > 1) {
        const middle = Math.floor((low + high) / 2);
        if (read(middle) === before) low = middle;
        else high = middle;
      }
      return { at: high, before, after };
    });
  };

  return (instant) => {
    const block = Math.floor(instant / BLOCK);
    const end = (block + 1) * BLOCK;
    const change = changeIn(block);
    if (change && change.at <= instant) return { offset: change.after, end, change };
    const earlier = instant - block * BLOCK < DAY_SECONDS ? changeIn(block - 1) : undefined;
    return { offset: edge(block), end: change?.at ?? end, change: earlier };
  };
}
