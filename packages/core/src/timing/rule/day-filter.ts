import { dateOf, modulo, weekdayOf } from '../day-times';
import { isNth, monthLength } from '../days';
import { DAY_SECONDS } from '../wall-time';
import type { Rule } from './parts';

/** The day on which a month starts. `month` counts from 0, and may run past 11. */
export const monthStart = (year: number, month: number): number => Date.UTC(year, month, 1) / 1000 / DAY_SECONDS;
export const weekStart = (day: number, { WKST }: Rule): number => day - modulo(weekdayOf(day) - WKST, 7);

/** Whether a list has a place, counted from 1 at the start or from -1 at the end. */
const hasPlace = (places: readonly number[], place: number, length: number): boolean =>
  places.includes(place) || places.includes(place - length - 1);

/** A week belongs to the year that has its fourth day. */
function hasWeek(places: readonly number[], day: number, rule: Rule): boolean {
  const start = weekStart(day, rule);
  const year = dateOf(start + 3).getUTCFullYear();
  const firstWeek = (of: number): number => weekStart(monthStart(of, 0) + 3, rule);
  return hasPlace(places, (start - firstWeek(year)) / 7 + 1, (firstWeek(year + 1) - firstWeek(year)) / 7);
}

/** Whether a day passes a rule's BY parts. What the rule leaves open is taken from the day on which it starts. */
export function dayFilter(rule: Rule, startDay: number): (day: number) => boolean {
  const { FREQ, BYYEARDAY, BYWEEKNO } = rule;
  let { BYDAY, BYMONTH, BYMONTHDAY } = rule;
  if (!BYDAY && !BYMONTHDAY && !BYYEARDAY) {
    const start = dateOf(startDay);
    if (FREQ === 'WEEKLY' || BYWEEKNO) BYDAY = [{ weekday: weekdayOf(startDay), nth: undefined }];
    else if (FREQ === 'MONTHLY' || FREQ === 'YEARLY') {
      BYMONTHDAY = [start.getUTCDate()];
      if (FREQ === 'YEARLY') BYMONTH ??= [start.getUTCMonth() + 1];
    }
  }
  const countsInMonth = FREQ === 'MONTHLY' || BYMONTH !== undefined;
  const byWeekday = [0, 1, 2, 3, 4, 5, 6].map((day) => BYDAY?.filter(({ weekday }) => weekday === day));

  // Days are asked in order, so their month is worked out once.
  let month = { number: 0, start: 0, length: 0, yearStart: 0, yearLength: 0 };
  return (day) => {
    if (day < month.start || day >= month.start + month.length) {
      const date = dateOf(day);
      const [year, number] = [date.getUTCFullYear(), date.getUTCMonth() + 1];
      const [start, length] = [day - date.getUTCDate() + 1, monthLength(year, number)];
      month = { number, start, length, yearStart: monthStart(year, 0), yearLength: 337 + monthLength(year, 2) };
    }
    const [inMonth, inYear] = [day - month.start + 1, day - month.yearStart + 1];
    if (BYMONTH && !BYMONTH.includes(month.number)) return false;
    if (BYMONTHDAY && !hasPlace(BYMONTHDAY, inMonth, month.length)) return false;
    if (BYYEARDAY && !hasPlace(BYYEARDAY, inYear, month.yearLength)) return false;
    const [place, length] = countsInMonth ? [inMonth, month.length] : [inYear, month.yearLength];
    if (byWeekday[weekdayOf(day)]?.every(({ nth }) => nth !== undefined && !isNth(nth, place, length))) return false;
    return !BYWEEKNO || hasWeek(BYWEEKNO, day, rule);
  };
}
