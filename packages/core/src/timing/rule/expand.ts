import { KaalError } from '../../basics/errors';
import { dateOf, dayOf, modulo, NO_TIMES, type Times, timesOf } from '../day-times';
import { ascending } from '../field';
import { DAY_SECONDS } from '../wall-time';
import { dayFilter, monthStart, weekStart } from './day-filter';
import type { Frequency, Rule } from './parts';

// Any day's times are worked out from the calendar alone, so a rule that began long ago costs no more than a new one.

type TimesOn = (day: number) => Times;

const UNIT_SECONDS: Partial<Record<Frequency, number>> = { SECONDLY: 1, MINUTELY: 60, HOURLY: 3600 };
const MOST_IN_PERIOD = 1_000_000;

/** The places, counted from 0, that BYSETPOS picks from a set of this size. */
const picked = (positions: readonly number[], size: number): number[] =>
  ascending(positions.filter((at) => Math.abs(at) <= size).map((at) => (at > 0 ? at - 1 : size + at)));

/** A rule's times on any day, with no regard to where it starts and ends. `start` is its DTSTART as a wall time. */
export function expandRule(rule: Rule, start: number): TimesOn {
  const unit = UNIT_SECONDS[rule.FREQ];
  return unit ? withinDays(rule, start, unit) : overDays(rule, start);
}

function withinDays(rule: Rule, start: number, unit: number): TimesOn {
  const { BYHOUR, BYMINUTE, BYSECOND, BYSETPOS } = rule;
  const passes = dayFilter(rule, dayOf(start));
  const step = unit * rule.INTERVAL;
  const origin = start - modulo(start, unit);
  const minutes = unit > 60 ? (BYMINUTE ?? [Math.floor(modulo(start, 3600) / 60)]) : [0];
  const all = timesOf([0], minutes, unit > 1 ? (BYSECOND ?? [modulo(start, 60)]) : [0]);
  const offsets = BYSETPOS ? picked(BYSETPOS, all.length).map((index) => all[index] ?? 0) : all;

  const timesFrom = (phase: number): Times => {
    const times: number[] = [];
    for (let time = phase; time < DAY_SECONDS; time += step) {
      if (BYHOUR && !BYHOUR.includes(Math.floor(time / 3600))) continue;
      if (unit <= 60 && BYMINUTE && !BYMINUTE.includes(Math.floor(time / 60) % 60)) continue;
      if (unit === 1 && BYSECOND && !BYSECOND.includes(time % 60)) continue;
      for (const offset of offsets) times.push(time + offset);
    }
    return times;
  };
  // Days differ only in where their first step falls. All such lists together hold each second of a day once at most.
  const byPhase = new Map<number, Times>();
  return (day) => {
    const phase = modulo(origin - day * DAY_SECONDS, step);
    if (phase >= DAY_SECONDS || !passes(day)) return NO_TIMES;
    const times = byPhase.get(phase) ?? timesFrom(phase);
    byPhase.set(phase, times);
    return times;
  };
}

/** The day, week, month or year that holds a day: its number, its first day and the first day after it. */
function periodOf(rule: Rule, day: number): [index: number, first: number, end: number] {
  if (rule.FREQ === 'DAILY') return [day, day, day + 1];
  if (rule.FREQ === 'WEEKLY') {
    const first = weekStart(day, rule);
    return [Math.floor(first / 7), first, first + 7];
  }
  const [year, month] = [dateOf(day).getUTCFullYear(), dateOf(day).getUTCMonth()];
  return rule.FREQ === 'MONTHLY'
    ? [year * 12 + month, monthStart(year, month), monthStart(year, month + 1)]
    : [year, monthStart(year, 0), monthStart(year, 12)];
}

function overDays(rule: Rule, start: number): TimesOn {
  const { BYSETPOS } = rule;
  const passes = dayFilter(rule, dayOf(start));
  const times = timesOf(
    rule.BYHOUR ?? [Math.floor(modulo(start, DAY_SECONDS) / 3600)],
    rule.BYMINUTE ?? [Math.floor(modulo(start, 3600) / 60)],
    rule.BYSECOND ?? [modulo(start, 60)],
  );
  const daysIn = (first: number, end: number): number[] => {
    const days: number[] = [];
    for (let day = first; day < end; day++) if (passes(day)) days.push(day);
    return days;
  };
  const [origin, opening, closing] = periodOf(rule, dayOf(start));
  if (daysIn(opening, closing).length * times.length > MOST_IN_PERIOD) {
    const message = `RRULE is too dense: one period of FREQ=${rule.FREQ} has over 1,000,000 times. Use a cron expression.`;
    throw new KaalError('LIMIT_EXCEEDED', message);
  }

  // What BYSETPOS picks depends only on how many days a period has: for each of those days, its times.
  const picks = new Map<number, Times[]>();
  const picksAmong = (positions: readonly number[], count: number): Times[] => {
    const known = picks.get(count);
    if (known) return known;
    const lists = Array.from({ length: count }, (): number[] => []);
    for (const at of picked(positions, count * times.length)) {
      lists[Math.floor(at / times.length)]?.push(times[at % times.length] ?? 0);
    }
    picks.set(count, lists);
    return lists;
  };

  let period = { first: 0, end: 0, days: NO_TIMES };
  return (day) => {
    if (day < period.first || day >= period.end) {
      const [index, first, end] = periodOf(rule, day);
      period = { first, end, days: modulo(index - origin, rule.INTERVAL) === 0 ? daysIn(first, end) : NO_TIMES };
    }
    const place = period.days.indexOf(day);
    if (place === -1) return NO_TIMES;
    return BYSETPOS ? (picksAmong(BYSETPOS, period.days.length)[place] ?? NO_TIMES) : times;
  };
}
