import { KaalError } from '../basics/errors';
import { show } from '../basics/show';
import { isCronText, splitZone, tidy } from './cron-text';
import { isUnrestricted, monthLength, needsBothDays } from './days';
import { DAY, type Field, HOUR, MINUTE, MONTH, SECOND, WEEKDAY } from './field';
import { type FieldTexts, numbersAsQuartz, parsePattern, splitFields } from './pattern';
import type { WallTimes } from './recurrence';
import { isRuleText } from './rule/lines';
import { checkTimeZone } from './time-zone';
import { compileTiming, timetableOf } from './timing';
import { checkOptions, faultsOf } from './tool-input';
import { DAY_SECONDS, type Pattern } from './wall-time';
import { parseWhen, type When } from './when';
import { zoneNamed } from './zone-offsets';

/** Options of {@link lint}. */
export interface LintOptions {
  /** An IANA name: also warn of times that its clock changes skip or repeat in the coming year. */
  timeZone?: string | undefined;
}

/**
 * Why a timing is invalid, the bad field first, or else the traps in a valid one. Empty when it is clean.
 *
 * @example
 * lint('0 25 * * *')[0]; // "hour '25' is out of range (0-23)."
 */
export function lint(expression: When, options: LintOptions = {}): string[] {
  checkOptions(options, ['timeZone']);
  const given = options.timeZone === undefined ? undefined : checkTimeZone(options.timeZone);
  try {
    const meaning = parseWhen(expression);
    if ('every' in meaning) return [];
    const timeZone = meaning.timeZone ?? given;
    const rules = 'cron' in meaning ? [meaning.cron] : meaning.rules;
    const ended = compileTiming({ rules, timeZone: timeZone ?? 'UTC' }).next(Date.now()) === null;
    // A phrase says what its stars and steps are for.
    const written = [expression]
      .flat()
      .some((item) => typeof item === 'string' && !isRuleText(item.trim()) && isCronText(splitZone(tidy(item)).body));
    const warnings = [
      ...rules.filter((rule) => !isRuleText(rule)).flatMap((cron) => trapsIn(cron, written)),
      ...(ended ? ['Its last time has passed, so it will not fire again.'] : []),
      ...(timeZone === undefined
        ? []
        : [...fixedZone(timeZone), ...rules.flatMap((rule) => clockChanges(rule, timeZone))]),
    ];
    return [...new Set(warnings)];
  } catch (error) {
    if (error instanceof KaalError) return faultsOf(expression, error);
    throw error;
  }
}

function trapsIn(cron: string, written: boolean): string[] {
  const fields = splitFields(cron);
  return [
    ...quartzWeekdays(fields),
    ...eitherDay(fields),
    ...(written ? strayStar(fields) : []),
    ...[SECOND, MINUTE, HOUR, DAY, MONTH, WEEKDAY].flatMap((field, index) => unevenStep(field, fields[index] ?? '')),
    ...shortMonths(fields, parsePattern(cron)),
  ];
}

function quartzWeekdays(fields: FieldTexts): string[] {
  if (!numbersAsQuartz(fields)) return [];
  return [
    `day-of-week ${show(fields[5])} beside '?' looks like Quartz, where Sunday is 1. Here Monday is 1, so it fires a day later. Write the weekdays as names.`,
  ];
}

const SUMMER_ZONES: Readonly<Record<string, string>> = { EST: 'America/New_York', MST: 'America/Denver' };

function fixedZone(timeZone: string): string[] {
  const moving = SUMMER_ZONES[timeZone];
  if (moving)
    return [`The zone ${timeZone} never moves for summer (daylight saving) time. For clocks that do, use '${moving}'.`];
  const [, sign, hours] = /^Etc\/GMT([+-])([1-9]\d?)$/.exec(timeZone) ?? [];
  return hours
    ? [`The zone ${timeZone} is UTC${sign === '+' ? '-' : '+'}${hours}, and never moves for summer time.`]
    : [];
}

function eitherDay([, , , day, , weekday]: FieldTexts): string[] {
  if (isUnrestricted(day) || isUnrestricted(weekday) || needsBothDays(weekday)) return [];
  return [
    `day-of-month ${show(day)} and day-of-week ${show(weekday)} are both restricted, so it fires when either one matches.`,
  ];
}

function strayStar([second, minute, hour]: FieldTexts): string[] {
  const warning = (unit: string, larger: string): string[] => [
    `${unit} '*' fires every ${unit} of each matching ${larger}. Write '0' there to fire once.`,
  ];
  if (second === '*' && minute !== '*') return warning('second', 'minute');
  // A plain range of hours, as in '* 9-17 * * *', is usually meant.
  return minute === '*' && hour !== '*' && !/^\d+-\d+(?:,\d+-\d+)*$/.test(hour) ? warning('minute', 'hour') : [];
}

const STARTS_AGAIN = new Map<Field, string>([
  [SECOND, 'minute'],
  [MINUTE, 'hour'],
  [HOUR, 'day'],
  [DAY, 'month'],
  [MONTH, 'year'],
  [WEEKDAY, 'week'],
]);

function unevenStep(field: Field, text: string): string[] {
  const [, from, last, stepText] = /^(\*|\d+)(?:-(\d+))?\/(\d+)$/.exec(text) ?? [];
  const step = Number(stepText);
  // A step over part of the field, as in '9-17/5', does not pretend to be an interval.
  const whole = from === '*' || (Number(from) < field.min + step && Number(last ?? field.max) === field.max);
  if (!whole || field.size % step === 0) return [];
  return [
    `${field.label} step '${step}' is uneven: it starts again each ${STARTS_AGAIN.get(field)}, so the gaps differ. For a true interval use 'every'.`,
  ];
}

function shortMonths([, , , day]: FieldTexts, { months }: Pattern): string[] {
  const latest = Math.max(...day.split(',').map((item) => Number(/^(\d+)w?$/i.exec(item)?.[1] ?? 0)));
  if (months.every((month) => monthLength(1, month) >= latest)) return [];
  return [`day-of-month '${latest}' is skipped in months that are shorter. For the last day of each month use 'L'.`];
}

function clockChanges(rule: string, timeZone: string): string[] {
  const pattern = isRuleText(rule) ? undefined : parsePattern(rule);
  // What runs round the clock keeps its rhythm through a change.
  if (pattern?.hours.length === HOUR.size) return [];
  const fixed = pattern?.fixedTime ?? true;
  const times: WallTimes = timetableOf({ rules: [rule], timeZone }).all;
  const zone = zoneNamed(timeZone);
  const now = Math.floor(Date.now() / 1000);
  const warnings: string[] = [];
  for (let instant = now; instant < now + 372 * DAY_SECONDS; instant = zone(instant).end) {
    const { change } = zone(instant);
    if (change?.at !== instant) continue;
    const match = times.first(instant + Math.min(change.before, change.after));
    if (match >= instant + Math.max(change.before, change.after)) continue;

    const [date, time] = dateAndTime(match);
    const gapEnd = dateAndTime(instant + change.after)[1];
    const effect =
      change.after > change.before
        ? `skips ${time} on ${date}, so it ${fixed ? `fires at ${gapEnd} instead` : 'does not fire then'}`
        : `repeats ${time} on ${date}, and it fires on ${fixed ? 'the first pass only' : 'both passes'}`;
    warnings.push(`A clock change in ${timeZone} ${effect}.`);
  }
  return warnings;
}

function dateAndTime(wall: number): [string, string] {
  const text = new Date(wall * 1000).toISOString();
  return [text.slice(0, 10), text.slice(11, 16)];
}
