import { KaalError } from '../basics/errors';
import { show } from '../basics/show';
import { checkNames } from './names';
import { type Pattern, parsePattern } from './pattern';

/** What is wrong with an expression, the bad field first. A lone word has no fields to speak of. */
export function faultsOf(expression: unknown, error: KaalError): string[] {
  const verdict = `Invalid cron expression ${show(expression)}. Examples: '*/5 * * * *', '@daily'.`;
  const shapeless = typeof expression !== 'string' || /^(?:[^@\s]\S*)?$/.test(expression.trim());
  return shapeless && error.code === 'INVALID_CRON' ? [verdict] : [error.message, verdict];
}

/** Parses an expression for a public tool, whose error has no schedule to name and so quotes the expression. */
export function checkExpression(expression: unknown): Pattern {
  try {
    return parsePattern(expression);
  } catch (error) {
    if (!(error instanceof KaalError) || error.code !== 'INVALID_CRON') throw error;
    throw new KaalError('INVALID_CRON', faultsOf(expression, error).join(' '));
  }
}

export function checkOptions(options: unknown, names: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options) || options instanceof Date) {
    throw new KaalError('INVALID_OPTION', `Expected options such as { ${names.join(', ')} }, got ${show(options)}.`);
  }
  checkNames(options, names, 'INVALID_OPTION', 'option');
}
