import { isValid, lint as lintCron, nextFireTimes, toHuman } from '@kaal/core';
import { formatTime, type OutputOptions, print } from '../output/text';

export function explain(expression: string, options: OutputOptions & { locale?: string }): void {
  const description = toHuman(expression, { locale: options.locale });
  print(options, { expression, description }, [description]);
}

export function next(
  expression: string,
  options: OutputOptions & { count: number; timeZone: string; after?: Date },
): void {
  const { count, timeZone, after } = options;
  const times = nextFireTimes(expression, { count, timeZone, after });
  print(
    options,
    { expression, timeZone, times },
    times.map((time) => formatTime(time, timeZone)),
  );
}

export function lint(expression: string, options: OutputOptions & { timeZone?: string }): void {
  const problems = lintCron(expression, { timeZone: options.timeZone });
  print(
    options,
    { expression, valid: isValid(expression), problems },
    problems.length > 0 ? problems : ['No problems.'],
  );
  if (problems.length > 0) process.exitCode = 1;
}
