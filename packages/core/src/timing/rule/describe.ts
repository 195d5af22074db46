import { modulo } from '../day-times';
import { MONTH, WEEKDAY_NAMES } from '../field';
import { DAY_SECONDS } from '../wall-time';
import type { RuleSet } from './lines';
import type { Rule } from './parts';
import type { Stamp } from './stamp';

const UNITS = {
  SECONDLY: 'second',
  MINUTELY: 'minute',
  HOURLY: 'hour',
  DAILY: 'day',
  WEEKLY: 'week',
  MONTHLY: 'month',
  YEARLY: 'year',
};

function listed(items: readonly (string | number | undefined)[]): string {
  if (items.length > 12) return `${items.slice(0, 10).join(', ')} and ${items.length - 10} more`;
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : String(items[0]);
}

function ordinal(place: number): string {
  if (place < 0) return place === -1 ? 'last' : `${ordinal(-place)} last`;
  const teen = place % 100 > 10 && place % 100 < 14;
  return `${place}${(!teen && ['th', 'st', 'nd', 'rd'][place % 10]) || 'th'}`;
}

const ordinals = (places: readonly number[]): string => listed(places.map(ordinal));
const written = (wall: number): string =>
  new Date(wall * 1000).toISOString().slice(0, 19).replace('T', ' ').replace(/:00$/, '');

function describeRule(rule: Rule, start: Stamp | undefined, dated: (stamp: Stamp) => string): string {
  const { FREQ, INTERVAL, BYDAY, BYHOUR, BYMINUTE, BYSECOND } = rule;
  const weekdays = BYDAY?.map(({ weekday, nth }) => `${nth ? `the ${ordinal(nth)} ` : ''}${WEEKDAY_NAMES[weekday]}`);
  const atStartTime = start && !BYHOUR && !BYMINUTE && !BYSECOND && !['SECONDLY', 'MINUTELY', 'HOURLY'].includes(FREQ);
  const parts = [
    INTERVAL === 1 ? `Every ${UNITS[FREQ]}` : `Every ${INTERVAL} ${UNITS[FREQ]}s`,
    rule.BYMONTH && `in ${listed(rule.BYMONTH.map((month) => MONTH.names?.[month - 1]))}`,
    rule.BYWEEKNO && `in the ${ordinals(rule.BYWEEKNO)} week`,
    rule.BYYEARDAY && `on the ${ordinals(rule.BYYEARDAY)} day of the year`,
    rule.BYMONTHDAY && `on the ${ordinals(rule.BYMONTHDAY)} day of the month`,
    weekdays && `on ${listed(weekdays)}`,
    atStartTime && `at ${written(modulo(start.wall, DAY_SECONDS)).slice(11)}`,
    BYHOUR && `at hour ${listed(BYHOUR)}`,
    BYMINUTE && `at minute ${listed(BYMINUTE)}`,
    BYSECOND && `at second ${listed(BYSECOND)}`,
  ];
  const limits = [
    rule.BYSETPOS && `only the ${ordinals(rule.BYSETPOS)} of those in each ${UNITS[FREQ]}`,
    start && `from ${dated({ ...start, wholeDay: start.wholeDay || !!atStartTime })}`,
    rule.COUNT && (rule.COUNT === 1 ? 'once' : `${rule.COUNT} times`),
    rule.UNTIL && `until ${dated(rule.UNTIL)}`,
  ];
  return [parts.filter(Boolean).join(' '), ...limits].filter(Boolean).join(', ');
}

/** A rule set in English. */
export function describeRuleSet({ start, rules, added, removed }: RuleSet): string {
  const dated = ({ wall, wholeDay, timeZone }: Stamp): string => {
    if (wholeDay) return written(wall).slice(0, 10);
    return timeZone && timeZone !== start?.timeZone ? `${written(wall)} ${timeZone}` : written(wall);
  };
  const dates = rules.length === 0 && start ? [start, ...added] : added;
  return [
    ...rules.map((rule) => describeRule(rule, start, dated)),
    ...(dates.length > 0 ? [`${rules.length > 0 ? 'also on' : 'On'} ${listed(dates.map(dated))}`] : []),
    ...(removed.length > 0 ? [`not on ${listed(removed.map(dated))}`] : []),
  ].join('; ');
}
