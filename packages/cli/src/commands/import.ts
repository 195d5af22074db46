import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { KaalError } from '@kaal/core';
import { checkTimeZone } from '@kaal/core/internal';
import { readText, scheduleAsYaml } from '@kaal/host/internal';
import { type Conversion, convert } from '../import/convert';
import type { Format } from '../import/formats';
import { readSource } from '../import/read-source';
import { counted, formatTime, type OutputOptions, plain, print } from '../output/text';

interface ImportOptions extends OutputOptions {
  output: string;
  print?: boolean;
  format?: Format;
  timeZone?: string;
}

const comment = (text: string): string => `# ${plain(text).replace(/[\u2028\u2029]/g, ' ')}\n`;
const leftOutLines = ({ leftOut }: Conversion): string[] =>
  leftOut.map(({ place, reason }) => `Not imported: ${place}: ${reason}`);

function fileText(conversion: Conversion, file: string): string {
  const head = [`Imported from ${file}.`, ...conversion.notes, ...leftOutLines(conversion)].map(comment).join('');
  const items = conversion.schedules.map(({ notes, fields }) => notes.map(comment).join('') + scheduleAsYaml(fields));
  return `${head}jobs:\n${items.join('').replace(/(?<=^|\n)(?=[^\n])/g, '  ')}`;
}

function summary(conversion: Conversion): string[] {
  const lines = conversion.schedules.flatMap(({ key, place, next, timeZone, notes }) => [
    place === key ? key : `${key} (${place})`,
    next.length > 0 ? `  Next: ${next.map((time) => formatTime(time, timeZone)).join(', ')}` : '  It does not fire.',
    ...notes.map((note) => `  ${note}`),
  ]);
  return [...lines, '', ...conversion.notes, ...leftOutLines(conversion)];
}

/** A source that only its owner may read can hold secrets, so the new file is no more open than it. */
function create(output: string, text: string, source: string): void {
  try {
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, text, { flag: 'wx', mode: (statSync(source).mode & 0o666) | 0o600 });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code !== 'EEXIST' || syscall === 'mkdir') {
      throw new KaalError('INVALID_OPTION', `${output} cannot be written (${code}).`);
    }
    const advice = 'Give --output with a new name, or --print to see the schedules and merge them by hand';
    throw new KaalError('CONFLICT', `${output} exists, and was left as it is. ${advice}.`);
  }
}

export function importFile(file: string, options: ImportOptions): void {
  const timeZone = options.timeZone === undefined ? undefined : checkTimeZone(options.timeZone);
  const text = readText(file, file);
  if (text === undefined) throw new KaalError('NOT_FOUND', `There is no file ${file}.`);
  const { format, ...reading } = readSource(text, file, options.format);
  const conversion = convert(reading, timeZone);
  const count = conversion.schedules.length;
  if (count === 0) {
    const lines = [`${file}, read as ${format}, has no schedule to import.`, ...leftOutLines(conversion).slice(0, 100)];
    throw new KaalError('NOT_FOUND', lines.map(plain).join('\n'));
  }
  const yaml = fileText(conversion, file);
  if (options.print && !options.json) {
    process.stderr.write(`${summary(conversion).map(plain).join('\n')}\n`);
    process.stdout.write(yaml);
    return;
  }
  if (!options.print) create(options.output, yaml, file);
  print(options, { format, output: options.print ? null : options.output, ...conversion }, [
    ...summary(conversion),
    `Wrote ${counted(count, 'schedule')} to ${options.output}. Turn the old ones off before you start Kaal, or both will fire.`,
  ]);
}
