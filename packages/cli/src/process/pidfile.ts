import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { KaalError } from '@kaal/core';

/** A file that names this very process was left by an earlier one with the same id, as happens in containers. */
export function isOtherProcess(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** `undefined` if the file cannot be read, and `NaN` if it holds something else. */
export function readPidfile(path: string): number | undefined {
  try {
    return Number(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}

/** Writes this process's id, and removes it at exit. It replaces only the id of a process that has ended. */
export function holdPidfile(file: string): void {
  const path = resolve(file);
  const pid = readPidfile(path);
  if (Number.isNaN(pid))
    throw new KaalError('CONFLICT', `The pidfile ${path} holds something other than a process id.`);
  if (pid && isOtherProcess(pid))
    throw new KaalError('CONFLICT', `The pidfile ${path} names process ${pid}, which is running.`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${process.pid}\n`, { flag: pid === undefined ? 'wx' : 'w' });
  } catch (error) {
    throw new KaalError(
      'INVALID_OPTION',
      `The pidfile ${path} cannot be written (${(error as NodeJS.ErrnoException).code}).`,
    );
  }
  process.on('exit', () => readPidfile(path) === process.pid && rmSync(path, { force: true }));
}
