import { KaalError } from '../../basics/errors';
import { didYouMean } from '../../basics/options/nearest';
import { show } from '../../basics/show';
import { ascending, invalidCron } from '../field';
import { parseStamp, type Stamp } from './stamp';

const FREQUENCIES = ['SECONDLY', 'MINUTELY', 'HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'] as const;
const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];

/** The least and greatest value of each list. One that counts from the end too has no 0. */
const RANGES = {
  BYSECOND: [0, 59],
  BYMINUTE: [0, 59],
  BYHOUR: [0, 23],
  BYMONTHDAY: [-31, 31],
  BYYEARDAY: [-366, 366],
  BYWEEKNO: [-53, 53],
  BYMONTH: [1, 12],
  BYSETPOS: [-366, 366],
} as const;
const NAMES = ['FREQ', 'INTERVAL', 'COUNT', 'UNTIL', 'WKST', 'BYDAY', ...Object.keys(RANGES)];
const MOST_COUNTED = 1_000_000;

export type Frequency = (typeof FREQUENCIES)[number];

/** One RRULE line, under RFC 5545's names. Lists ascend, and Sunday is 0. */
export type Rule = { readonly [Name in keyof typeof RANGES]?: readonly number[] } & {
  readonly FREQ: Frequency;
  readonly INTERVAL: number;
  readonly WKST: number;
  readonly COUNT?: number | undefined;
  readonly UNTIL?: Stamp | undefined;
  readonly BYDAY?: readonly { readonly weekday: number; readonly nth: number | undefined }[] | undefined;
};

function numberOf(name: string, text: string, least: number, most: number): number {
  const value = /^[+-]?\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= least && value <= most && (value !== 0 || least === 0)) return value;
  const range = least < 0 ? `1 to ${most}, or -1 to ${least} from the end` : `${least} to ${most}`;
  throw invalidCron(`RRULE ${name} ${show(text)} is not a whole number from ${range}.`);
}

function weekdayOf(name: string, text: string): number {
  if (WEEKDAYS.includes(text)) return WEEKDAYS.indexOf(text);
  throw invalidCron(`RRULE ${name} ${show(text)} is not one of ${WEEKDAYS.join(', ')}.`);
}

function splitParts(text: string): Map<string, string> {
  const parts = new Map<string, string>();
  for (const part of text.toUpperCase().split(';').filter(Boolean)) {
    const [, name = part, value = ''] = /^([^=]*)=(.*)$/.exec(part) ?? [];
    if (!NAMES.includes(name)) {
      throw invalidCron(`RRULE has no part ${show(name)}.${didYouMean(name, NAMES) || ` Use ${NAMES.join(', ')}.`}`);
    }
    if (parts.has(name)) throw invalidCron(`RRULE has ${name} twice.`);
    parts.set(name, value);
  }
  return parts;
}

/** Reads what follows `RRULE:`. Throws INVALID_CRON or LIMIT_EXCEEDED. */
export function parseRule(text: string): Rule {
  const parts = splitParts(text);
  const read = <T>(name: string, parse: (value: string) => T): T | undefined => {
    const value = parts.get(name);
    return value === undefined ? undefined : parse(value);
  };
  const FREQ = FREQUENCIES.find((frequency) => frequency === parts.get('FREQ'));
  if (!FREQ) throw invalidCron(`RRULE FREQ ${show(parts.get('FREQ') ?? '')} is not one of ${FREQUENCIES.join(', ')}.`);
  if (Number(parts.get('COUNT')) > MOST_COUNTED) {
    const message = `RRULE COUNT ${show(parts.get('COUNT'))} is over the limit of 1,000,000. End the rule with UNTIL.`;
    throw new KaalError('LIMIT_EXCEEDED', message);
  }
  const lists = Object.entries(RANGES).map(([name, [least, most]]) => [
    name,
    read(name, (list) => ascending(list.split(',').map((item) => numberOf(name, item, least, most)))),
  ]);
  const rule: Rule = {
    ...Object.fromEntries(lists),
    FREQ,
    INTERVAL: read('INTERVAL', (value) => numberOf('INTERVAL', value, 1, 100_000_000)) ?? 1,
    WKST: read('WKST', (value) => weekdayOf('WKST', value)) ?? 1,
    COUNT: read('COUNT', (value) => numberOf('COUNT', value, 1, MOST_COUNTED)),
    UNTIL: read('UNTIL', (value) => parseStamp('UNTIL', value)),
    BYDAY: read('BYDAY', (list) =>
      [...new Set(list.split(','))].map((item) => {
        const [, nth, name = item] = /^([+-]?\d+)(.*)$/.exec(item) ?? [];
        return { weekday: weekdayOf('BYDAY', name), nth: nth ? numberOf('BYDAY', nth, -53, 53) : undefined };
      }),
    ),
  };
  const clash = clashIn(rule, [...parts.keys()]);
  if (clash) throw invalidCron(`RRULE cannot have ${clash}.`);
  return rule;
}

/** What RFC 5545 forbids. */
function clashIn(rule: Rule, names: readonly string[]): string | undefined {
  const { FREQ } = rule;
  const numbered = rule.BYDAY?.some(({ nth }) => nth !== undefined);
  if (rule.COUNT && rule.UNTIL) return 'both COUNT and UNTIL';
  if (rule.BYWEEKNO && FREQ !== 'YEARLY') return `BYWEEKNO with FREQ=${FREQ}`;
  if (rule.BYYEARDAY && ['DAILY', 'WEEKLY', 'MONTHLY'].includes(FREQ)) return `BYYEARDAY with FREQ=${FREQ}`;
  if (rule.BYMONTHDAY && FREQ === 'WEEKLY') return 'BYMONTHDAY with FREQ=WEEKLY';
  if (numbered && FREQ !== 'MONTHLY' && FREQ !== 'YEARLY') return `a numbered BYDAY with FREQ=${FREQ}`;
  if (numbered && rule.BYWEEKNO) return 'a numbered BYDAY with BYWEEKNO';
  const alone = rule.BYSETPOS && names.filter((name) => name.startsWith('BY')).length === 1;
  return alone ? 'BYSETPOS without another BY part to pick from' : undefined;
}
