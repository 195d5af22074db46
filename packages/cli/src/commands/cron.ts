import { KaalError, lint as lintWhen, nextFireTimes, toHuman, type When } from '@kaal/core';
import { parseWhen, show } from '@kaal/core/internal';
import { formatTime, type OutputOptions, print } from '../output/text';

interface NextOptions extends OutputOptions {
  count: number;
  timeZone?: string;
  after?: Date;
  exclude?: string[];
  shift?: 'next' | 'previous';
}

/** Fields and lists are given as JSON. */
function whenOf(expression: string): When {
  if (!/^\s*[[{]/.test(expression)) return expression;
  try {
    return JSON.parse(expression);
  } catch {
    throw new KaalError('INVALID_CRON', `${show(expression)} is not JSON. Write a list as ["mon 9am", "fri 17:30"].`);
  }
}

export function explain(expression: string, options: OutputOptions & { locale?: string }): void {
  const description = toHuman(whenOf(expression), { locale: options.locale });
  print(options, { expression, description }, [description]);
}

export function next(expression: string, options: NextOptions): void {
  const { count, after, exclude, shift } = options;
  if (shift && !exclude) throw new KaalError('INVALID_OPTION', '--shift needs --exclude.');
  const when = whenOf(expression);
  const times = nextFireTimes(when, {
    count,
    after,
    timeZone: options.timeZone,
    calendar: exclude && { exclude, shift },
  });
  const timeZone = options.timeZone ?? parseWhen(when, 'kaal', true).timeZone ?? 'UTC';
  const lines = times.map((time) => formatTime(time, timeZone));
  print(options, { expression, timeZone, times }, lines.length > 0 ? lines : ['It does not fire again.']);
}

function isWhen(when: When): boolean {
  try {
    nextFireTimes(when, { count: 0 });
    return true;
  } catch (error) {
    if (error instanceof KaalError) return false;
    throw error;
  }
}

export function lint(expression: string, options: OutputOptions & { timeZone?: string }): void {
  const when = whenOf(expression);
  const problems = lintWhen(when, { timeZone: options.timeZone });
  print(options, { expression, valid: isWhen(when), problems }, problems.length > 0 ? problems : ['No problems.']);
  if (problems.length > 0) process.exitCode = 1;
}
