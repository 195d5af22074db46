import { readDuration } from '../basics/duration';
import { show } from '../basics/show';
import { DAY, type Field, HOUR, invalidCron, MINUTE, MONTH, parseValue, SECOND, valueOfName, WEEKDAY } from './field';
import { reword } from './phrase-wording';

export type Unit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';
export type Time = readonly [hour: number, minute: number, second: number];

/** What a phrase says, before it is known whether the parts fit together. Texts are cron fields. */
export interface Clauses {
  interval?: { amount: number; unit: Unit };
  times?: Time[];
  /** From one time of day to another. */
  range?: [Time, Time];
  /** Where the steps of the interval begin, as in 'starting at minute 5'. */
  starting?: { unit: string; value: number };
  dayPart?: string;
  /** The weekdays that are left out. */
  except?: string;
  minutes?: string;
  seconds?: string;
  days?: string;
  weekdays?: string;
  /** Such as the first Monday. */
  nthWeekdays?: string;
  months?: string;
  ofMonth?: boolean;
}

const EXAMPLES =
  "Examples: 'monday 9am', 'every weekday at 17:30', 'every 5 minutes', 'every month on the 1st at 3am'.";

export function refusePhrase(phrase: string, reason: string): Error {
  return invalidCron(`${show(phrase)}: ${reason}. ${EXAMPLES}`);
}

const UNITS: readonly (readonly [Unit, string])[] = [
  ['second', 'seconds?|secs?|s'],
  ['minute', 'minutes?|mins?|m'],
  ['hour', 'hours?|hrs?|h|hourly'],
  ['day', 'days?|d|daily'],
  ['week', 'weeks?|w|weekly'],
  ['month', 'months?|monthly'],
  ['year', 'years?|yearly|annually'],
];
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];

const namesOf = (field: Field): string => (field.names ?? []).join('|').toLowerCase();
const shortNamesOf = (field: Field): string => namesOf(field).replace(/(\w{3})\w*/g, '$1');
const WEEKDAY_NAME = `(?:(?:${namesOf(WEEKDAY)})s?|tues|thurs?|${shortNamesOf(WEEKDAY)})`;
const MONTH_NAME = `(?:${namesOf(MONTH)}|sept|${shortNamesOf(MONTH)})`;
const TO = '(?: to | through | ?- ?)';
const AND = '(?:, and |, | and )';
const ORDINAL = `(?:\\d+(?:st|nd|rd|th)|${ORDINALS.join('|')}|last)`;
const CLOCK = '(?:(?:12(?::\\d\\d)? )?(?:noon|midnight|midday)|\\d+(?::\\d\\d){0,2} ?[ap]m|\\d+(?::\\d\\d){1,2})';
const END = '(?=[ ,]|$)';

const listOf = (item: string, lead = ''): string => `(${item}${END}(?:${AND}${lead}${item}${END})*)`;
const itemsOf = (list: string): string[] =>
  list.split(new RegExp(AND)).map((item) => item.replace(/^(?:at|on|the) /, ''));
const numbersOf = (field: Field, list: string): string =>
  itemsOf(list)
    .map((item) => parseValue(field, item))
    .join();
const ordinalOf = (word: string): string =>
  word === 'last' ? 'L' : String(ORDINALS.indexOf(word) + 1 || Number.parseInt(word, 10));

function named(field: Field, item: string): string {
  if (item.startsWith('weekday')) return '1-5';
  if (item.startsWith('weekend')) return '0,6';
  return item
    .split(new RegExp(TO))
    .map((name) => valueOfName(field, name.slice(0, 3)))
    .join('-');
}
const namedList = (field: Field, list: string): string =>
  itemsOf(list)
    .map((item) => named(field, item))
    .join();
const daysOf = (list: string): string =>
  itemsOf(list)
    .map((item) => ordinalOf(item.replace(' day', '')))
    .join();

function intervalOf(amount: string, word: string): Clauses {
  const unit = UNITS.find(([, spellings]) => new RegExp(`^(?:${spellings})$`).test(word))?.[0];
  return unit ? { interval: { amount: Number(amount || 1), unit } } : {};
}

