import { KaalError } from '../basics/errors';
import { onAllowedDays } from './allowed-days';
import { BoundedCache } from './bounded-cache';
import { type Calendar, readExclusions } from './calendar';
import { type DayTimes, joinDays, patternDays, wallTimesOf } from './day-times';
import { between, interval, intervalOnCalendar } from './interval';
import { parsePattern } from './pattern';
import { compileCron, type Recurrence, type Timetable, type WallTimes, ZonedRecurrence } from './recurrence';
import { isRuleText, parseRuleSet } from './rule/lines';
import { ruleDays } from './rule/rule-days';
import { checkTimeZone } from './time-zone';
import { zoneNamed } from './zone-offsets';

/** All that decides a schedule's times. It has one of `cron`, `rules` and `every`. */
export interface Timing {
  readonly cron?: string | undefined;
  /** Cron expressions and RRULEs. A time that several share is one occurrence. */
  readonly rules?: readonly string[] | undefined;
  readonly every?: number | undefined;
  readonly timeZone: string;
  readonly calendar?: Calendar | undefined;
  /** Where an RRULE without a DTSTART starts. */
  readonly startAt?: number | undefined;
}

export function timetableOf({ cron = '', rules = [cron], timeZone, calendar, startAt }: Timing): Timetable {
  const zone = zoneNamed(checkTimeZone(timeZone));
  const excluded = calendar && readExclusions(calendar.exclude).has;
  const [fixed, following]: [DayTimes[], DayTimes[]] = [[], []];
  for (const text of rules) {
    if (isRuleText(text)) fixed.push(ruleDays(parseRuleSet(text), zone, startAt));
    else {
      const pattern = parsePattern(text);
      (pattern.fixedTime ? fixed : following).push(patternDays(pattern));
    }
  }
  const joined = (parts: DayTimes[]): WallTimes =>
    wallTimesOf(excluded ? onAllowedDays(joinDays(parts), excluded, calendar.shift) : joinDays(parts));
  return {
    all: joined([...fixed, ...following]),
    fixed: fixed.length > 0 ? joined(fixed) : undefined,
    following: following.length > 0 ? joined(following) : undefined,
  };
}

const compiled = new BoundedCache<string, Recurrence>(2048);

/** The occurrences of a timing. An interval's are a whole number of steps from `anchor`, and none is before `first`. */
export function compileTiming(timing: Timing, anchor = 0, first = 0): Recurrence {
  const { cron, rules, every, timeZone, calendar, startAt } = timing;
  if (every !== undefined) {
    const all = first > 0 ? between(interval(every, anchor), first, Number.POSITIVE_INFINITY) : interval(every, anchor);
    if (!calendar) return all;
    const key = JSON.stringify([every, anchor, first, timeZone, calendar]);
    return compiled.get(key, () => intervalOnCalendar(all, calendar, checkTimeZone(timeZone)));
  }
  if (!rules && !calendar) return compileCron(cron ?? '', timeZone);
  const key = JSON.stringify([rules ?? [cron], timeZone, calendar, rules && startAt]);
  return compiled.get(key, () => new ZonedRecurrence(timetableOf(timing), zoneNamed(checkTimeZone(timeZone))));
}

const HOUR = 3_600_000;
const WEEK = 168 * HOUR;

/** Throws where the parts of a timing are each right, but together give no times or none that can be relied on. */
export function checkTiming(timing: Timing): void {
  const { every, calendar, startAt } = timing;
  if (!calendar) {
    if (timing.rules) compileTiming(timing);
    return;
  }
  const refuse = (reason: string): never => {
    throw new KaalError('INVALID_OPTION', reason);
  };
  if (every !== undefined && calendar.shift && every < HOUR) refuse('a shift needs an interval of an hour or more.');
  if (every !== undefined && startAt === undefined) {
    if (every % WEEK === 0 && !calendar.shift && readExclusions(calendar.exclude).weekdays.size > 0) {
      refuse('an interval of whole weeks could fall on an excluded weekday every time. Give a startAt or a shift.');
    }
    return;
  }
  const first = Math.ceil((startAt ?? 0) / 1000) * 1000;
  if (compileTiming(timing, first, first).next(first - 1) === null) {
    refuse('the calendar excludes every occurrence, so this would never fire.');
  }
}
