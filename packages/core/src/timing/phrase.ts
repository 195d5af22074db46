import { DAY, type Field, HOUR, MINUTE, MONTH, parseField, SECOND, WEEKDAY } from './field';
import { joinFields } from './pattern';
import { type Clauses, readClauses, refusePhrase, type Time, type Unit } from './phrase-clauses';
import { groupTimes, timesWithin } from './phrase-times';
import { DAY_SECONDS } from './wall-time';

const UNIT_SECONDS: Partial<Record<Unit, number>> = { second: 1, minute: 60, hour: 3600, day: 86_400, week: 604_800 };
/** The field that steps by each unit, and its place among the six. */
const STEPPED: Partial<Record<Unit, [Field, number]>> = {
  second: [SECOND, 0],
  minute: [MINUTE, 1],
  hour: [HOUR, 2],
  day: [DAY, 3],
  month: [MONTH, 4],
};
const LONGEST_SECONDS = 36_525 * DAY_SECONDS;

/** In fugit, which Solid Queue and sidekiq-cron use, every interval is a cron step, even or not. */
export type Dialect = 'kaal' | 'fugit';

type Refuse = (reason: string) => never;
type Three = [string, string, string];
type Six = [...Three, ...Three];

export function intervalOf(phrase: string, seconds: number): { every: number } {
  if (seconds > LONGEST_SECONDS) throw refusePhrase(phrase, 'the interval is over the limit of 100 years');
  if (seconds === 0 || seconds % 1 !== 0) throw refusePhrase(phrase, 'an interval is whole seconds, and not zero');
  return { every: seconds * 1000 };
}

/** A phrase as cron expressions or, where no cron step repeats evenly, an interval in milliseconds. */
export function parsePhrase(
  phrase: string,
  dialect: Dialect,
): { cron: string } | { rules: string[] } | { every: number } {
  const refuse: Refuse = (reason) => {
    throw refusePhrase(phrase, reason);
  };
  const clauses = readClauses(phrase, dialect === 'fugit');
  const { interval } = clauses;
  if (interval?.amount === 0) refuse('an interval cannot be zero');
  const stepped =
    clauses.starting ||
    (dialect === 'fugit' && interval && interval.amount > 1 && STEPPED[interval.unit] && !clauses.range);
  const found = stepped ? asStep(clauses, refuse) : expressionsOf(clauses, refuse);
  if (typeof found === 'number') return intervalOf(phrase, found);
  const rules = found.map(joinFields);
  return rules.length === 1 && rules[0] ? { cron: rules[0] } : { rules };
}

/** The fields of each expression, or the seconds of an interval that cron cannot hold. */
function expressionsOf(clauses: Clauses, refuse: Refuse): Six[] | number {
  const { interval } = clauses;
  const length = interval && interval.amount * (UNIT_SECONDS[interval.unit] ?? 0);
  const steps = length ? stepsFor(length) : undefined;
  const calendar = !length || (interval?.amount === 1 && interval.unit === 'week') || length === DAY_SECONDS;
  let times: Three[];
  if (clauses.range) times = rangedTimes(clauses.range, calendar ? 3600 : length, clauses, refuse);
  else if (steps) times = [steppedTime(steps, clauses, refuse)];
  else if (calendar) times = fixedTimes(clauses, refuse);
  else if (Object.keys(clauses).length === 1) return length;
  else {
    refuse(
      'this interval does not divide a minute, an hour or a day evenly, so it cannot keep to times or days; an RRULE can',
    );
  }
  const date = dateFields(clauses, refuse);
  return times.map((time) => [...time, ...date]);
}

/** The interval as a step of its own field, which starts again with each larger unit. */
function asStep({ interval, starting, ...rest }: Clauses, refuse: Refuse): Six[] {
  const stepped = interval && STEPPED[interval.unit];
  if (!stepped || rest.range || (starting && starting.unit !== interval.unit)) {
    refuse("'starting at' needs an interval in the same unit, and no range of hours");
  }
  const [[field, place], { amount, unit }] = [stepped, interval];
  if (amount > field.size) {
    refuse(
      `here the interval is a cron step, which is ${field.size} ${unit}s at most; for a true interval use 'every'`,
    );
  }
  const found = expressionsOf({ ...rest, interval: { amount: 1, unit } }, refuse);
  return (typeof found === 'number' ? [] : found).map((fields): Six => {
    if (fields[place] !== '*' || (unit === 'day' && fields[5] !== '*')) refuse(`${unit}s are given in two ways`);
    fields[place] = `${starting?.value ?? '*'}/${amount}`;
    return fields;
  });
}