function timesOf(list: string, lenient = false): Time[] {
  const items = itemsOf(list);
  const unclear = items.find((item) => /^(?:[1-9]|1[0-2])(?::[\d:]+)?$/.test(item));
  if (unclear !== undefined && !lenient && /[ap]m/.test(list)) {
    throw invalidCron(`${show(unclear)} needs am or pm, since another time has it.`);
  }
  return items.map((item): Time => {
    if (/noon|mid/.test(item))
      return [item.endsWith('midnight') ? 0 : 12, parseValue(MINUTE, /:(\d+)/.exec(item)?.[1] ?? '0'), 0];
    const [hourText = '', minute = '0', second = '0'] = item.match(/\d+/g) ?? [];
    let hour = parseValue(HOUR, hourText);
    if (item.endsWith('m')) {
      if (hour < 1 || hour > 12) throw invalidCron(`hour ${show(hourText)} is out of range (1-12) with am or pm.`);
      hour = (hour % 12) + (item.endsWith('pm') ? 12 : 0);
    }
    return [hour, parseValue(MINUTE, minute), parseValue(SECOND, second)];
  });
}

function rangeOf(first: string, last: string): Clauses {
  const [from = [0, 0, 0], to = from] = timesOf(`${first}, ${last.replace(/^24(?::00)?$/, 'midnight')}`);
  if (
    !/[a-z]/.test(first + last) &&
    !last.startsWith('0') &&
    to[0] < from[0] &&
    from[0] <= 12 &&
    last.slice(0, 2) !== '24'
  ) {
    throw invalidCron(`${show(`${first} to ${last}`)} needs am and pm, or the 24-hour clock.`);
  }
  return { range: [from, to] };
}

const HOUR_OR_CLOCK = `(${CLOCK}|\\d+)`;
const WEEKDAYS = listOf(`(?:weekdays?|weekends?|${WEEKDAY_NAME}(?:${TO}${WEEKDAY_NAME})?)`, '(?:on )?');

type Reader = (first: string, second: string, lenient: boolean) => Clauses;

