import { oneLine } from '@kaal/core/internal';

export interface OutputOptions {
  json?: boolean;
}

/** Escapes what could drive a terminal, forge a line or reorder one. */
export function plain(text: string): string {
  return oneLine(text).replace(
    /\p{Bidi_Control}/gu,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Prints a command's result: `data` with `--json`, and otherwise the lines, escaped. */
export function print({ json }: OutputOptions, data: unknown, lines: readonly string[]): void {
  const output = json ? [JSON.stringify(data, null, 2)] : lines.map(plain);
  process.stdout.write(output.map((line) => `${line}\n`).join(''));
}

export function table(rows: readonly (readonly (string | number | null)[])[]): string[] {
  const cells = rows.map((row) => row.map((cell) => plain(String(cell ?? '-'))));
  const widths = cells[0]?.map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0))) ?? [];
  return cells.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** As in `2025-11-03 09:00:00 UTC`. The zone's short name tells the two passes of a repeated hour apart. */
export function formatTime(time: Date, timeZone = 'UTC'): string {
  if (timeZone === 'UTC') return `${time.toISOString().slice(0, 19).replace('T', ' ')} UTC`;
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat('en-US', {
      timeZone,
      timeZoneName: 'short',
      hourCycle: 'h23',
      year: 'numeric',
      ...Object.fromEntries(['month', 'day', 'hour', 'minute', 'second'].map((unit) => [unit, '2-digit'])),
    });
  formats.set(timeZone, format);
  const part = Object.fromEntries(format.formatToParts(time).map(({ type, value }) => [type, value]));
  return `${part.year}-${part.month}-${part.day} ${part.hour}:${part.minute}:${part.second} ${part.timeZoneName}`;
}
