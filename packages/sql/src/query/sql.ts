/** Part of a statement. Its text is Kaal's own; the values between the texts are rendered by the dialect. */
export class SQL {
  readonly texts: readonly string[];
  readonly values: readonly unknown[];
  readonly appended: SQL[] = [];

  constructor(texts: readonly string[], values: readonly unknown[]) {
    this.texts = texts;
    this.values = values;
  }

  append(more: SQL): void {
    this.appended.push(more);
  }
}

/** A value that is `undefined` leaves nothing in the statement. */
export function sql(texts: TemplateStringsArray, ...values: unknown[]): SQL {
  return new SQL(texts, values);
}

sql.raw = (text: string): SQL => new SQL([text], []);

sql.join = (parts: readonly SQL[], separator: string): SQL =>
  new SQL(
    parts.map((_, at) => (at === 0 ? '' : separator)),
    parts,
  );
