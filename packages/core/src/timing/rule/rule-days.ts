import {
  countBelow,
  type DayTimes,
  dayOf,
  joinDays,
  LAST_DAY,
  modulo,
  NO_DAY,
  NO_TIMES,
  remembering,
  type Times,
} from '../day-times';
import { ascending, invalidCron } from '../field';
import { DAY_SECONDS } from '../wall-time';
import { wallAt, type Zone } from '../zone-offsets';
import { expandRule } from './expand';
import type { RuleSet } from './lines';
import type { Rule } from './parts';
import { placeStamp } from './stamp';

/** The times of `timesOn` from the wall time `first` to `last`. */
function bounded(timesOn: DayTimes['timesOn'], first: number, last: number): DayTimes {
  const [firstDay, lastDay] = [dayOf(first), Math.min(dayOf(last), LAST_DAY)];
  const within = (day: number): Times => {
    if (day < firstDay || day > lastDay) return NO_TIMES;
    const times = timesOn(day);
    if (day > firstDay && day < lastDay) return times;
    const midnight = day * DAY_SECONDS;
    return times.slice(countBelow(times, first - midnight), countBelow(times, last + 1 - midnight));
  };
  const nextDay = remembering((from) => {
    for (let day = Math.max(from, firstDay); day <= lastDay; day++) if (within(day).length > 0) return day;
    return NO_DAY;
  });
  return { nextDay, timesOn: within };
}

function daysOfRule(rule: Rule, start: number, zone: Zone): DayTimes {
  const timesOn = expandRule(rule, start);
  const days = bounded(timesOn, start, rule.UNTIL ? placeStamp(rule.UNTIL, zone).latest : Number.POSITIVE_INFINITY);
  let day = days.nextDay(dayOf(start));
  if (day === NO_DAY) {
    const end = rule.UNTIL ? 'UNTIL' : 'the year 3000';
    throw invalidCron(`RRULE matches no time between its start and ${end}, so it would never fire.`);
  }
  for (let left = rule.COUNT ?? 0; left > 0 && day < NO_DAY; day = days.nextDay(day + 1)) {
    const times = days.timesOn(day);
    const last = times[left - 1];
    if (last !== undefined) return bounded(timesOn, start, day * DAY_SECONDS + last);
    left -= times.length;
  }
  return days;
}

function listedDays(walls: readonly number[]): DayTimes {
  const byDay = new Map<number, number[]>();
  for (const wall of ascending(walls)) {
    byDay.set(dayOf(wall), [...(byDay.get(dayOf(wall)) ?? []), modulo(wall, DAY_SECONDS)]);
  }
  const days = [...byDay.keys()];
  return { nextDay: (from) => days[countBelow(days, from)] ?? NO_DAY, timesOn: (day) => byDay.get(day) ?? NO_TIMES };
}

/** The wall times of a rule set. `startAt`, in Unix milliseconds, stands in for a DTSTART. Throws if it has none. */
export function ruleDays(set: RuleSet, zone: Zone, startAt: number | undefined): DayTimes {
  const fallback = startAt === undefined ? undefined : wallAt(zone, Math.ceil(startAt / 1000));
  const start = set.start ? placeStamp(set.start, zone).wall : fallback;
  const rules = set.rules.map((rule) => {
    if (start !== undefined) return daysOfRule(rule, start, zone);
    throw invalidCron("an RRULE needs a start: a line such as 'DTSTART:20270104T090000', or the schedule's startAt.");
  });
  const added = set.added.map((stamp) => {
    const { wall, latest } = placeStamp(stamp, zone);
    if (stamp.wholeDay) return wall + modulo(start ?? 0, DAY_SECONDS);
    if (latest === wall) return wall;
    throw invalidCron('RDATE falls in the second pass of an hour that the clocks repeat, where a rule does not fire.');
  });
  if (rules.length === 0 && set.start && start !== undefined) added.push(start);
  const all = joinDays([...rules, listedDays(added)]);

  const wholeDays = new Set(set.removed.filter(({ wholeDay }) => wholeDay).map(({ wall }) => dayOf(wall)));
  const removed = listedDays(set.removed.filter(({ wholeDay }) => !wholeDay).map((at) => placeStamp(at, zone).wall));
  const timesOn = (day: number): Times => {
    const gone = removed.timesOn(day);
    if (wholeDays.has(day)) return NO_TIMES;
    return gone.length === 0 ? all.timesOn(day) : all.timesOn(day).filter((time) => !gone.includes(time));
  };
  const nextDay = (from: number): number => {
    let day = all.nextDay(from);
    while (day < NO_DAY && timesOn(day).length === 0) day = all.nextDay(day + 1);
    return day;
  };
  if (nextDay(-LAST_DAY) === NO_DAY)
    throw invalidCron('EXDATE removes every time of the rule, so it would never fire.');
  return { nextDay, timesOn };
}
