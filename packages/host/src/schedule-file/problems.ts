import { KaalError } from '@kaal/core';
import { oneLine } from '@kaal/core/internal';

/** One item of the `problems` list on an `INVALID_SCHEDULE_FILE` error. Lines and columns count from 1. */
export interface FileProblem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** A problem at an offset in the file's text. */
export interface Fault {
  readonly at: number;
  readonly message: string;
}

export type Report = (at: number, message: string) => void;

const MOST_SHOWN = 100;

export function fileError(problems: readonly FileProblem[]): KaalError {
  const lines = problems
    .slice(0, MOST_SHOWN)
    .map(({ file, line, column, message }) => oneLine(`${file}:${line}:${column}: ${message}`));
  if (problems.length > MOST_SHOWN) lines.push(`… and ${problems.length - MOST_SHOWN} more.`);
  return Object.assign(new KaalError('INVALID_SCHEDULE_FILE', lines.join('\n')), { problems });
}

/** In file order. A fault that is reached through several aliases is given once. */
export function locate(file: string, text: string, faults: readonly Fault[]): FileProblem[] {
  const distinct = new Map(faults.map((fault) => [`${fault.at} ${fault.message}`, fault]));
  let [line, start, end] = [1, 0, text.indexOf('\n')];
  return [...distinct.values()]
    .sort((a, b) => a.at - b.at)
    .map(({ at, message }) => {
      while (end !== -1 && end < at) [line, start, end] = [line + 1, end + 1, text.indexOf('\n', end + 1)];
      return { file, line, column: at - start + 1, message };
    });
}
