import { isRecord, show } from '@kaal/core/internal';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

const monthNamed = (name: string): number => MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
const iso = (...parts: (string | number)[]): string => parts.map((part) => String(part).padStart(2, '0')).join('-');

/** The ISO dates that a text could mean. Two, where day and month could be either way round. */
function readingsOf(text: string): string[] {
  const parts =
    text.length > 30
      ? []
      : text
          .trim()
          .replace(/(?<=\d)(?:st|nd|rd|th)\b/i, '')
          .split(/[\s,./-]+/);
  const [a = '', b = '', c = ''] = parts;
  const shape = parts
    .map((part) =>
      /^\d{4}$/.test(part) ? 'y' : /^\d\d?$/.test(part) ? 'n' : part.length > 2 && monthNamed(part) ? 'm' : '?',
    )
    .join('');
  if (shape === 'ynn') return [iso(a, b, c)];
  if (shape === 'nmy') return [iso(c, monthNamed(b), a)];
  if (shape === 'mny') return [iso(c, monthNamed(a), b)];
  if (shape !== 'nny') return [];
  return [...new Set([...(Number(b) <= 12 ? [iso(c, b, a)] : []), ...(Number(a) <= 12 ? [iso(c, a, b)] : [])])];
}

/** A date in another spelling as an ISO date. Any other value is left for core to check. */
export function isoDate(value: unknown, refuse: (message: string) => void): unknown {
  const [first, second] = typeof value === 'string' ? readingsOf(value) : [];
  if (second) refuse(`${show(value)} could be ${first} or ${second}. Write one of those.`);
  return first ?? value;
}

/** A calendar with its names in lower case and its dates as ISO dates. */
export function plainCalendar(value: unknown, refuse: (message: string) => void): unknown {
  if (!isRecord(value)) return value;
  const fields = Object.entries(value).map(([name, item]) => {
    if (Array.isArray(item)) return [name.toLowerCase(), item.map((day) => isoDate(day, refuse))];
    return [name.toLowerCase(), typeof item === 'string' ? item.toLowerCase() : item];
  });
  const calendar = Object.fromEntries(fields);
  return Object.keys(calendar).length === fields.length ? calendar : value;
}
