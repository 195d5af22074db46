import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate } from 'node:timers';
import type { Clock } from '../basics/clock';
import { toError } from '../basics/thrown';
import type { Parts } from '../node/parts';

type Needs = Parts<'settings' | 'events'>;

/** One round of a service's work. It may resolve to the milliseconds until it is next needed. */
export type Pass = () => Promise<number | undefined>;

/** A pass must not inherit the async context of the request or run that woke it, and hand that on to handlers. */
const detached = AsyncLocalStorage.snapshot();

const LONGEST_BACKOFF = 2_000;
const LOG_EVERY = 60_000;

/** Not by the global `setImmediate`, which Jest's fake timers replace. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/**
 * The lifecycle of every background service: passes that never overlap, on an interval, at a time that a pass asked for,
 * or when woken. A pass that fails is reported and tried again.
 */
export class Loop {
  readonly #parts: Needs;
  readonly #clock: Clock;
  readonly #task: string;
  readonly #interval: number | undefined;
  readonly #pass: Pass;
  #active = false;
  #woken = false;
  #last: Promise<unknown> = Promise.resolve();
  #cancelPoll: (() => void) | undefined;
  #alarm: { readonly at: number; readonly cancel: () => void } | undefined;
  #failures = 0;
  #loggedAt = Number.NEGATIVE_INFINITY;

  /** `task` completes "Kaal could not …". */
  constructor(parts: Needs, task: string, interval: number | undefined, pass: Pass) {
    this.#parts = parts;
    this.#clock = parts.settings.clock;
    this.#task = task;
    this.#interval = interval;
    this.#pass = pass;
  }

  start(first: 'now' | 'later' = 'now'): void {
    this.#active = true;
    if (first === 'now') this.wake();
    else this.#poll();
  }

  /** Resolves when the pass under way, if any, has ended. */
  async stop(): Promise<void> {
    this.#active = false;
    this.#disarm();
    await this.#last;
  }

  /** Asks for a pass soon. It does not cut short the wait after a failure. */
  wake(): void {
    if (this.#failures === 0) this.#wake();
  }

  /** Makes sure of a pass within `ms`. */
  wakeIn(ms: number): void {
    const at = this.#clock.elapsed() + ms;
    if (!this.#active || (this.#alarm && this.#alarm.at <= at)) return;
    this.#alarm?.cancel();
    this.#alarm = { at, cancel: this.#clock.timer(ms, this.#wake) };
  }

  /** A pass that begins after this call, whether or not the loop has started. Its error goes to the caller. */
  run(): Promise<number | undefined> {
    return this.#enqueue(this.#pass);
  }

  #enqueue<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#last.then(() => detached(work));
    this.#last = result.catch(() => {});
    this.#clock.track?.(this.#last);
    return result;
  }

  readonly #wake = (): void => {
    if (!this.#active || this.#woken) return;
    this.#woken = true;
    void this.#enqueue(async () => {
      // Wakes within one turn share a pass, and a run of passes cannot starve the app's own I/O.
      await nextTurn();
      this.#woken = false;
      if (!this.#active) return;
      this.#disarm();
      const wait = await this.#attempt();
      if (wait !== undefined && wait <= 0) this.#wake();
      else if (wait !== undefined) this.wakeIn(wait);
      this.#poll();
    });
  };

  async #attempt(): Promise<number | undefined> {
    const { logger } = this.#parts.settings;
    try {
      const wait = await this.#pass();
      if (this.#loggedAt > Number.NEGATIVE_INFINITY) logger.info({}, `Kaal can ${this.#task} again.`);
      this.#failures = 0;
      this.#loggedAt = Number.NEGATIVE_INFINITY;
      return wait;
    } catch (thrown) {
      const error = toError(thrown);
      if (this.#active && this.#clock.elapsed() - this.#loggedAt >= LOG_EVERY) {
        this.#loggedAt = this.#clock.elapsed();
        logger.error({}, `Kaal could not ${this.#task}, and keeps trying. ${error.message}`);
        this.#parts.events.emit('error', () => ({ error }));
      }
      return Math.min(25 * 2 ** Math.min(this.#failures++, 10), LONGEST_BACKOFF, this.#interval ?? LONGEST_BACKOFF);
    }
  }

  #poll(): void {
    this.#cancelPoll?.();
    if (this.#active && this.#interval) this.#cancelPoll = this.#clock.timer(this.#interval, this.#wake, true);
  }

  #disarm(): void {
    this.#cancelPoll?.();
    this.#alarm?.cancel();
    this.#cancelPoll = this.#alarm = undefined;
  }
}
