import { InvalidArgumentError } from 'commander';

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

export function nameList(text: string): string[] {
  const names = text.split(',').map((name) => name.trim());
  if (names.includes('')) throw new InvalidArgumentError('Expected names with commas between them.');
  return names;
}

/** In bytes. */
export function memorySize(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([mg])i?b?$/i.exec(text.trim()) ?? [];
  if (!Number(amount)) throw new InvalidArgumentError('Expected a size such as 512mb or 2gb.');
  return Number(amount) * 1024 ** (unit?.toLowerCase() === 'g' ? 3 : 2);
}

/** A time without an offset is in UTC: the host's zone is never used. */
export function instant(text: string): Date {
  const shape = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|UTC|([+-]\d\d:?\d\d))?)?$/i;
  const [, day = '', time = '00:00', offset = 'Z'] = shape.exec(text.trim()) ?? [];
  const date = new Date(`${day}T${time}${offset}`);
  // Date would roll 30 February over into March.
  if (!Number.isNaN(date.getTime()) && new Date(day).getUTCDate() === Number(day.slice(8))) return date;
  throw new InvalidArgumentError('Expected a time such as 2030-01-31T09:00:00Z.');
}

/** A date alone stays text: it means that whole day in a schedule's own zone. */
export function timeOrDay(text: string): Date | string {
  const time = instant(text);
  return /^[\d-]{10}$/.test(text.trim()) ? text.trim() : time;
}

/** Wrapped, since commander turns `null` into an empty string. */
export function jsonValue(text: string): { value: unknown } {
  try {
    return { value: JSON.parse(text) };
  } catch {
    throw new InvalidArgumentError(`Expected JSON, as in '{"by":"ops"}'.`);
  }
}
