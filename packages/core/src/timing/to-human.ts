import { KaalError } from '../basics/errors';
import { show } from '../basics/show';
import { isUnrestricted } from './days';
import { DAY, type Field, HOUR, MINUTE, MONTH, parseField, parseValue, SECOND, WEEKDAY, WEEKDAY_NAMES } from './field';
import { loadCronstrue } from './load-cronstrue.cjs';
import { type FieldTexts, joinFields, splitFields } from './pattern';
import { checkExpression, checkOptions } from './tool-input';
import { simplify } from './tools';

/** Options of {@link toHuman}. */
export interface ToHumanOptions {
  /** A language such as `'de'` or `'pt-BR'`. Default: `'en'`. */
  locale?: string | undefined;
}

/**
 * An expression in words, with times on the 24-hour clock. Throws if it is invalid.
 *
 * @example
 * toHuman('0 9 * * 1'); // 'At 09:00 every Monday'
 */
export function toHuman(expression: string, options: ToHumanOptions = {}): string {
  checkExpression(expression);
  checkOptions(options, ['locale']);
  const locale = options.locale === undefined ? 'en' : findLocale(options.locale);
  if (locale === 'en' && expression.trim().startsWith('@')) {
    return simplify(expression).replace(/^@(.)/, (_, initial: string) => initial.toUpperCase());
  }
  const [second, minute, hour, day, month, weekday] = splitFields(expression);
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
      loadCronstrue().toString(joinFields(fields), { locale, use24HourTimeFormat: true }),
  );
  return [...new Set(sentences)].join('; ');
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

function dailyOrWeekly([second, minute, hour, day, month, weekday]: FieldTexts): string | undefined {
  if (!/^0 \d+ \d+ \* \* [*\d]$/.test([second, minute, hour, day, month, weekday].join(' '))) return undefined;
  return `At ${hour.padStart(2, '0')}:${minute.padStart(2, '0')} every ${WEEKDAY_NAMES[Number(weekday)] ?? 'day'}`;
}

/** A day field as its plain days, then each of its L, W and # items. */
function alternatives(field: Field, text: string): string[] {
  if (isUnrestricted(text)) return [];
  const isSpecial = (item: string): boolean => (field === DAY ? /[lw]/i : /l$|#/i).test(item);
  const items = text.split(',');
  const ordinary = items.filter((item) => !isSpecial(item)).join();
  const special = items.filter(isSpecial).map((item) => {
    if (field === DAY)
      return item
        .toUpperCase()
        .replace(/\d+/, (digits) => String(Number(digits)))
        .replace('L-0', 'L');
    const [, name = '', suffix = ''] = /^(.+?)(#\d|#?l)$/i.exec(item) ?? [];
    return `${parseValue(WEEKDAY, name) % 7}${/l/i.test(suffix) ? 'L' : suffix}`;
  });
  return ordinary ? [plain(field, ordinary), ...special] : special;
}

/** A field in the few forms that cronstrue reads as Kaal does: no names, wrapped ranges or steps in a list. */
function plain(field: Field, text: string): string {
  const values = parseField(field, text);
  if (values.length === field.size) return '*';
  const [first = 0, second = 0] = values;
  const step = second - first;
  if (field !== WEEKDAY && values.length > 1 && /^\*\/\d+$/.test(text)) return `*/${step}`;
  const even = values.length > 2 && values.every((value, index) => value === first + index * step);
  if (even && step === 1) return `${first}-${values.at(-1)}`;
  if (even && values.length > 6) return `${first}-${values.at(-1)}/${step}`;
  return values.join();
}
