import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join, resolve } from 'node:path';
import type { Kaal, Logger } from '@kaal/core';
import { isOtherProcess } from './pidfile';

export interface StartedNode {
  readonly id: string;
  readonly backend: string;
}

/** What one `kaal start` tells `kaal health`. */
export interface NodeFile {
  readonly pid: number;
  readonly backend?: string | undefined;
  readonly nodes: readonly string[];
}

export const backendOf = (kaal: Kaal): string => `${kaal.namespace} ${kaal.backend.location}`;

/** A folder for each host, since containers may share a volume but not their process ids. */
const folderIn = (stateDir: string): string => resolve(stateDir, 'nodes', hostname().replace(/[^\w.-]/g, '_'));

function filesIn(folder: string): { path: string; live: boolean }[] {
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => /^\d+\.json$/.test(name))
    .map((name) => ({ path: join(folder, name), live: isOtherProcess(Number.parseInt(name, 10)) }));
}

/** Those of processes that are still there. */
export function readNodeFiles(stateDir: string): NodeFile[] {
  return filesIn(folderIn(stateDir)).flatMap(({ path, live }): NodeFile[] => {
    try {
      return live ? [JSON.parse(readFileSync(path, 'utf8'))] : [];
    } catch {
      // Its process has just exited.
      return [];
    }
  });
}

/** Returns a function that records this process's nodes. The file goes at exit. Failing to write it stops nothing. */
export function nodeFile(stateDir: string, logger: Logger): (nodes: readonly StartedNode[]) => void {
  const folder = folderIn(stateDir);
  const path = join(folder, `${process.pid}.json`);
  let backend: string | undefined;
  process.on('exit', () => existsSync(path) && rmSync(path, { force: true }));
  return (nodes) => {
    backend ??= nodes[0]?.backend;
    const content: NodeFile = { pid: process.pid, backend, nodes: nodes.map(({ id }) => id) };
    try {
      mkdirSync(folder, { recursive: true });
      for (const file of filesIn(folder)) if (!file.live && file.path !== path) rmSync(file.path, { force: true });
      writeFileSync(`${path}.new`, JSON.stringify(content));
      renameSync(`${path}.new`, path);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      logger.warn({}, `${folder} cannot be written (${code}), so 'kaal health' will fail. Set KAAL_STATE_DIR.`);
    }
  };
}
