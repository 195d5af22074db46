import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { until } from './until.js';

interface Entry {
  pid: number;
  parent: number;
  state: string;
}

function readProc(pid: string): Entry[] {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [state = '', parent] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return [{ pid: Number(pid), parent: Number(parent), state }];
  } catch {
    return [];
  }
}

function allProcesses(): Entry[] {
  // Slim Linux images have no ps.
  if (process.platform === 'linux') {
    return readdirSync('/proc')
      .filter((name) => /^\d+$/.test(name))
      .flatMap(readProc);
  }
  return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,state='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => {
      const [pid, parent, state = ''] = line.trim().split(/\s+/);
      return { pid: Number(pid), parent: Number(parent), state };
    });
}

/** Signals a process that may have ended already. */
export function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

/**
 * SIGKILL for a process and its descendants. A process group would not do: each PostgreSQL backend leads its own.
 * All are frozen first, so that none forks or reacts to the end of another.
 */
export async function killTree(root: number): Promise<void> {
  const tree = new Set<number>();
  for (let found = [root]; found.length > 0; ) {
    for (const pid of found) {
      signal(pid, 'SIGSTOP');
      tree.add(pid);
    }
    found = allProcesses()
      .filter(({ pid, parent }) => tree.has(parent) && !tree.has(pid))
      .map(({ pid }) => pid);
  }
  for (const pid of [...tree].reverse()) signal(pid, 'SIGKILL');
  await until(() => allProcesses().every(({ pid, state }) => !tree.has(pid) || state.startsWith('Z')), {
    label: `process ${root} and its children to end`,
  });
}
