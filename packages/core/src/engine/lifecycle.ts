import { within } from '../basics/within';
import type { Instance } from '../node/instance';
import { Declarer } from '../services/scheduling/declarer';
import { Engine } from './engine';
import { summarise, Tick, type TickSummary } from './tick';

/** A tick lets those before it end first, for this long, and then works beside them: a slow handler must not hold it up. */
const TICK_WAIT = 1_000;

/** Puts an instance's starts, ticks and stops in order, however they are called: there is one engine at a time. */
export class Lifecycle {
  running = false;
  /** Run before each start and tick; a host reads its schedule file here. */
  readonly preparations: (() => unknown)[] = [];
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
        await engine.start();
        this.running = !signal.aborted;
      } catch (error) {
        await engine.stop();
        await this.#instance.connection.close();
        if (!signal.aborted) throw error;
      }
    });
  }

  /** With `fire: false` it only works the runs that are due. */
  tick(fire: boolean): Promise<TickSummary> {
    const { signal } = this.#stopping;
    const turn = this.#inTurn(async () => {
      if (this.#begun.size > 0) await within(TICK_WAIT, Promise.allSettled(this.#begun));
      const started = this.running ? this.#engine : undefined;
      const summary = summarise(this.#instance, () =>
        started
          ? new Tick(this.#instance, started, { started: true, signal, alone: () => false }).run(fire)
          : this.#tickUnstarted(fire, signal),
      );
      // Wrapped, so that the turn ends without waiting for it.
      return { summary: tracked(this.#begun, summary) };
    });
    return tracked(
      this.#asked,
      turn.then(({ summary }) => summary),
    );
  }

  async #tickUnstarted(fire: boolean, signal: AbortSignal): Promise<number | null> {
    await this.#prepare();
    if (this.#ticking === 0) await this.#engine?.stop();
    const engine = (this.#ticking++ > 0 && this.#engine) || new Engine(this.#instance, this.#declarer);
    this.#engine = engine;
    try {
      await engine.open(fire ? 'tick' : 'work');
      return await new Tick(this.#instance, engine, { started: false, signal, alone: () => this.#ticking === 1 }).run(
        fire,
      );
    } finally {
      if (--this.#ticking === 0) await engine.stop();
    }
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
