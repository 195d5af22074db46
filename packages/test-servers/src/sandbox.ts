import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, closeSync, mkdtempSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// Its input ends when the process that started it does, even by SIGKILL. The last line it read names the process
// group that is then still running, if any.
const WATCHDOG = `
while read -r line; do pid=$line; done
if [ -n "$pid" ]; then
  kill -s "$2" -- "-$pid"
  kill -s CONT -- "-$pid"
  for attempt in 1 2 3 4 5; do kill -s 0 -- "-$pid" || break; sleep 1; done
  kill -s 0 -- "-$pid" && kill -s KILL -- "-$pid"
fi
rm -rf -- "$1"
`;

export interface SandboxOptions {
  /** For programs that refuse to run as root: root then runs them as `nobody`. */
  unprivileged?: boolean;
  /** What ends the program soonest while leaving nothing outside the folder. Default: SIGKILL. */
  endSignal?: NodeJS.Signals;
}

export interface Command {
  file: string;
  args: readonly string[];
  env?: Record<string, string>;
}

export interface Launched {
  pid: number;
  child: ChildProcess;
  ended: Promise<void>;
  running(): boolean;
  output(): string;
}

function nobody(): { uid: number; gid: number } {
  const id = (flag: string) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' })) | 0;
  return { uid: id('-u'), gid: id('-g') };
}

/** A temp folder, and one program at a time running in it. Neither outlives this process, nor keeps it alive. */
export class Sandbox {
  readonly folder: string;
  readonly endSignal: NodeJS.Signals;
  readonly #user: { uid: number; gid: number } | undefined;
  readonly #watchdog: ChildProcess;
  readonly #watchdogEnded: Promise<unknown>;

  constructor(name: string, { unprivileged = false, endSignal = 'SIGKILL' }: SandboxOptions = {}) {
    this.#user = unprivileged && process.getuid?.() === 0 ? nobody() : undefined;
    this.endSignal = endSignal;
    this.folder = mkdtempSync(join(tmpdir(), `kaal-${name}-`));
    this.#own(this.folder);
    this.#watchdog = spawn('/bin/sh', ['-c', WATCHDOG, 'kaal-watchdog', this.folder, endSignal.slice(3)], {
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    this.#watchdogEnded = once(this.#watchdog, 'exit');
    this.#watchdog.unref();
    (this.#watchdog.stdin as Socket).unref();
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  /** Returns the file's path. */
  write(name: string, lines: readonly string[]): string {
    const path = this.path(name);
    writeFileSync(path, `${lines.join('\n')}\n`, { mode: 0o600 });
    this.#own(path);
    return path;
  }

  /** The program sees none of this process's environment but PATH, so settings meant for a system instance stay out. */
  async launch({ file, args, env }: Command): Promise<Launched> {
    const log = this.path('output.log');
    const descriptor = openSync(log, 'w');
    const child = spawn(file, args, {
      ...this.#user,
      cwd: this.folder,
      env: { PATH: process.env.PATH, HOME: this.folder, LC_ALL: 'C', ...env },
      detached: true,
      stdio: ['ignore', descriptor, descriptor],
    });
    closeSync(descriptor);
    const { pid } = child;
    if (pid === undefined) throw (await once(child, 'error'))[0];
    this.#watch(String(pid));
    const ended = once(child, 'exit').then(() => this.#watch(''));
    child.unref();
    return {
      pid,
      child,
      ended,
      running: () => child.exitCode === null && child.signalCode === null,
      output: () => readFileSync(log, 'utf8'),
    };
  }

  /** Runs a set-up program to its end. When it fails, the sandbox is removed. */
  async prepare(command: Command): Promise<void> {
    try {
      const { child, ended, output } = await this.launch(command);
      child.ref();
      await ended;
      if (child.exitCode !== 0) throw new Error(`${command.file} failed:\n${output().slice(-4000)}`);
    } catch (error) {
      await this.remove();
      throw error;
    }
  }

  async remove(): Promise<void> {
    this.#watchdog.ref();
    this.#watchdog.stdin?.end();
    await this.#watchdogEnded;
  }

  #watch(pid: string): void {
    if (this.#watchdog.stdin?.writable) this.#watchdog.stdin.write(`${pid}\n`);
  }

  #own(path: string): void {
    if (this.#user) chownSync(path, this.#user.uid, this.#user.gid);
  }
}