/** Tried in order, so that 'every second monday' is never read as 'every second' and 'monday'. */
const GRAMMAR: readonly (readonly [string, Reader])[] = [
  [
    `(?:every |on )?(?:the )?${listOf(ORDINAL, '(?:the )?')} (${WEEKDAY_NAME})`,
    (list, name) => ({
      nthWeekdays: itemsOf(list)
        .map((item) => `${named(WEEKDAY, name)}${item === 'last' ? '' : '#'}${ordinalOf(item)}`)
        .join(),
    }),
  ],
  ['(?:every |on )?(?:the )?(first|1st|last) weekday(?= of )', (which) => ({ days: which === 'last' ? 'LW' : '1W' })],
  ['of (?:the |every )?month', () => ({ ofMonth: true })],
  [`(?:except|but not|excluding) (?:on |for )?${WEEKDAYS}`, (list) => ({ except: namedList(WEEKDAY, list) })],
  [`(?:from )?${HOUR_OR_CLOCK}${TO}${HOUR_OR_CLOCK}`, rangeOf],
  [`between ${HOUR_OR_CLOCK}(?: and |${TO})${HOUR_OR_CLOCK}`, rangeOf],
  [
    `(?:from |between |on )?(?:the )?(${ORDINAL})(?:${TO}|(?<=^between .*) and )(?:the )?(${ORDINAL})(?: day)?`,
    (first, last) => ({ days: `${ordinalOf(first)}-${ordinalOf(last).replace('L', '31')}` }),
  ],
  [
    '(?:starting (?:at|on|from)|from) (second|minute|hour|day|month) (\\d+)',
    (unit, value) => ({ starting: { unit, value: Number(value) } }),
  ],
  [
    `(?:every |on )?(${MONTH_NAME}) (\\d\\d?)(?! ?[ap]m| noon| mid|${TO})`,
    (month, day) => ({ months: named(MONTH, month), days: numbersOf(DAY, day) }),
  ],
  [
    `(?:every |on )?(\\d\\d?) (${MONTH_NAME})`,
    (day, month) => ({ months: named(MONTH, month), days: numbersOf(DAY, day) }),
  ],
  ['(?:every |in the |at )?(morning|afternoon|evening|night)(?:s|(?<=night)ly)?', (dayPart) => ({ dayPart })],
  ['on the minute', () => ({ minutes: '*' })],
  [
    `every (?:(\\d+) ?)?(${UNITS.map(([, spellings]) => spellings).join('|')})(?<!ly)(?<!second(?= day| of))`,
    intervalOf,
  ],
  ['(hourly|daily|weekly|monthly|yearly|annually)', (word) => intervalOf('1', word)],
  [`(?:every |on |from )?${WEEKDAYS}(?<!from \\w+)`, (list) => ({ weekdays: namedList(WEEKDAY, list) })],
  [`on days? ${listOf('\\d+')}`, (list) => ({ days: numbersOf(DAY, list) })],
  [
    `(?:on )?(?:the )?${listOf(`${ORDINAL}(?: day)?`, '(?:the )?')}(?<!(?<!the )second)`,
    (list) => ({ days: daysOf(list) }),
  ],
  // Without 'of the month', 'every 2nd day' could as well be an interval.
  [`every (?!second of )${listOf(`${ORDINAL}(?: day)?`)}(?= of )`, (list) => ({ days: daysOf(list) })],
  [
    `(?:every |in |of |on )?${listOf(`${MONTH_NAME}(?:${TO}${MONTH_NAME})?`)}`,
    (list) => ({ months: namedList(MONTH, list) }),
  ],
  [`(?:at|on) min(?:ute)?s? ${listOf('\\d+')}`, (list) => ({ minutes: numbersOf(MINUTE, list) })],
  ['on the hour', () => ({ minutes: '0' })],
  [`(?:at|on) sec(?:ond)?s? ${listOf('\\d+')}`, (list) => ({ seconds: numbersOf(SECOND, list) })],
  [`at ${listOf(`(?:${CLOCK}|\\d+)`, '(?:at )?')}`, (list, _, lenient) => ({ times: timesOf(list, lenient) })],
  [listOf(CLOCK), (list) => ({ times: timesOf(list) })],
];

const RULES = GRAMMAR.map(([source, read]) => ({ expression: new RegExp(`^${source}(?:,? |$)`), read }));

/** Reads every word of a phrase as clauses, in any order and each kind once, or throws INVALID_CRON. With `lenient`, 11 beside 5pm is 11:00. */
export function readClauses(phrase: string, lenient: boolean): Clauses {
  if (readDuration(phrase) !== undefined) {
    throw refusePhrase(phrase, "this is a length of time; to repeat at that interval, give it as 'every'");
  }
  if (/\d ?M\b/.test(phrase) && !/[a-z]/.test(phrase)) {
    throw refusePhrase(phrase, 'in a phrase that is all capitals, M could be minutes or months, so write the word');
  }
  let rest = reword(phrase);
  if (rest === '') throw refusePhrase(phrase, 'the phrase is empty');
  if (/\bevery other [a-z]+day\b/.test(rest)) {
    throw refusePhrase(phrase, 'it does not say which weeks; use an RRULE with a DTSTART and FREQ=WEEKLY;INTERVAL=2');
  }

  const clauses: Clauses = {};
  while (rest !== '') {
    const rule = RULES.find(({ expression }) => expression.test(rest));
    const [whole, first = '', second = ''] = rule?.expression.exec(rest) ?? [];
    if (!rule || !whole) throw refusePhrase(phrase, `${show(rest)} was not understood`);
    const clause = rule.read(first, second, lenient);
    if (Object.keys(clause).some((kind) => kind in clauses)) {
      throw refusePhrase(
        phrase,
        `${show(whole.trim())} is a second timing, which needs a schedule of its own, or its own item in a list`,
      );
    }
    Object.assign(clauses, clause);
    rest = rest.slice(whole.length);
  }
  return clauses;
}
