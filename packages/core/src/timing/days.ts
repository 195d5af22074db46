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

/** The rule for both day fields together: where both are restricted, either one matches. */
export function parseDays(day: string, weekday: string): DayRule {
  const rules = [
    ...(isUnrestricted(day) ? [] : splitList(DAY, day).map(dayOfMonthRule)),
    ...(isUnrestricted(weekday) ? [] : splitList(WEEKDAY, weekday).map(dayOfWeekRule)),
  ];
  if (rules.length === 0) return wholeMonth;
  // A month has one of only 28 shapes, so the rules are run once and not kept.
  const shapes = Array.from({ length: 28 }, (_, shape) =>
    rules.reduce((days, rule) => days | rule(28 + Math.floor(shape / 7), shape % 7), 0),
  );
  return fromShapes(shapes);
}

function fromShapes(shapes: readonly number[]): DayRule {
  return (length, firstWeekday) => shapes[(length - 28) * 7 + firstWeekday] ?? 0;
}

function dayOfMonthRule(item: string): DayRule {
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
  const firstOf = (weekday: number, firstWeekday: number): number => 1 + ((weekday - firstWeekday + 7) % 7);

  const last = /^(\d+|[a-z]{3,})#?l$/i.exec(item)?.[1];
  if (last !== undefined) {
    const weekday = parseValue(WEEKDAY, last);
    return (length, first) => bit(length - ((length - firstOf(weekday, first)) % 7), length);
  }

  const [, name, nth] = /^([^#]+)#(.*)$/.exec(item) ?? [];
  if (name !== undefined) {
    const weekday = parseValue(WEEKDAY, name);
    if (!/^[1-5]$/.test(nth ?? '')) throw invalidCron(`${WEEKDAY.label} ${show(item)} is out of range (#1 to #5).`);
    return (length, first) => bit(firstOf(weekday, first) + 7 * (Number(nth) - 1), length);
  }

  const weekdays = parseItem(WEEKDAY, item);
  return (length, first) => {
    let days = 0;
    for (const weekday of weekdays) {
      for (let day = firstOf(weekday, first); day <= length; day += 7) days |= bit(day, length);
    }
    return days;
  };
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
