const PRESETS: Record<string, string> = {
  '@yearly': '0 0 1 1 *',
  '@monthly': '0 0 1 * *',
  '@weekly': '0 0 * * 0',
  '@daily': '0 0 * * *',
  '@hourly': '0 * * * *',
  '@minutely': '* * * * *',
  '@secondly': '* * * * * *',
  '@weekdays': '0 0 * * 1-5',
  '@weekends': '0 0 * * 0,6',
};
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

/** The values that Nest reads in a field, or `undefined` if it would refuse the field. */
export function valuesOf(field: string, low: number, high: number): number[] | undefined {
  const values = new Set<number>();
  for (const part of field.split(',')) {
    const [, first, last, step] = /^(\d+)(?:-(\d+))?(?:\/(\d+))?$/.exec(part.replace('*', `${low}-${high}`)) ?? [];
    const [from, to, by] = [Number(first), Number(last ?? (step ? high : first)), Number(step ?? 1)];
    if (!(from >= low && from <= to && to <= high && by > 0)) return undefined;
    for (let value = from; value <= to; value += by) values.add(value);
  }
  return [...values];
}

const starIfWhole = (field: string, low: number, high: number): string =>
  valuesOf(field, low, high)?.length === high - low + 1 ? '*' : field;

/** For Nest a step runs on to 7, which is Sunday again. */
function weekdays(field: string): string {
  const numbers = field.toLowerCase().replace(/[a-z]{3}/g, (name) => String(WEEKDAYS.indexOf(name)));
  const days = new Set(valuesOf(numbers, 0, 7)?.map((day) => day % 7));
  if (days.size === 7) return '*';
  return days.size > 0 && field.includes('/') ? [...days].sort().join(',') : field;
}

/**
 * The fields with which Kaal fires when Nest would. To Nest, a field that lists every value is a star, which matters
 * where two day fields meet and where the clocks go back. What Nest would refuse is left for Kaal to judge.
 */
export function cronFields(expression: string): string[] {
  const text = expression.trim();
  const fields = (PRESETS[text.toLowerCase()] ?? text).split(/\s+/);
  if (fields.length !== 5 && fields.length !== 6) return fields;
  const [minute = '', hour = '', day = '', month = '', weekday = ''] = fields.splice(-5);
  return [
    ...fields,
    starIfWhole(minute, 0, 59),
    starIfWhole(hour, 0, 23),
    starIfWhole(day, 1, 31),
    month,
    weekdays(weekday),
  ];
}
