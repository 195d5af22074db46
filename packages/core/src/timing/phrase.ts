import { ascending } from './field';
import { joinFields } from './pattern';
import { type Clauses, readClauses, refusePhrase, type Time, type Unit } from './phrase-clauses';
import { DAY_SECONDS } from './wall-time';

const UNIT_SECONDS: Partial<Record<Unit, number>> = { second: 1, minute: 60, hour: 3600, day: 86_400, week: 604_800 };
const LONGEST_SECONDS = 36_525 * DAY_SECONDS;

type Refuse = (reason: string) => never;
type Three = [string, string, string];

/** A phrase as a cron expression or, where no cron step repeats evenly, an interval in milliseconds. */
export function parsePhrase(phrase: string): { cron: string } | { every: number } {
  const refuse: Refuse = (reason) => {
    throw refusePhrase(phrase, reason);
  };
  const clauses = readClauses(phrase);
  const { interval } = clauses;
  if (interval?.amount === 0) refuse('an interval cannot be zero');

  const unitSeconds = interval && UNIT_SECONDS[interval.unit];
  const length = unitSeconds && interval.amount * unitSeconds;
  const steps = length ? stepsFor(length) : undefined;
  const calendar = !length || (interval?.amount === 1 && interval.unit === 'week') || length === DAY_SECONDS;
  if (!calendar && !steps) {
    if (length > LONGEST_SECONDS) refuse('the interval is over the limit of 100 years');
    if (Object.keys(clauses).length > 1) {
      refuse('this interval does not divide a minute, an hour or a day evenly, so it cannot keep to times or days');
    }
    return { every: length * 1000 };
  }
  const time = steps ? steppedTime(steps, clauses, refuse) : fixedTime(clauses, refuse);
  return { cron: joinFields([...time, ...dateFields(clauses, refuse)]) };
}

const step = (size: number): string => (size === 1 ? '*' : `*/${size}`);

/** The second, minute and hour fields of an interval under a day, where its step divides the next unit. */
function stepsFor(seconds: number): Three | undefined {
  if (seconds < 60) return 60 % seconds === 0 ? [step(seconds), '*', '*'] : undefined;
  if (seconds < 3600) return seconds % 60 === 0 && 3600 % seconds === 0 ? ['0', step(seconds / 60), '*'] : undefined;
  const divides = seconds < DAY_SECONDS && seconds % 3600 === 0 && DAY_SECONDS % seconds === 0;
  return divides ? ['0', '0', step(seconds / 3600)] : undefined;
}

function steppedTime([second, minute, hour]: Three, { times, minutes, seconds }: Clauses, refuse: Refuse): Three {
  if (times) refuse("an interval under a day cannot have a time of day (for past the hour, write 'at minute 12')");
  if (minutes && minute !== '0') refuse("'at minute' needs an interval in hours");
  if (seconds && second !== '0') refuse("'at second' needs an interval in minutes or hours");
  return [seconds ?? second, minutes ?? minute, hour];
}

function fixedTime({ times = [[0, 0, 0]], minutes, seconds }: Clauses, refuse: Refuse): Three {
  if (minutes) refuse("'at minute' needs an interval in hours");
  if (seconds) refuse("'at second' needs an interval in minutes or hours");
  const column = (index: 0 | 1 | 2): number[] => ascending(times.map((time: Time) => time[index]));
  const [hour, minute, second] = [column(0), column(1), column(2)];
  // Cron fires at every combination of its fields: 9:00 and 17:30 would bring 9:30 and 17:00 with them.
  if (hour.length * minute.length * second.length !== new Set(times.map(String)).size) {
    refuse('one cron expression cannot hold just these times, so give each its own schedule');
  }
  return [second.join(), minute.join(), hour.join()];
}

function dateFields({ interval, days, weekdays, nthWeekdays, months, ofMonth }: Clauses, refuse: Refuse): Three {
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
