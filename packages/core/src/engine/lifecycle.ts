import { formatDuration } from '../basics/duration';
import { within } from '../basics/within';
import { toDate } from '../model/runs/run';
import type { Instance } from '../node/instance';
import { Declarer } from '../services/scheduling/declarer';
import { Engine } from './engine';
import { NodeHooks } from './node-hooks';
import { Tick, type TickContext } from './tick';
import { TickDeadline } from './tick-deadline';
import { startSummary, type TickSummary } from './tick-summary';

/** A tick lets those before it end first, for this long, and then works beside them: a slow handler must not hold it up. */
const TICK_WAIT = 1_000;
/** How long a tick or a stop waits for listeners that are still at work, unless `shutdownTimeout` is less. */
const LISTENER_WAIT = 5_000;

/** Puts an instance's starts, ticks and stops in order, however they are called: there is one engine at a time. */
export class Lifecycle {
  running = false;
  /** Run before each start and tick; a host reads its schedule file here. */
  readonly preparations: (() => unknown)[] = [];
  readonly onStart: NodeHooks = new NodeHooks('onStart()');
  readonly onStop: NodeHooks = new NodeHooks('onStop()');
  readonly #instance: Instance;
  readonly #declarer: Declarer;
  #engine: Engine | undefined;
  #last: Promise<unknown> = Promise.resolve();
  /** Aborted and replaced by each stop. */
  #stopping = new AbortController();
  /** The ticks that have been asked for and have not ended, and those of them that have begun. */
  readonly #asked = new Set<Promise<unknown>>();
  readonly #begun = new Set<Promise<unknown>>();
  /** How many ticks use an engine that `start()` did not open. The last one out stops it. */
  #ticking = 0;
  /** The start hooks have run, and the stop hooks have not. */
  #hooked = false;

  constructor(instance: Instance) {
    this.#instance = instance;
    this.#declarer = new Declarer(instance);
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#last.then(work);
    this.#last = result.catch(() => {});
    return result;
  }

  async #prepare(): Promise<void> {
    for (const prepare of this.preparations) await prepare();
  }

  start(): Promise<void> {
    const { signal } = this.#stopping;
    return this.#inTurn(async () => {
      if (this.running) return;
      await Promise.allSettled(this.#begun);
      await this.#prepare();
      if (signal.aborted) return;
      const engine = new Engine(this.#instance, this.#declarer);
      this.#engine = engine;
      try {
        this.#declarer.restart();
        await this.onStart.runAll();
        this.#hooked = true;
        if (!signal.aborted) await engine.start();
        this.running = !signal.aborted;
        if (signal.aborted) await this.#unhook();
      } catch (error) {
        await engine.stop();
        await this.#unhook();
        await this.#instance.connection.close();
        if (!signal.aborted) throw error;
      }
    });
  }

  /** With `fire: false` it only works the runs that are due. */
  async tick(fire: boolean, timeout?: number): Promise<TickSummary> {
    const instance = this.#instance;
    const { signal } = this.#stopping;
    const deadline = timeout === undefined ? undefined : new TickDeadline(instance, timeout);
    let counting: ReturnType<typeof startSummary> | undefined;
    const warn = (warning: string): void => {
      instance.settings.logger.warn({}, warning);
      counting?.summary.warnings.push(warning);
    };
    const turn = this.#inTurn(async () => {
      if (this.#begun.size > 0) await within(TICK_WAIT, Promise.allSettled(this.#begun));
      const started = this.running ? this.#engine : undefined;
      counting ??= startSummary(instance);
      const nextAt = started
        ? new Tick(instance, started, { started: true, signal, warn, alone: () => false }).run(fire)
        : this.#tickUnstarted(fire, { signal, warn }, deadline);
      // Wrapped, so that the turn ends without waiting for it.
      return { nextAt: tracked(this.#begun, nextAt.finally(counting.stop)) };
    });
    const whole = tracked(
      this.#asked,
      turn.then(({ nextAt }) => nextAt),
    ).finally(() => this.#listenersEnded());
    const nextAt = await (deadline ? deadline.race(whole) : whole);
    counting ??= startSummary(instance);
    counting.stop();
    if (deadline && nextAt === undefined) {
      warn(`The tick reached its timeout of ${formatDuration(deadline.timeout)}. The rest is left for the next tick.`);
    }
    return { ...counting.summary, nextAt: toDate(nextAt) };
  }

  async #tickUnstarted(
    fire: boolean,
    context: Pick<TickContext, 'signal' | 'warn'>,
    deadline: TickDeadline | undefined,
  ): Promise<number | null> {
    await this.#prepare();
    if (this.#ticking === 0) await this.#engine?.stop();
    const engine = (this.#ticking++ > 0 && this.#engine) || new Engine(this.#instance, this.#declarer);
    this.#engine = engine;
    if (deadline) deadline.bind(engine.worker, this.#ticking === 1);
    else engine.worker.budget = undefined;
    try {
      await engine.open(fire ? 'tick' : 'work');
      const alone = (): boolean => this.#ticking === 1;
      return await new Tick(this.#instance, engine, { ...context, started: false, alone }).run(fire);
    } finally {
      if (--this.#ticking === 0) await engine.stop();
    }
  }

  #listenersEnded(): Promise<void> {
    const { events, settings } = this.#instance;
    return events.settled(Math.min(LISTENER_WAIT, settings.shutdownTimeout));
  }

  async #unhook(): Promise<void> {
    if (!this.#hooked) return;
    this.#hooked = false;
    await this.onStop.unwind(this.#instance.settings.logger);
  }

  stop(): Promise<void> {
    const began = performance.now();
    this.#stopping.abort();
    this.#stopping = new AbortController();
    const ticks = this.running ? [] : [...this.#asked];
    this.running = false;
    const before = this.#last;
    const stopped = (async () => {
      if (ticks.length > 0) await within(this.#instance.settings.shutdownTimeout, Promise.allSettled(ticks));
      await this.#engine?.stop(began);
      await this.#listenersEnded();
      await this.#unhook();
      if (!this.#instance.used) return;
      // A start that is still connecting ends when its calls are given up, and must not leave a connection behind.
      if (!(await within(0, before))) await this.#instance.connection.close();
      await within(1_000, before);
      await this.#instance.connection.close();
    })();
    this.#last = Promise.allSettled([before, stopped]);
    return stopped;
  }

  registryChanged(): void {
    this.#engine?.registryChanged();
  }
}

/** Keeps `work` in the set until it ends. The promise returned is a new one, so an error that no one handles is still reported. */
function tracked<T>(set: Set<Promise<unknown>>, work: Promise<T>): Promise<T> {
  set.add(work);
  return work.finally(() => set.delete(work));
}
