import { BoundedCache } from './bounded-cache';
import { parsePattern } from './pattern';
import { checkTimeZone } from './time-zone';
import { countMatches, DAY_SECONDS, firstMatch, type Pattern } from './wall-time';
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

/** A set of wall times. */
export interface WallTimes {
  /** The first at or after `from`, or infinity. */
  first(from: number): number;
  /** How many lie in [from, to). */
  count(from: number, to: number): number;
}

/** Wall times, and the two kinds that they are made of, which differ only at a clock change. */
export interface Timetable {
  readonly all: WallTimes;
  /** Each fires once, whatever the clocks do. */
  readonly fixed: WallTimes | undefined;
  /** Each fires whenever the clock shows it. */
  readonly following: WallTimes | undefined;
}

/** Walks spans of constant offset, within which wall time and real time run together. */
export class ZonedRecurrence implements Recurrence {
  readonly #times: Timetable;
  readonly #zone: Zone;
  // The last answer: #found is the first occurrence at or after every second from #asked up to itself.
  #asked = Number.NaN;
  #found = Number.NaN;

  constructor(times: Timetable, zone: Zone) {
    this.#times = times;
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
      const fresh = Math.min(firstFreshTime(span, from), to + span.offset);
      count += this.#times.following?.count(from + span.offset, fresh) ?? 0;
      count += this.#times.all.count(fresh, to + span.offset);
      from = to;
    }
    return count;
  }

  #search(start: number): number {
    const { all, following } = this.#times;
    for (let from = start; from < END_SECOND; ) {
      const span = this.#zone(from);
      if (this.#firesForGap(span, from)) return from;
      const [wall, fresh] = [from + span.offset, firstFreshTime(span, from)];
      const repeated = following && wall < fresh ? following.first(wall) : fresh;
      const match = (repeated < fresh ? repeated : all.first(fresh)) - span.offset;
      if (match < span.end) return Math.min(match, END_SECOND);
      if (span.end >= END_SECOND) break;
      // No offset reaches a day, so the zone need not be read until a day before the next matching wall time.
      from = Math.max(span.end, all.first(span.end - DAY_SECONDS) - DAY_SECONDS);
    }
    return END_SECOND;
  }

  /** The fixed times that a gap skips fire as one, at its end. */
  #firesForGap({ change }: Span, instant: number): boolean {
    const { fixed } = this.#times;
    return change?.at === instant && !!fixed && fixed.first(instant + change.before) < instant + change.after;
  }
}

/** The earliest wall time from this instant on that the clock has not shown before. */
function firstFreshTime({ offset, change }: Span, instant: number): number {
  return change ? Math.max(instant + offset, change.at + change.before) : instant + offset;
}

class PatternTimes implements WallTimes {
  readonly #pattern: Pattern;

  constructor(pattern: Pattern) {
    this.#pattern = pattern;
  }

  first(from: number): number {
    return firstMatch(this.#pattern, from);
  }

  count(from: number, to: number): number {
    return countMatches(this.#pattern, from, to);
  }
}

function timetableOf(pattern: Pattern): Timetable {
  const all = new PatternTimes(pattern);
  return { all, fixed: pattern.fixedTime ? all : undefined, following: pattern.fixedTime ? undefined : all };
}

const compiled = new BoundedCache<string, Recurrence>(32_768);

/**
 * Schedules with the same expression and zone share one recurrence, and so its last answer.
 * Throws INVALID_CRON with a message that leads with the bad field, LIMIT_EXCEEDED or INVALID_TIME_ZONE.
 */
export function compileCron(expression: string, timeZone: string): Recurrence {
  const zone = checkTimeZone(timeZone);
  const compile = (): Recurrence => new ZonedRecurrence(timetableOf(parsePattern(expression)), zoneNamed(zone));
  // From untyped code, a list of one expression would otherwise find that expression's entry.
  return typeof expression === 'string' ? compiled.get(`${zone} ${expression}`, compile) : compile();
}
