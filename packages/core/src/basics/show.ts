const LONGEST = 80;

/** A user's value as a message quotes it: short, on one line, and never the contents of an object. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return `'${oneLine(value.length > LONGEST ? `${value.slice(0, LONGEST)}…` : value)}'`;
  }
  if (Array.isArray(value)) return 'a list';
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid Date' : value.toISOString();
  if (value instanceof Promise) return 'a Promise';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** Escapes control characters, so that a text cannot forge a log line or drive a terminal. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
