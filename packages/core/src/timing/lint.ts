import { KaalError } from '../basics/errors';
import { show } from '../basics/show';
import { isUnrestricted, monthLength } from './days';
import { DAY, type Field, HOUR, MINUTE, MONTH, SECOND, WEEKDAY } from './field';
import { type FieldTexts, type Pattern, parsePattern, splitFields } from './pattern';
import { checkTimeZone } from './time-zone';
import { checkOptions, faultsOf } from './tool-input';
import { DAY_SECONDS, firstMatch } from './wall-time';
import { zoneNamed } from './zone-offsets';

/** Options of {@link lint}. */
export interface LintOptions {
  /** An IANA name: also warn of times that its clock changes skip or repeat in the coming year. */
  timeZone?: string | undefined;
}

/**
 * Why an expression is invalid, the bad field first, or else the traps in a valid one. Empty when it is clean.
 *
 * @example
 * lint('0 25 * * *')[0]; // "hour '25' is out of range (0-23)."
 */
export function lint(expression: string, options: LintOptions = {}): string[] {
  checkOptions(options, ['timeZone']);
  const timeZone = options.timeZone === undefined ? undefined : checkTimeZone(options.timeZone);
  let pattern: Pattern;
  try {
    pattern = parsePattern(expression);
  } catch (error) {
    if (error instanceof KaalError) return faultsOf(expression, error);
    throw error;
  }
  const fields = splitFields(expression);
  return [
    ...eitherDay(fields),
    ...strayStar(fields),
    ...[SECOND, MINUTE, HOUR, DAY, MONTH, WEEKDAY].flatMap((field, index) => unevenStep(field, fields[index] ?? '')),
    ...shortMonths(fields, pattern),
    ...(timeZone === undefined ? [] : clockChanges(pattern, timeZone)),
  ];
}

function eitherDay([, , , day, , weekday]: FieldTexts): string[] {
  if (isUnrestricted(day) || isUnrestricted(weekday)) return [];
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

function clockChanges(pattern: Pattern, timeZone: string): string[] {
  // What runs round the clock keeps its rhythm through a change.
  if (!pattern.fixedTime && pattern.hours.length === HOUR.size) return [];
  const zone = zoneNamed(timeZone);
  const now = Math.floor(Date.now() / 1000);
  const warnings: string[] = [];
  for (let instant = now; instant < now + 372 * DAY_SECONDS; instant = zone(instant).end) {
    const { change } = zone(instant);
    if (change?.at !== instant) continue;
    const match = firstMatch(pattern, instant + Math.min(change.before, change.after));
    if (match >= instant + Math.max(change.before, change.after)) continue;

    const [date, time] = dateAndTime(match);
    const gapEnd = dateAndTime(instant + change.after)[1];
    const effect =
      change.after > change.before
        ? `skips ${time} on ${date}, so it ${pattern.fixedTime ? `fires at ${gapEnd} instead` : 'does not fire then'}`
        : `repeats ${time} on ${date}, and it fires on ${pattern.fixedTime ? 'the first pass only' : 'both passes'}`;
    warnings.push(`A clock change in ${timeZone} ${effect}.`);
  }
  return warnings;
}

function dateAndTime(wall: number): [string, string] {
  const text = new Date(wall * 1000).toISOString();
  return [text.slice(0, 10), text.slice(11, 16)];
}
