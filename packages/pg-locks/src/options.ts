import { KaalError } from '@kaal/core';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value is left out of the message, since it may be a URL with a secret. */
export function invalid(name: string, expected: string): KaalError {
  return new KaalError('INVALID_OPTION', `${name} must be ${expected}.`);
}

export function checkNames(options: unknown, names: readonly string[], owner: string): void {
  if (!isRecord(options)) throw invalid(owner, 'an object');
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const name = JSON.stringify(unknown.slice(0, 50));
  throw new KaalError('INVALID_OPTION', `Unknown option ${name} in ${owner}. The options are ${names.join(', ')}.`);
}
