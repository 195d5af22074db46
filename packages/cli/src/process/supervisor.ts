import { type ChildProcess, fork } from 'node:child_process';
import type { Logger } from '@kaal/core';
import type { StartedNode } from './node-file';
import { exitCodeFor, onStopSignal, type StopSignal } from './signals';

export const SUPERVISED = 'KAAL_SUPERVISED';
export const EXIT_NOW = 'kaal:exit';
export type ChildMessage = { kaal: 'started'; node: StartedNode } | { kaal: 'stopping' };

/** A child that lived this long starts the backoff afresh. */
const STEADY = 30_000;
/** From being told to exit at once to being killed. */
const LAST_CHANCE = 1_000;

const restartDelay = (failures: number): number => Math.min(250 * 2 ** failures, 30_000);

/** Keeps children running the same command line as this process. It loads no config and opens no backend itself. */
export class Supervisor {
  readonly #logger: Logger;
  readonly #record: (nodes: readonly StartedNode[]) => void;
  readonly #children = new Set<ChildProcess>();
  readonly #nodes = new Map<ChildProcess, StartedNode>();
  #booted = false;
  #stopping = false;
  #code = 0;
  #finish: (code: number) => void = () => {};

  constructor(logger: Logger, record: (nodes: readonly StartedNode[]) => void) {
    this.#logger = logger;
    this.#record = record;
  }

  /** Resolves to the exit code. The first child starts alone, so that a bad config is told once and ends it all. */
  run(count: number): Promise<number> {
    onStopSignal(
      (signal) => this.#drain(signal),
      (signal) => this.#force(signal),
    );
    this.#spawn(0, () => {
      this.#booted = true;
      this.#logger.info({ processes: count }, 'Supervising.');
      for (let started = 1; started < count; started++) this.#spawn(0);
    });
    return new Promise((resolve) => {
      this.#finish = resolve;
    });
  }

  #spawn(failures: number, started?: () => void): void {
    if (this.#stopping) return;
    const [, script = '', ...args] = process.argv;
    const child = fork(script, args, { env: { ...process.env, [SUPERVISED]: '1' } });
    const born = performance.now();
    this.#children.add(child);
    child.on('message', (message: ChildMessage | null) => {
      if (message?.kaal === 'started' && this.#children.has(child)) {
        this.#setNode(child, message.node);
        started?.();
      } else if (message?.kaal === 'stopping') this.#setNode(child);
    });
    const ended = (how: string, clean: boolean): void =>
      this.#ended(child, how, clean, performance.now() - born > STEADY ? 0 : failures);
    child.on('error', (error) => child.pid === undefined && ended(`could not be started (${error.message})`, false));
    child.on('exit', (code, signal) => {
      // A child that is still loading has no handler yet for the signal that was passed on.
      const clean = code === 0 || (this.#stopping && /^SIG(TERM|INT|QUIT)$/.test(signal ?? ''));
      ended(signal ? `was ended by ${signal}` : `exited with code ${code}`, clean);
    });
  }

  #setNode(child: ChildProcess, node?: StartedNode): void {
    if (node) this.#nodes.set(child, node);
    else if (!this.#nodes.delete(child)) return;
    this.#record([...this.#nodes.values()]);
  }

  #ended(child: ChildProcess, how: string, clean: boolean, failures: number): void {
    if (!this.#children.delete(child)) return;
    this.#setNode(child);
    if (this.#stopping) {
      if (!clean) this.#code ||= 1;
      if (this.#children.size === 0) this.#finish(this.#code);
    } else if (this.#booted) {
      const delay = restartDelay(failures);
      this.#logger[clean ? 'info' : 'error'](
        { child: child.pid, delay },
        `A node ${how}. Another starts in ${delay} ms.`,
      );
      setTimeout(() => this.#spawn(failures + 1), delay);
    } else {
      this.#logger.error({ child: child.pid }, `The first node ${how} before it had started.`);
      this.#finish(1);
    }
  }

  #drain(signal: StopSignal): void {
    this.#stopping = true;
    for (const child of this.#children) child.kill(signal);
    if (this.#children.size === 0) this.#finish(0);
  }

  /** Children are asked first, since one that is killed cannot end the commands that it started. */
  #force(signal: StopSignal): void {
    this.#code = exitCodeFor(signal);
    for (const child of this.#children) child.send(EXIT_NOW, () => {});
    setTimeout(() => {
      for (const child of this.#children) child.kill('SIGKILL');
    }, LAST_CHANCE);
  }
}
