import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Kaal, KaalError } from '@kaal/core';
import { isKaal, show } from '@kaal/core/internal';

const NAMES = ['ts', 'mts', 'js', 'mjs', 'cjs'].map((extension) => `kaal.config.${extension}`);

export interface Config {
  readonly kaal: Kaal;
  /** Its export of that name, unchecked: a fault in it must not stop the commands that start no process. */
  readonly processes?: unknown;
}

async function importFile(file: string): Promise<object | null | undefined> {
  const { createJiti } = await import('jiti');
  try {
    return await createJiti(import.meta.url).import<object>(resolve(file));
  } catch (error) {
    const known = error instanceof KaalError;
    const frame = error instanceof Error && !known ? (/\n +at .*/.exec(error.stack ?? '')?.[0] ?? '') : '';
    const message = `${file} could not be loaded: ${error instanceof Error ? error.message : String(error)}${frame}`;
    throw new KaalError(known ? error.code : 'INVALID_CONFIG', message, { cause: error });
  }
}

/** What the config file exports, or `undefined` if none is named and the folder has none. */
export async function loadConfig(given: string | undefined): Promise<Config | undefined> {
  const file = given ?? NAMES.find((name) => existsSync(name));
  if (file === undefined) return undefined;
  if (!existsSync(file)) throw new KaalError('INVALID_CONFIG', `There is no config file at ${resolve(file)}.`);
  const module: { default?: unknown; processes?: unknown } | null | undefined = await importFile(file);
  const exported = module?.default ?? module;
  if (isKaal(exported)) return { kaal: exported, processes: module?.processes };
  const message = `${file} must default-export an instance from createKaal() or configure(), but it exports ${show(exported)}.`;
  throw new KaalError('INVALID_CONFIG', message);
}
