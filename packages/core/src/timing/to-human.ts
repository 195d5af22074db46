import { KaalError } from '../basics/errors';
import { show } from '../basics/show';
import { bareWeekday, isUnrestricted, needsBothDays, splitNth, usualDay } from './days';
import { describeInterval } from './describe';
import { DAY, type Field, HOUR, MINUTE, MONTH, parseField, SECOND, WEEKDAY, WEEKDAY_NAMES } from './field';
import { loadCronstrue } from './load-cronstrue.cjs';
import { type FieldTexts, joinFields, splitFields } from './pattern';
import { describeRuleSet } from './rule/describe';
import { isRuleText, parseRuleSet } from './rule/lines';
import { checkOptions, checkWhen } from './tool-input';
import { simplify } from './tools';
import type { When } from './when';

/** Options of {@link toHuman}. */
export interface ToHumanOptions {
  /** A language such as `'de'` or `'pt-BR'`. Default: `'en'`. */
  locale?: string | undefined;
}

/**
 * A timing in words, with times on the 24-hour clock. An RRULE or a true interval is always in English. Throws if it is invalid.
 *
 * @example
 * toHuman('0 9 * * 1'); // 'At 09:00 every Monday'
 */
export function toHuman(expression: When, options: ToHumanOptions = {}): string {
  const meaning = checkWhen(expression);
  checkOptions(options, ['locale']);
  const locale = options.locale === undefined ? 'en' : findLocale(options.locale);
  if ('every' in meaning) return describeInterval(meaning.every);
  const words = describeRules('cron' in meaning ? [meaning.cron] : meaning.rules, locale);
  return meaning.timeZone ? `${words} (${meaning.timeZone})` : words;
}

/** Valid cron expressions and RRULEs in words. */
export function describeRules(rules: readonly string[], locale = 'en'): string {
  const sentences = rules.map((text) =>
    isRuleText(text) ? describeRuleSet(parseRuleSet(text)) : describeCron(text, locale),
  );
  return [...new Set(sentences)].join('; ');
}

function describeCron(expression: string, locale: string): string {
  if (locale === 'en' && expression.trim().startsWith('@')) {
    return simplify(expression).replace(/^@(.)/, (_, initial: string) => initial.toUpperCase());
  }
  const [second, minute, hour, day, month, weekdayText, year = '*'] = splitFields(expression);
  const weekday = bareWeekday(weekdayText);
  const time = [plain(SECOND, second), plain(MINUTE, minute), plain(HOUR, hour)] as const;
  const months = plain(MONTH, month);
  // cronstrue words two day fields as if both had to match, and misreads L, W and # in a list: each gets a sentence.
  const listed: FieldTexts[] = [
    ...alternatives(DAY, day).map((days): FieldTexts => [...time, days, months, '*']),
    ...alternatives(WEEKDAY, weekday).map((weekdays): FieldTexts => [...time, '*', months, weekdays]),
  ];
  const everyDay = listed.length === 0 || listed.some((fields) => fields[3] === '*' && fields[5] === '*');
  const parts: FieldTexts[] = everyDay ? [[...time, '*', months, '*']] : listed;
  const sentences = parts.map(
    (fields) =>
      (locale === 'en' && dailyOrWeekly(fields)) ||
      fromTheEnd(fields, locale) ||
      loadCronstrue().toString(joinFields(fields), { locale, use24HourTimeFormat: true }),
  );
  const dayParts = alternatives(DAY, day).length;
  const both = needsBothDays(weekdayText) && !everyDay && dayParts > 0 && dayParts < sentences.length;
  const words = both
    ? `${sentences.slice(0, dayParts).join('; ')}, but only when that is also: ${sentences.slice(dayParts).join('; ')}`
    : [...new Set(sentences)].join('; ');
  return isUnrestricted(year) ? words : `${words} (${locale === 'en' ? 'only in ' : ''}${year})`;
}

function findLocale(locale: unknown): string {
  const known = Object.keys(loadCronstrue().locales);
  const tag = typeof locale === 'string' ? locale.toLowerCase().replaceAll('-', '_') : '';
  const language = tag.split('_')[0];
  const found =
    known.find((name) => name.toLowerCase() === tag) ??
    known.find((name) => name === language) ??
    known.find((name) => name.startsWith(`${tag}_`));
  if (found) return found;
  const list = known.sort().join(', ').replaceAll('_', '-');
  throw new KaalError('INVALID_OPTION', `locale: ${show(locale)} is not supported. Use one of ${list}.`);
}

/** cronstrue has no words for the second last Monday. */
function fromTheEnd([second, minute, hour, day, month, weekday]: FieldTexts, locale: string): string | undefined {
  const [, number, back] = /^(\d)#-(\d)$/.exec(weekday) ?? [];
  if (!back) return undefined;
  const last = describeCron(joinFields([second, minute, hour, day, month, `${number}L`]), locale);
  return `${last}, less ${(Number(back) - 1) * 7} days`;
}

function dailyOrWeekly([second, minute, hour, day, month, weekday]: FieldTexts): string | undefined {
  if (!/^0 \d+ \d+ \* \* [*\d]$/.test([second, minute, hour, day, month, weekday].join(' '))) return undefined;
  return `At ${hour.padStart(2, '0')}:${minute.padStart(2, '0')} every ${WEEKDAY_NAMES[Number(weekday)] ?? 'day'}`;
}

/** A day field as its plain days, then each of its L, W and # items. */
function alternatives(field: Field, text: string): string[] {
  if (isUnrestricted(text)) return [];
  const isSpecial = (item: string): boolean => (field === DAY ? /[lw]/i : /l$|#/i).test(item);
  const items = text.split(',').map((item) => (field === DAY ? usualDay(item) : item));
  const ordinary = items.filter((item) => !isSpecial(item)).join();
  const special = items.filter(isSpecial).flatMap((item) => {
    if (field === DAY)
      return item
        .toUpperCase()
        .replace(/\d+/, (digits) => String(Number(digits)))
        .replace('L-0', 'L');
    const [weekdays, nth = 1] = splitNth(item);
    return parseField(WEEKDAY, weekdays).map((weekday) => `${weekday}${nth === -1 ? 'L' : `#${nth}`}`);
  });
  return ordinary ? [plain(field, ordinary), ...special] : special;
}

/** A field in the few forms that cronstrue reads as Kaal does: no names, wrapped ranges or steps in a list. */
function plain(field: Field, text: string): string {
  const values = parseField(field, text);
  if (values.length === field.size) return '*';
  const [first = 0, second = 0] = values;
  const step = second - first;
  // A step that starts again with the larger unit leaves a shorter gap, and so is not 'every' so many.
  if (field !== WEEKDAY && field !== DAY && field.size % step === 0 && values.length > 1 && /^\*\/\d+$/.test(text))
    return `*/${step}`;
  const even = values.length > 2 && values.every((value, index) => value === first + index * step);
  if (even && step === 1) return `${first}-${values.at(-1)}`;
  if (even && values.length > 6 && field.size % step === 0) return `${first}-${values.at(-1)}/${step}`;
  return values.join();
}
