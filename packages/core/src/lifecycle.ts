import { Declarer } from './engine/declarer';
import { Engine } from './engine/engine';
import { summarise, Tick, type TickSummary } from './engine/tick';
import type { Instance } from './instance';
import { within } from './within';

/** Puts an instance's starts, ticks and stops in order, however they are called: there is one engine at a time. */
export class Lifecycle {
  running = false;
  /** Run before each start and tick; a host reads its schedule file here. */
  readonly preparations: (() => unknown)[] = [];
  readonly #instance: Instance;
  readonly #declarer: Declarer;
  #engine: Engine | undefined;
  #last: Promise<unknown> = Promise.resolve();
  /** Goes up with each stop, which calls off the starts and ticks that are still waiting their turn. */
  #stops = 0;

  constructor(instance: Instance) {
    this.#instance = instance;
    this.#declarer = new Declarer(instance);
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#last.then(work);
    this.#last = result.catch(() => {});
    return result;
  }

  async #newEngine(stops: number): Promise<Engine | undefined> {
    for (const prepare of this.preparations) await prepare();
    if (stops !== this.#stops) return undefined;
    this.#engine = new Engine(this.#instance, this.#declarer);
    return this.#engine;
  }

  start(): Promise<void> {
    const stops = this.#stops;
    return this.#inTurn(async () => {
      const engine = this.running ? undefined : await this.#newEngine(stops);
      if (!engine) return;
      try {
        this.#declarer.restart();
        await engine.start();
        this.running = !engine.signal.aborted;
      } catch (error) {
        const stopped = engine.signal.aborted;
        await engine.stop();
        await this.#instance.connection.close();
        if (!stopped) throw error;
      }
    });
  }

  /** With `fire: false` it only works the runs that are due. */
  tick(fire: boolean): Promise<TickSummary> {
    const instance = this.#instance;
    const stops = this.#stops;
    const turn = this.#inTurn(async (): Promise<{ summary: Promise<TickSummary> }> => {
      const started = this.running ? this.#engine : undefined;
      // A tick on a started node does not hold up the next, which would otherwise wait for its handlers.
      if (started) return { summary: summarise(instance, () => new Tick(instance, started, true).run(fire)) };
      const engine = await this.#newEngine(stops);
      const summary = summarise(instance, async () => {
        if (!engine) return null;
        try {
          await engine.open(fire ? 'tick' : 'work');
          return engine.signal.aborted ? null : await new Tick(instance, engine, false).run(fire);
        } finally {
          await engine.stop();
        }
      });
      await summary;
      return { summary };
    });
    return turn.then(({ summary }) => summary);
  }

  stop(): Promise<void> {
    this.#stops++;
    this.running = false;
    const before = this.#last;
    const stopped = (async () => {
      await this.#engine?.stop();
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
