import { appendFileSync, lstatSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { KaalError } from '@kaal/core';
import type { Project } from './project';

const CONFIGS = ['ts', 'mts', 'js', 'mjs', 'cjs'].map((extension) => `kaal.config.${extension}`);

export interface Change {
  readonly action: 'created' | 'replaced' | 'removed' | 'updated';
  readonly path: string;
}

function changeFiles(cwd: string, project: Project, files: Record<string, string>, force: boolean): Change[] {
  const taken = [...new Set([...Object.keys(files), ...CONFIGS])].filter((path) =>
    lstatSync(join(cwd, path), { throwIfNoEntry: false }),
  );
  // All or none: the sample schedule without its job would stop an app from starting.
  if (taken.length > 0 && !force) {
    throw new KaalError(
      'CONFLICT',
      `Nothing was changed, because this would replace ${taken.join(', ')}. To do so, add --force.`,
    );
  }
  // Without one, a package manager would install into the nearest folder above that has one.
  const all = { ...(!project.hasManifest && { 'package.json': '{\n  "private": true\n}\n' }), ...files };
  for (const path of Object.keys(all)) mkdirSync(dirname(join(cwd, path)), { recursive: true });
  const changes: Change[] = [];
  for (const [path, text] of Object.entries(all)) {
    writeFileSync(join(cwd, path), text, { flag: force ? 'w' : 'wx', mode: path.endsWith('.env') ? 0o600 : 0o666 });
    changes.push({ action: taken.includes(path) ? 'replaced' : 'created', path });
  }
  // A config with another extension might be loaded in place of the new one.
  for (const path of taken.filter((other) => !(other in files))) {
    rmSync(join(cwd, path));
    changes.push({ action: 'removed', path });
  }
  return changes;
}

function ignoreState(cwd: string, project: Project): Change[] {
  const text = project.read('.gitignore');
  if (text === undefined ? !project.has('.git') : /^\/?\.kaal\/?\s*$/m.test(text)) return [];
  const end = text?.includes('\r\n') ? '\r\n' : '\n';
  appendFileSync(join(cwd, '.gitignore'), `${!text || text.endsWith('\n') ? '' : end}.kaal/${end}`);
  return [{ action: text === undefined ? 'created' : 'updated', path: '.gitignore' }];
}

export function writeFiles(cwd: string, project: Project, files: Record<string, string>, force: boolean): Change[] {
  return writing(() => [...changeFiles(cwd, project, files, force), ...ignoreState(cwd, project)]);
}

/** Turns a failure of the file system into an error for the user. */
export function writing<T>(write: () => T): T {
  try {
    return write();
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new KaalError('INVALID_CONFIG', `The files could not be written: ${error.message}`, { cause: error });
  }
}
