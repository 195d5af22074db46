import { show } from '../basics/show';
import { DAY, invalidCron, parseItem, parseValue, splitList, WEEKDAY } from './field';

/**
 * Picks days from a month, given its length and the weekday of its first day (Sunday is 0).
 * Bit 0 of the result is the 1st.
 */
export type DayRule = (length: number, firstWeekday: number) => number;

const bit = (day: number, length: number): number => (day >= 1 && day <= length ? 1 << (day - 1) : 0);
const wholeMonth: DayRule = (length) => 2 ** length - 1;

export function isUnrestricted(text: string): boolean {
  return text === '*' || text === '?';
}

/** Whether the day-of-week field asks that both day fields match: `+MON` as in croner, or `MON&` as in fugit. */
export function needsBothDays(weekday: string): boolean {
  return /^\+|&$/.test(weekday);
}

/** The day-of-week field without that mark. */
export const bareWeekday = (weekday: string): string => weekday.replace(/^\+|&$/g, '');

/** The rule for both day fields together: where both are restricted, either one matches, unless it asks for both. */
export function parseDays(day: string, weekday: string): DayRule {
  const weekdays = bareWeekday(weekday);
  const fields = [
    ...(isUnrestricted(day) ? [] : [splitList(DAY, day).map(dayOfMonthRule)]),
    ...(isUnrestricted(weekdays) ? [] : [splitList(WEEKDAY, weekdays).map(dayOfWeekRule)]),
  ];
  if (fields.length === 0) return wholeMonth;
  // A month has one of only 28 shapes, so the rules are run once and not kept.
  const shapes = Array.from({ length: 28 }, (_, shape) =>
    fields
      .map((rules) => rules.reduce((days, rule) => days | rule(28 + Math.floor(shape / 7), shape % 7), 0))
      .reduce((a, b) => (needsBothDays(weekday) ? a & b : a | b)),
  );
  return fromShapes(shapes);
}

/** An item of the day-of-month field with fugit's `last`, `-2` and `25-L` in the usual spelling. */
export function usualDay(item: string): string {
  return item
    .replace(/last/i, 'L')
    .replace(/^-([1-9]\d*)$/, (_, back: string) => `L-${Number(back) - 1}`)
    .replace(/^(\d+)-l$/i, '$1-31');
}

/** An item of the day-of-week field as its weekdays, and which of them in the month: -1 is the last. */
export function splitNth(item: string): [weekdays: string, nth: number | undefined] {
  const last = /^(.*\d|.*[a-z]{3})(?:#?l|#last)$/i.exec(item)?.[1];
  if (last !== undefined) return [last, -1];
  const [, weekdays, nth = ''] = /^([^#]+)#(.*)$/.exec(item) ?? [];
  if (weekdays === undefined) return [item, undefined];
  if (!/^-?[1-5]$/.test(nth)) throw invalidCron(`${WEEKDAY.label} ${show(item)} is out of range (#1 to #5).`);
  return [weekdays, Number(nth)];
}

function fromShapes(shapes: readonly number[]): DayRule {
  return (length, firstWeekday) => shapes[(length - 28) * 7 + firstWeekday] ?? 0;
}

function dayOfMonthRule(written: string): DayRule {
  const item = usualDay(written);
  if (/^lw$/i.test(item)) return (length, first) => nearestWeekday(length, length, first);

  const last = /^l(?:-(\d+))?$/i.exec(item);
  if (last) {
    const back = Number(last[1] ?? 0);
    if (back > 30) throw invalidCron(`${DAY.label} ${show(item)} is out of range (L-1 to L-30).`);
    return (length) => bit(length - back, length);
  }

  const near = /^(\d+)w$/i.exec(item)?.[1];
  if (near !== undefined) {
    const day = parseValue(DAY, near);
    return (length, first) => nearestWeekday(day, length, first);
  }

  const days = parseItem(DAY, item).reduce((mask, day) => mask | bit(day, 31), 0);
  return (length, first) => days & wholeMonth(length, first);
}

/** The Monday to Friday nearest to a day, never in another month. A month without that day has none. */
function nearestWeekday(day: number, length: number, firstWeekday: number): number {
  if (day > length) return 0;
  const weekday = (firstWeekday + day - 1) % 7;
  if (weekday === 6) return bit(day === 1 ? 3 : day - 1, length);
  if (weekday === 0) return bit(day === length ? day - 2 : day + 1, length);
  return bit(day, length);
}

function dayOfWeekRule(item: string): DayRule {
  if (item.includes('%')) {
    throw invalidCron(`${WEEKDAY.label} ${show(item)} counts weeks, which takes an RRULE: FREQ=WEEKLY;INTERVAL=2.`);
  }
  const [text, nth] = splitNth(item);
  const weekdays = parseItem(WEEKDAY, text);
  return (length, first) => {
    let days = 0;
    for (const weekday of weekdays) {
      for (let day = 1 + ((weekday - first + 7) % 7); day <= length; day += 7) {
        if (nth === undefined || isNth(nth, day, length)) days |= bit(day, length);
      }
    }
    return days;
  };
}

/** Whether a day, counted from 1 in a span of `length` days, is the nth of its weekday there. -1 is the last. */
export function isNth(nth: number, day: number, length: number): boolean {
  return nth === (nth > 0 ? Math.ceil(day / 7) : -Math.ceil((length - day + 1) / 7));
}

/** Whether the rule picks any day of these months in any year. Each month starts on each weekday in some year. */
export function picksAnyDay(rule: DayRule, months: readonly number[]): boolean {
  const picks = (length: number): boolean => [0, 1, 2, 3, 4, 5, 6].some((first) => rule(length, first) !== 0);
  return months.some((month) => (month === 2 ? picks(28) || picks(29) : picks(monthLength(1, month))));
}

export function monthLength(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}
