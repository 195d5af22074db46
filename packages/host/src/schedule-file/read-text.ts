import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { fileError, locate } from './problems';

const MOST_BYTES = 5 * 1024 * 1024;

/** Without a byte order mark, UTF-16 shows in the zero byte of its first character. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

function readBytes(path: string, file: string): Buffer | undefined {
  let message: string;
  try {
    const stats = statSync(path);
    if (stats.isFile() && stats.size <= MOST_BYTES) return readFileSync(path);
    message = stats.isFile() ? `The file has ${stats.size} bytes, over the limit of 5 MiB.` : 'This is not a file.';
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    message = `The file cannot be read (${code}).`;
  }
  throw fileError([{ file, line: 1, column: 1, message }]);
}

/** The text with `\n` line ends, or `undefined` if there is no such file. `file` is its name in errors. */
export function readText(path: string, file: string): string | undefined {
  const bytes = readBytes(path, file);
  if (!bytes) return undefined;
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding)
    .decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n');
  // A guess at another encoding could change a key or a command.
  const broken = encoding === 'utf-8' && isUtf8(bytes) ? -1 : text.indexOf('\uFFFD');
  const at = broken === -1 ? text.indexOf('\0') : broken;
  if (at === -1) return text;
  throw fileError(locate(file, text, [{ at, message: 'This is not UTF-8 or UTF-16 text. Save the file as UTF-8.' }]));
}
