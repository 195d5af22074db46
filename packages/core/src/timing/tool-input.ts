import { KaalError } from '../basics/errors';
import { show } from '../basics/show';
import { checkNames } from './names';
import { type Meaning, parseWhen } from './when';

/** What is wrong with an expression, the bad field first. A lone word has no fields to speak of. */
export function faultsOf(expression: unknown, error: KaalError): string[] {
  const verdict = `Invalid cron expression ${show(expression)}. Examples: '*/5 * * * *', '@daily'.`;
  const shapeless = typeof expression === 'string' && /^(?:[^@\s=:][^\s=:]*)?$/.test(expression.trim());
  return shapeless && error.code === 'INVALID_CRON' ? [verdict] : [error.message, verdict];
}

/** Runs a parser for a public tool, whose error has no schedule to name and so quotes the expression. */
export function quoting<T>(expression: unknown, parse: (expression: unknown) => T): T {
  try {
    return parse(expression);
  } catch (error) {
    if (!(error instanceof KaalError) || error.code !== 'INVALID_CRON') throw error;
    throw new KaalError('INVALID_CRON', faultsOf(expression, error).join(' '));
  }
}

export const checkWhen = (when: unknown): Meaning => quoting(when, () => parseWhen(when, 'kaal', true));

export function checkOptions(options: unknown, names: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options) || options instanceof Date) {
    throw new KaalError('INVALID_OPTION', `Expected options such as { ${names.join(', ')} }, got ${show(options)}.`);
  }
  checkNames(options, names, 'INVALID_OPTION', 'option');
}
