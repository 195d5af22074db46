import { readFileSync } from 'node:fs';

/** One call of a handler, as the handler wrote it down. */
export interface Call {
  readonly key: string;
  readonly fireTime: string;
  readonly pid: number;
}

export function readLedger(path: string): Call[] {
  const wholeLines = readFileSync(path, 'utf8').split('\n').slice(0, -1);
  return wholeLines.map((line) => JSON.parse(line));
}

export const occurrence = (key: string | null, fireTime: string | number): string =>
  `${key} at ${new Date(fireTime).toISOString()}`;

/** The occurrences that ran more than once, and those between a schedule's first and last call that never ran. */
export function audit(
  calls: readonly Call[],
  periods: Readonly<Record<string, number>>,
): { twice: string[]; gaps: string[] } {
  const seen = calls.map(({ key, fireTime }) => occurrence(key, fireTime));
  const gaps: string[] = [];
  for (const [key, period] of Object.entries(periods)) {
    const times = calls.filter((call) => call.key === key).map((call) => Date.parse(call.fireTime));
    for (let time = Math.min(...times); time < Math.max(...times); time += period) {
      if (!times.includes(time)) gaps.push(occurrence(key, time));
    }
  }
  return { twice: seen.filter((name, index) => seen.indexOf(name) !== index), gaps };
}