function rangedTimes(range: [Time, Time], length: number, clauses: Clauses, refuse: Refuse): Three[] {
  const [[from, ...fromRest], [to, ...toRest]] = range;
  const { minutes, seconds, times, dayPart } = clauses;
  if (times || dayPart || length > DAY_SECONDS)
    refuse('a range of hours takes an interval under a day, and no other time');
  const steps = length <= 3600 ? stepsFor(length) : undefined;
  if (steps && [...fromRest, ...toRest].every((part) => part === 0)) {
    const [second, minute] = steppedTime(steps, clauses, refuse);
    // Only a run on the hour can fall on the end of the range.
    const last = minute === '0' && second === '0' && from !== to ? to : (to + 23) % 24;
    return [[second, minute, from === last ? String(from) : `${from}-${last}`]];
  }
  if (minutes || seconds || length % 60 !== 0) refuse('this range of hours takes only an interval in whole minutes');
  return groupTimes(timesWithin(range, length));
}

const step = (size: number): string => (size === 1 ? '*' : `*/${size}`);

/** The second, minute and hour fields of an interval under a day, where its step divides the next unit. */
function stepsFor(seconds: number): Three | undefined {
  if (seconds < 60) return 60 % seconds === 0 ? [step(seconds), '*', '*'] : undefined;
  if (seconds < 3600) return seconds % 60 === 0 && 3600 % seconds === 0 ? ['0', step(seconds / 60), '*'] : undefined;
  const divides = seconds < DAY_SECONDS && seconds % 3600 === 0 && DAY_SECONDS % seconds === 0;
  return divides ? ['0', '0', step(seconds / 3600)] : undefined;
}

function steppedTime(
  [second, minute, hour]: Three,
  { times, dayPart, minutes, seconds }: Clauses,
  refuse: Refuse,
): Three {
  if (times || dayPart)
    refuse("an interval under a day cannot have a time of day (for past the hour, write 'at minute 12')");
  if (minutes && minute !== '0' && minutes !== minute) refuse("'at minute' needs an interval in hours");
  if (seconds && second !== '0') refuse("'at second' needs an interval in minutes or hours");
  return [seconds ?? second, minutes ?? minute, hour];
}

/** The hours that a part of the day can mean. */
const DAY_PARTS: Readonly<Record<string, (hour: number) => boolean>> = {
  morning: (hour) => hour < 12,
  afternoon: (hour) => hour >= 12,
  evening: (hour) => hour > 12,
  night: (hour) => hour < 7 || hour > 12,
};

function fixedTimes({ times, dayPart, minutes, seconds }: Clauses, refuse: Refuse): Three[] {
  if (minutes) refuse("'at minute' needs an interval in hours");
  if (seconds) refuse("'at second' needs an interval in minutes or hours");
  if (dayPart && !times && dayPart !== 'night') refuse(`it does not say when in the ${dayPart}`);
  if (dayPart && times?.some(([hour]) => !DAY_PARTS[dayPart]?.(hour))) {
    refuse(`that time is not in the ${dayPart}; write am or pm`);
  }
  return groupTimes(times ?? [[0, 0, 0]]);
}

function withoutExcepted(
  { except, weekdays, days, nthWeekdays, interval }: Clauses,
  refuse: Refuse,
): string | undefined {
  if (!except) return weekdays;
  if (days || nthWeekdays || (!weekdays && ['week', 'month', 'year'].includes(interval?.unit ?? ''))) {
    refuse("here 'except' needs a calendar");
  }
  const left = parseField(WEEKDAY, weekdays ?? '*').filter((day) => !parseField(WEEKDAY, except).includes(day));
  return left.join() || refuse('it leaves no day');
}

function dateFields(clauses: Clauses, refuse: Refuse): Three {
  const { interval, days, nthWeekdays, months, ofMonth } = clauses;
  const weekdays = withoutExcepted(clauses, refuse);
  const { amount = 1, unit } = interval ?? {};
  const long = unit === 'month' || unit === 'year';
  const anyDay = days ?? weekdays ?? nthWeekdays;

  if ([days, weekdays, nthWeekdays].filter(Boolean).length > 1) {
    refuse('days are given in two ways, and cron would fire on either');
  }
  if (nthWeekdays && !ofMonth && !months && !long) {
    refuse("this could count weeks or days of the month; for the latter, add 'of the month'");
  }
  if (unit === 'week' && (days || nthWeekdays)) refuse('a weekly schedule takes weekdays, not days of the month');
  if (long && weekdays) refuse("it does not say which of those weekdays; write 'on the first monday'");
  if (unit === 'year' && amount > 1) refuse('cron cannot count years');
  if (unit === 'year' && anyDay && !months) refuse('it does not say which month');
  if (unit === 'month' && 12 % amount !== 0) refuse('a number of months must divide the year: 1, 2, 3, 4, 6 or 12');
  if (unit === 'month' && amount > 1 && months) refuse('months are given in two ways');
  if (!anyDay && (unit === undefined ? months || ofMonth : ofMonth && unit !== 'day')) {
    refuse('it does not say which day');
  }

  return [
    days ?? (long && !anyDay ? '1' : '*'),
    months ?? (unit === 'year' ? '1' : step(unit === 'month' ? amount : 1)),
    weekdays ?? nthWeekdays ?? (unit === 'week' ? '0' : '*'),
  ];
}
