import { BoundedCache } from './bounded-cache';
import { type Pattern, parsePattern } from './pattern';
import { checkTimeZone } from './time-zone';
import { countMatches, DAY_SECONDS, firstMatch } from './wall-time';
import { type Span, type Zone, zoneNamed } from './zone-offsets';

/** The occurrences of a schedule, in Unix milliseconds. They fall on whole seconds of the years 1 to 9999. */
export interface Recurrence {
  /** The first occurrence strictly after `after`, or `null` when there is none. */
  next(after: number): number | null;
  /** How many occurrences lie in (after, until]. */
  count(after: number, until: number): number;
}

const FIRST_SECOND = Date.parse('0001-01-01T00:00:00Z') / 1000;
const END_SECOND = Date.parse('+010000-01-01T00:00:00Z') / 1000;

const secondAfter = (ms: number): number => Math.min(Math.max(Math.floor(ms / 1000) + 1, FIRST_SECOND), END_SECOND);

/** Walks spans of constant offset, within which wall time and real time run together. */
class CronRecurrence implements Recurrence {
  readonly #pattern: Pattern;
  readonly #zone: Zone;
  // The last answer: #found is the first occurrence at or after every second from #asked up to itself.
  #asked = Number.NaN;
  #found = Number.NaN;

  constructor(pattern: Pattern, zone: Zone) {
    this.#pattern = pattern;
    this.#zone = zone;
  }

  next(after: number): number | null {
    const from = secondAfter(after);
    if (!(from >= this.#asked && from <= this.#found)) {
      this.#found = this.#search(from);
      this.#asked = from;
    }
    return this.#found < END_SECOND ? this.#found * 1000 : null;
  }

  count(after: number, until: number): number {
    const end = secondAfter(until);
    let count = 0;
    for (let from = secondAfter(after); from < end; ) {
      const span = this.#zone(from);
      if (this.#firesForGap(span, from)) {
        count += 1;
        from += 1;
      }
      const to = Math.min(span.end, end);
      count += countMatches(this.#pattern, this.#firstWallTime(span, from), to + span.offset);
      from = to;
    }
    return count;
  }

  #search(start: number): number {
    for (let from = start; from < END_SECOND; ) {
      const span = this.#zone(from);
      if (this.#firesForGap(span, from)) return from;
      const match = firstMatch(this.#pattern, this.#firstWallTime(span, from)) - span.offset;
      if (match < span.end) return match;
      // No offset reaches a day, so the zone need not be read until a day before the next matching wall time.
      from = Math.max(span.end, firstMatch(this.#pattern, span.end - DAY_SECONDS) - DAY_SECONDS);
    }
    return END_SECOND;
  }

  /** The fixed times that a gap skips fire as one, at its end. */
  #firesForGap({ change }: Span, instant: number): boolean {
    if (!this.#pattern.fixedTime || change?.at !== instant) return false;
    return firstMatch(this.#pattern, instant + change.before) < instant + change.after;
  }

  /** The earliest wall time that may fire from this instant on. A fixed time does not fire on its second pass. */
  #firstWallTime({ offset, change }: Span, instant: number): number {
    const wall = instant + offset;
    return this.#pattern.fixedTime && change ? Math.max(wall, change.at + change.before) : wall;
  }
}

const compiled = new BoundedCache<string, Recurrence>(32_768);

/**
 * Schedules with the same expression and zone share one recurrence, and so its last answer.
 * Throws INVALID_CRON with a message that leads with the bad field, LIMIT_EXCEEDED or INVALID_TIME_ZONE.
 */
export function compileCron(expression: string, timeZone: string): Recurrence {
  const zone = checkTimeZone(timeZone);
  const compile = (): Recurrence => new CronRecurrence(parsePattern(expression), zoneNamed(zone));
  // From untyped code, a list of one expression would otherwise find that expression's entry.
  return typeof expression === 'string' ? compiled.get(`${zone} ${expression}`, compile) : compile();
}
