import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { RUNTIMES } from '../../../../scripts/runtimes.mjs';

/** Where Bun or Deno is, if it is anywhere. Says what its absence leaves out. */
export function runtimePath(name: 'bun' | 'deno'): string | undefined {
  const folders = [join(RUNTIMES, 'bin'), ...(process.env.PATH ?? '').split(delimiter)];
  const path = folders.map((folder) => join(folder, name)).find(existsSync);
  if (!path) console.warn(`${name} is not installed, so its tests are left out. See scripts/runtimes.mjs.`);
  return path;
}
