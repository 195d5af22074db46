import { type ChildProcess, fork } from 'node:child_process';
import type { Logger } from '@kaal/core';
import { DeadNodes } from './dead-nodes';
import { type Assignment, type ChildMessage, type Headcount, SUPERVISED, type SupervisorMessage } from './messages';
import type { StartedNode } from './node-file';
import { exitCodeFor, onStopSignal, type StopSignal } from './signals';

/** A child that lived this long starts the backoff afresh. */
const STEADY = 30_000;
/** From being told to exit at once to being killed. */
const LAST_CHANCE = 1_000;

const restartDelay = (failures: number): number => Math.min(250 * 2 ** failures, 30_000);

/** Keeps children running the same command line as this process. They read the config and reach the backend for it. */
export class Supervisor {
  readonly #logger: Logger;
  readonly #record: (nodes: readonly StartedNode[]) => void;
  readonly #children = new Set<ChildProcess>();
  readonly #nodes = new Map<ChildProcess, StartedNode>();
  /** The children that have opened their instance, with its id. */
  readonly #opened = new Map<ChildProcess, string>();
  readonly #dead = new DeadNodes(() => [...this.#opened.keys()]);
  #booted = false;
  #stopping = false;
  #code = 0;
  #finish: (code: number) => void = () => {};

  constructor(logger: Logger, record: (nodes: readonly StartedNode[]) => void) {
    this.#logger = logger;
    this.#record = record;
  }

  /**
   * Resolves to the exit code. The first child starts alone, so that a bad config is told once and ends it all. It
   * reports the config's groups, and `count` is for when there are none.
   */
  run(count: number): Promise<number> {
    onStopSignal(
      (signal) => this.#drain(signal),
      (signal) => this.#force(signal),
    );
    this.#spawn({}, 0, (groups) => {
      const all = groups.length > 0 ? groups : [{ group: undefined, count }];
      const places = all.flatMap(({ group, count }) => Array.from({ length: count }, () => ({ group })));
      this.#booted = true;
      this.#logger.info({ processes: places.length }, 'Supervising.');
      for (const place of places.slice(1)) this.#spawn(place, 0);
    });
    return new Promise((resolve) => {
      this.#finish = resolve;
    });
  }

  #spawn(given: Assignment, failures: number, started?: (groups: readonly Headcount[]) => void): void {
    if (this.#stopping) return;
    const [, script = '', ...args] = process.argv;
    const child = fork(script, args, { env: { ...process.env, [SUPERVISED]: JSON.stringify(given) } });
    const born = performance.now();
    let groups: readonly Headcount[] = [];
    this.#children.add(child);
    child.on('message', (message: ChildMessage | null) => {
      // A message may be read after its sender's exit.
      const alive = this.#children.has(child);
      if (message?.kaal === 'opened') {
        groups = message.groups;
        if (!alive) return this.#dead.add(message.node);
        this.#opened.set(child, message.node);
        this.#dead.ask();
      } else if (message?.kaal === 'started' && alive) {
        this.#setNode(child, message.node);
        started?.(groups);
      } else if (message?.kaal === 'stopping') this.#setNode(child);
      else if (message?.kaal === 'runs ended') this.#dead.done(message.node);
    });
    const ended = (how: string, clean: boolean): void => {
      const place = { group: given.group ?? groups[0]?.group };
      this.#ended(child, place, how, clean, performance.now() - born > STEADY ? 0 : failures);
    };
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

  #ended(child: ChildProcess, place: Assignment, how: string, clean: boolean, failures: number): void {
    if (!this.#children.delete(child)) return;
    this.#setNode(child);
    const node = this.#opened.get(child);
    this.#opened.delete(child);
    // A handler that calls process.exit(0) leaves its runs behind too.
    if (node !== undefined && !(clean && this.#stopping)) this.#dead.add(node);
    if (this.#stopping) {
      if (!clean) this.#code ||= 1;
      if (this.#children.size === 0) this.#finish(this.#code);
    } else if (this.#booted) {
      const delay = restartDelay(failures);
      this.#logger[clean ? 'info' : 'error'](
        { child: child.pid, delay, ...(place.group !== undefined && place) },
        `A node ${how}. Another starts in ${delay} ms.`,
      );
      setTimeout(() => this.#spawn(place, failures + 1), delay);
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
    for (const child of this.#children) child.send({ kaal: 'exit' } satisfies SupervisorMessage, () => {});
    setTimeout(() => {
      for (const child of this.#children) child.kill('SIGKILL');
    }, LAST_CHANCE);
  }
}
