// Each field of a row ends in a NUL. Names have no control characters, so they stand as they are; other text is quoted.

export const flag = (value: boolean | undefined): string => (value ? '1' : '');

export const quoted = (text: string | null | undefined): string => (text == null ? '' : JSON.stringify(text));

export const unquoted = (field: string | undefined): string | null => (field ? (JSON.parse(field) as string) : null);

export const numberOrNull = (field: string | undefined): number | null => (field ? Number(field) : null);

/** The order in which Redis keeps text, which differs from JavaScript's beyond U+FFFF. */
export function inByteOrder(texts: Iterable<string>): string[] {
  return Array.from(texts, (text) => ({ text, bytes: Buffer.from(text) }))
    .sort((a, b) => Buffer.compare(a.bytes, b.bytes))
    .map(({ text }) => text);
}
