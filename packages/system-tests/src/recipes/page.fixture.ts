import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { transform } from 'esbuild';
import { onTestFinished } from 'vitest';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** The URL of a module made from the page's one `ts` block that imports `dependency`. */
export async function codeBlock(page: string, dependency: string) {
  const text = await readFile(path(`../../../../docs/${page}`), 'utf8');
  const blocks = [...text.matchAll(/^```ts\r?\n(.*?)^```/gms)].map((match) => match[1] ?? '');
  const [block, ...others] = blocks.filter((code) => code.includes(`from '${dependency}'`));
  if (!block || others.length > 0) throw new Error(`${page} must have one block that imports ${dependency}.`);
  // From here its imports resolve to this package's dependencies.
  const cache = path('../../node_modules/.cache');
  await mkdir(cache, { recursive: true });
  const folder = await mkdtemp(join(cache, 'recipe-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const file = join(folder, 'recipe.mjs');
  await writeFile(file, (await transform(block, { loader: 'ts' })).code);
  return pathToFileURL(file).href;
}

/** Runs a script under fixtures/ until it exits by itself, and returns the JSON on its last line. */
export async function runScript(name: string, args: string[], env: Record<string, string>, node = process.execPath) {
  const { stdout } = await promisify(execFile)(node, [path(`fixtures/${name}`), ...args], {
    env: { PATH: process.env.PATH, ...env },
    timeout: 50_000,
    killSignal: 'SIGKILL',
  });
  return JSON.parse(stdout.trim().split('\n').at(-1) ?? '');
}
