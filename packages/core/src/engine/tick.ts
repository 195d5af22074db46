import { formatDuration } from '../basics/duration';
import { KaalError } from '../basics/errors';
import { show } from '../basics/show';
import { within } from '../basics/within';
import { toDate } from '../model/runs/run';
import { LATE } from '../model/schedules/catch-up';
import type { Parts } from '../node/parts';
import type { Loop } from '../services/loop';
import type { Held } from '../services/working/worker';
import type { Engine } from './engine';

type Needs = Parts<'settings' | 'events' | 'connection'>;

/** What happened on this node during a tick. `missed` and `skipped` count occurrences. */
export interface TickSummary {
  fired: number;
  missed: number;
  skipped: number;
  succeeded: number;
  /** Attempts that failed and will be retried. */
  retrying: number;
  failed: number;
  lost: number;
  cancelled: number;
  /** When a schedule or a waiting run is next due. */
  nextAt: Date | null;
  /** What was missed, and what to set so that it is not. */
  warnings: string[];
}

const COUNTED = ['fired', 'missed', 'skipped', 'succeeded', 'retrying', 'failed', 'lost', 'cancelled'] as const;
const MOST_WARNINGS = 20;
/** A tick prunes only so many batches: someone is waiting for it. */
const MOST_PRUNES = 10;
/** A tick works the runs that its handlers enqueue, but a steady stream of new ones must not keep it for ever. */
const FOLLOW_UP = 60_000;

/** Counts what happens while `work` runs. */
export async function summarise(parts: Needs, work: () => Promise<number | null>): Promise<TickSummary> {
  const counts = { fired: 0, missed: 0, skipped: 0, succeeded: 0, retrying: 0, failed: 0, lost: 0, cancelled: 0 };
  const warnings: string[] = [];
  const stops = COUNTED.map((name) =>
    parts.events.on(name, ({ run }) => {
      counts[name] += run.count;
      if (name !== 'missed' || warnings.length === MOST_WARNINGS) return;
      const minutes = Math.ceil((run.createdAt.getTime() - run.fireTime.getTime()) / 60_000);
      const advice = run.reason?.startsWith(LATE)
        ? ` Tick more often, or set windowLookback (or the schedule's lookback) above the time between ticks: at least '${formatDuration(minutes * 60_000)}'.`
        : '';
      const warning = `Schedule ${show(run.key)} missed ${run.count} occurrence(s). ${run.reason}${advice}`;
      if (advice) parts.settings.logger.warn({ key: run.key }, warning);
      warnings.push(warning);
    }),
  );
  try {
    const nextAt = toDate(await work());
    return { ...counts, nextAt, warnings };
  } finally {
    for (const stop of stops) stop();
  }
}

async function exhaust(loop: Loop, most = Number.POSITIVE_INFINITY): Promise<void> {
  for (let passes = 1; (await loop.run()) === 0 && passes < most; passes++);
}

export interface TickContext {
  /** The node has started, and goes on by itself afterwards. */
  readonly started: boolean;
  /** Aborts when `stop()` is called. The tick then finishes what is due, and waits for nothing more to fall due. */
  readonly signal: AbortSignal;
  /** Whether no other tick is using the engine. */
  alone(): boolean;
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
    const until = (await this.#parts.connection.now()) + (fire ? this.#parts.settings.windowLookahead : 0);
    try {
      await exhaust(engine.reaper);
      engine.claimer.loop.wake();
      if (fire) await this.#fire(until);
      await this.#work(until);
    } finally {
      // An error from the backend is no reason to abort the handlers that are at work.
      const last = !this.#context.started && this.#context.alone();
      if (last) await within(this.#parts.settings.backendTimeout, engine.claimer.loop.stop());
      await this.#handlersEnded(last ? [...engine.worker.held] : this.#mine());
    }
    if (fire && !this.#context.started && !this.#context.signal.aborted) {
      await engine.watchdog.run();
      await exhaust(engine.janitor, MOST_PRUNES);
    }
    const times = [engine.scheduler.nextAt, engine.claimer.nextAt].filter((time) => time !== null);
    return times.length > 0 ? Math.min(...times) : null;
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
      // What another node keeps locked is left to it, or to the next tick.
      if (wait !== 0 && (time.now() > giveUpAt || this.#context.signal.aborted)) return;
      if (wait !== 0) await this.#sleep(wait ?? 1);
    }
  }

  async #work(until: number): Promise<void> {
    const { claimer, worker, signal } = this.#engine;
    while (!signal.aborted) {
      const before = claimer.claimed + worker.released;
      await claimer.loop.run();
      const idle = this.#mine().length === 0 && claimer.claimed + worker.released === before;
      await this.#handlersEnded(this.#mine());
      await this.#resultsRecorded();
      if (this.#context.started || this.#context.signal.aborted || claimer.reachedAt > until + FOLLOW_UP) return;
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
