import { KaalError } from '@kaal/core';
import { redact } from '@kaal/core/internal';
import { plain } from './text';

/** Kaal's own errors are whole in their message. Any other is a surprise, and shows its stack. */
export function reportFailure(thrown: unknown, json: boolean): void {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const known = thrown instanceof KaalError;
  const text = redact(known ? error.message : (error.stack ?? error.message));
  process.stderr.write(`${text.split('\n').map(plain).join('\n')}\n`);
  if (!json) return;
  const details = {
    code: known ? thrown.code : 'UNEXPECTED',
    message: error.message,
    problems: Reflect.get(error, 'problems'),
  };
  const safe = (_: string, value: unknown): unknown => (typeof value === 'string' ? redact(value) : value);
  process.stdout.write(`${JSON.stringify({ error: details }, safe, 2)}\n`);
}

export function reportUsage(given: string, json: boolean): void {
  // An option that is mistyped is quoted with its value.
  const message = redact(given).replace(/(unknown option '[^'=]*=).*'/, "$1…'");
  process.stderr.write(`${message.split('\n').map(plain).join('\n')}\n`);
  const error = { code: 'USAGE', message: message.replace(/^error: /, '') };
  if (json) process.stdout.write(`${JSON.stringify({ error }, null, 2)}\n`);
}
