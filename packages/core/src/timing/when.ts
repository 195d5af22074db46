import { readDuration } from '../basics/duration';
import { KaalError } from '../basics/errors';
import { placed } from '../basics/options/read-options';
import { show } from '../basics/show';
import { fromEventBridge, isCronText, splitZone, tidy } from './cron-text';
import { parseDay } from './day-times';
import { invalidCron } from './field';
import { checkLength, parsePattern, splitFields } from './pattern';
import { type Dialect, intervalOf, parsePhrase } from './phrase';
import { isRuleText, parseRuleSet } from './rule/lines';
import { fieldsToCron, type WhenFields } from './when-fields';

/** A phrase, a cron expression, an RRULE or fields; or a list of those, in which a shared time fires once. */
export type When = string | WhenFields | readonly (string | WhenFields)[];

/** One cron expression; several, or RRULEs; or an interval in milliseconds that is a whole number of seconds. */
export type Meaning = ({ cron: string } | { rules: string[] } | { every: number }) & { timeZone?: string };

const MOST_LISTED = 100;
/** Each may have to search a thousand years, day by day. */
const MOST_RULES = 20;

/** Throws INVALID_CRON, INVALID_TIME_ZONE or LIMIT_EXCEEDED. An interval's zone is left out unless `keepZone`. */
export function parseWhen(when: unknown, dialect: Dialect = 'kaal', keepZone = false): Meaning {
  const meaning = Array.isArray(when) ? parseList(when, dialect) : parseOne(when, dialect);
  return 'every' in meaning && !keepZone ? { every: meaning.every } : meaning;
}

/** What the `cron` option takes: an expression, perhaps with a zone or in EventBridge's form. */
export function parseCron(expression: unknown): { cron: string; timeZone?: string } {
  if (typeof expression !== 'string') splitFields(expression);
  checkLength(String(expression), 'cron expression');
  const { body, timeZone } = splitZone(tidy(String(expression)));
  if (!isCronText(body) && isWhen(expression)) {
    throw invalidCron(`${show(expression)} is not a cron expression. Give it as 'when', which takes it.`);
  }
  const cron = fromEventBridge(body);
  parsePattern(cron);
  return timeZone ? { cron, timeZone } : { cron };
}

function isWhen(text: unknown): boolean {
  try {
    parseWhen(text);
    return true;
  } catch (error) {
    if (error instanceof KaalError) return false;
    throw error;
  }
}

function parseList(list: readonly unknown[], dialect: Dialect): Meaning {
  if (list.length === 0) throw invalidCron('the list is empty, so this would never fire.');
  if (list.length > MOST_LISTED) {
    throw new KaalError('LIMIT_EXCEEDED', `a list of ${list.length} timings is over the limit of ${MOST_LISTED}.`);
  }
  const items = Array.from(list, (item, index) => placed(`item ${index + 1}`, () => parseOne(item, dialect)));
  if (items.length === 1 && items[0]) return items[0];
  const [timeZone, other] = new Set(items.flatMap((item) => item.timeZone ?? []));
  if (other) throw invalidCron(`the list names two zones, ${timeZone} and ${other}, and a schedule has one.`);
  const rules = items.flatMap((item, index) => {
    if (!('every' in item)) return 'cron' in item ? [item.cron] : item.rules;
    throw invalidCron(
      `item ${index + 1}: ${show(list[index])} does not keep to the clock, so it needs its own schedule.`,
    );
  });
  if ((rules.join().match(/FREQ=/gi)?.length ?? 0) > MOST_RULES) {
    throw new KaalError('LIMIT_EXCEEDED', `the list is over the limit of ${MOST_RULES} RRULE lines.`);
  }
  return { rules: [...new Set(rules)], ...(timeZone && { timeZone }) };
}

function parseOne(when: unknown, dialect: Dialect): Meaning {
  if (typeof when === 'string') return parseText(when, dialect);
  if (typeof when !== 'object' || when === null || Array.isArray(when) || when instanceof Date) {
    throw invalidCron(`expected a phrase such as 'monday 9am' or fields such as { hour: 9 }, got ${show(when)}.`);
  }
  const cron = fieldsToCron(when);
  parsePattern(cron);
  return { cron };
}

function parseText(written: string, dialect: Dialect): Meaning {
  const head = written.slice(0, 200).trim();
  if (isRuleText(head.replace(/^["'“]/, ''))) {
    const text = written.trim().replace(/^["'“](.*)["'”]$/s, '$1');
    const timeZone = parseRuleSet(text).start?.timeZone;
    return { rules: [text], ...(timeZone && { timeZone }) };
  }
  checkLength(written, 'phrase');
  const { body, timeZone } = splitZone(tidy(written));
  const meaning = parseBody(body, dialect);
  for (const cron of 'cron' in meaning ? [meaning.cron] : 'rules' in meaning ? meaning.rules : []) {
    if (!isRuleText(cron)) parsePattern(cron);
  }
  return timeZone ? { ...meaning, timeZone } : meaning;
}

function parseBody(body: string, dialect: Dialect): Meaning {
  const once = singleTime(body.replace(/^at ?\((.*)\)$/i, '$1'));
  if (once) return { rules: [once] };
  if (isCronText(body)) return { cron: fromEventBridge(body) };
  // Go's schedulers count this from when they start, not by the clock.
  const length = /^@every /i.test(body) ? readDuration(body.slice(7)) : undefined;
  if (length !== undefined) return intervalOf(body, length / 1000);
  return parsePhrase(body.replace(/^rate ?\( ?(.*?) ?\)$/i, 'every $1'), dialect);
}

/** An ISO 8601 time, as the rule that fires then and never again. */
function singleTime(text: string): string | undefined {
  const [, date = '', time, seconds = ':00', offset] =
    /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(:\d\d)?(?:\.0+)?(Z|[+-]\d\d:?\d\d)?$/i.exec(text) ?? [];
  if (time === undefined) return undefined;
  const instant = new Date(`${date}T${time}${seconds}${offset?.toUpperCase() ?? 'Z'}`);
  if (parseDay(date) === undefined || Number.isNaN(instant.getTime()))
    throw invalidCron(`${show(text)} is not a real time.`);
  const rule = `RDATE:${instant.toISOString().slice(0, 19).replace(/[-:]/g, '')}${offset ? 'Z' : ''}`;
  parseRuleSet(rule);
  return rule;
}
