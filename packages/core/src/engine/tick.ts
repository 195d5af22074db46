import { KaalError } from '../basics/errors';
import { within } from '../basics/within';
import type { Parts } from '../node/parts';
import type { Loop } from '../services/loop';
import type { Held } from '../services/working/held';
import type { Engine } from './engine';

type Needs = Parts<'settings' | 'connection'>;

/** A tick prunes only so many batches: someone is waiting for it. */
const MOST_PRUNES = 10;
/** A tick works the runs that its handlers enqueue, but a steady stream of new ones must not keep it for ever. */
const FOLLOW_UP = 60_000;

async function exhaust(loop: Loop, goesOn: (passes: number) => boolean = () => true): Promise<void> {
  for (let passes = 1; (await loop.run()) === 0 && goesOn(passes); passes++);
}

export interface TickContext {
  /** The node has started, and goes on by itself afterwards. */
  readonly started: boolean;
  /** Aborts when `stop()` is called. The tick then finishes what is due, and waits for nothing more to fall due. */
  readonly signal: AbortSignal;
  /** Whether no other tick is using the engine. */
  alone(): boolean;
  warn(warning: string): void;
}

/** One pass over an open engine. */
export class Tick {
  readonly #parts: Needs;
  readonly #engine: Engine;
  readonly #context: TickContext;
  /** The runs that were at work before this tick, which it does not wait for. */
  readonly #earlier: ReadonlySet<Held>;

  constructor(parts: Needs, engine: Engine, context: TickContext) {
    this.#parts = parts;
    this.#engine = engine;
    this.#context = context;
    this.#earlier = new Set(engine.worker.held);
  }

  /** Resolves to when something is next due. */
  async run(fire: boolean): Promise<number | null> {
    const engine = this.#engine;
    const { settings, connection } = this.#parts;
    const ahead = Math.min(fire ? settings.windowLookahead : 0, Math.max(0, this.#left / 2));
    const until = (await connection.now()) + Math.floor(ahead);
    try {
      await exhaust(engine.reaper);
      engine.claimer.loop.wake();
      if (fire && settings.scheduling) await this.#fire(until);
      await this.#work(until);
    } finally {
      // An error from the backend is no reason to abort the handlers that are at work.
      const last = !this.#context.started && this.#context.alone();
      if (last)
        await within(settings.backendTimeout, Promise.all([engine.claimer.loop.stop(), engine.restater.stop()]));
      await this.#handlersEnded(last ? [...engine.worker.held] : this.#mine());
    }
    await this.#warnOfLeftovers();
    if (fire && !this.#context.started && !this.#context.signal.aborted) {
      await engine.watchdog.run();
      await exhaust(engine.janitor, (passes) => passes < MOST_PRUNES && this.#left > 0);
      await engine.stranded.look(false);
    }
    const times = [engine.scheduler.nextAt, engine.claimer.nextAt].filter((time) => time !== null);
    return times.length > 0 ? Math.min(...times) : null;
  }

  /** The time that is left for handlers. */
  get #left(): number {
    return this.#engine.worker.budget?.left ?? Number.POSITIVE_INFINITY;
  }

  async #warnOfLeftovers(): Promise<void> {
    const { worker, scheduler } = this.#engine;
    if (!worker.budget?.ranShort) return;
    const queues = await this.#parts.connection.store.listQueues();
    const due = queues.reduce((sum, { due, paused }) => sum + (paused ? 0 : due), 0);
    if (due === 0 && !(scheduler.behind && this.#left <= 0)) return;
    this.#context.warn(`The tick's timeout leaves ${due} due run(s) for the next tick.${worker.budget.advice}`);
  }

  async #fire(until: number): Promise<void> {
    const { scheduler, signal } = this.#engine;
    const { time } = this.#parts.connection;
    if (!this.#context.started) scheduler.until = until;
    scheduler.refresh();
    const giveUpAt = until + this.#parts.settings.backendTimeout;
    while (!signal.aborted) {
      const wait = await scheduler.loop.run();
      const { nextAt } = scheduler;
      if (!scheduler.behind && (nextAt === null || nextAt > until)) return;
      if (this.#left <= 0) return;
      // What another node keeps locked is left to it, or to the next tick.
      if (wait !== 0 && (time.now() > giveUpAt || this.#context.signal.aborted)) return;
      if (wait !== 0) await this.#sleep(wait ?? 1);
    }
  }

  async #work(until: number): Promise<void> {
    const { claimer, worker, signal } = this.#engine;
    while (!signal.aborted) {
      const before = claimer.claimed + worker.released;
      await exhaust(this.#engine.restater, () => this.#left > 0 && !signal.aborted && !this.#context.started);
      await claimer.loop.run();
      const idle = this.#mine().length === 0 && claimer.claimed + worker.released === before;
      await this.#handlersEnded(this.#mine());
      await this.#resultsRecorded();
      if (this.#context.started || this.#context.signal.aborted || claimer.reachedAt > until + FOLLOW_UP) return;
      if (this.#left <= 0) return;
      if (!idle) continue;
      if (claimer.nextAt === null || claimer.nextAt > until) return;
      await this.#sleep(Math.max(1, claimer.nextAt - this.#parts.connection.time.now()));
    }
  }

  #mine(): Held[] {
    return [...this.#engine.worker.held].filter((held) => !this.#earlier.has(held));
  }

  async #handlersEnded(runs: readonly Held[]): Promise<void> {
    for (const held of runs) while (!held.ended) await this.#engine.worker.changed();
  }

  async #resultsRecorded(): Promise<void> {
    const { worker } = this.#engine;
    for (const held of [...worker.held].filter(({ ended }) => ended)) {
      while (worker.held.has(held)) {
        if (await within(2 * this.#parts.settings.backendTimeout, worker.changed())) continue;
        throw new KaalError('BACKEND_UNAVAILABLE', 'The backend did not take the results of the tick.');
      }
    }
  }

  #sleep(ms: number): Promise<void> {
    const { signal } = this.#context;
    return new Promise((resolve) => {
      const wake = (): void => {
        cancel();
        signal.removeEventListener('abort', wake);
        resolve();
      };
      const cancel = this.#parts.settings.clock.timer(ms, wake);
      signal.addEventListener('abort', wake);
    });
  }
}
