import { clearTimeout, setTimeout } from 'node:timers';
import { formatDuration } from '../basics/duration';
import type { Parts } from '../node/parts';
import { Budget } from '../services/working/budget';
import type { Worker } from '../services/working/worker';

/**
 * Shares out a tick's timeout. A fifth of it, up to 5 seconds, is kept for recording results, upkeep and leaving.
 * Handlers have the rest, and `run.stopping` aborts as long again before that ends.
 */
export class TickDeadline {
  readonly timeout: number;
  readonly #parts: Parts<'settings' | 'registry'>;
  readonly #reserve: number;
  readonly #handlersEnd: number;
  readonly #realEnd: number;
  readonly #cancels: (() => void)[] = [];

  constructor(parts: Parts<'settings' | 'registry'>, timeout: number) {
    this.#parts = parts;
    this.timeout = timeout;
    this.#reserve = Math.min(timeout / 5, 5_000);
    this.#handlersEnd = parts.settings.clock.elapsed() + timeout - this.#reserve;
    this.#realEnd = performance.now() + timeout - this.#reserve / 10;
  }

  /** Holds the worker to the deadline. Ticks that share a worker have until the last of their deadlines. */
  bind(worker: Worker, first: boolean): void {
    const { clock } = this.#parts.settings;
    if (first) worker.budget = new Budget(this.#parts, this.#handlersEnd);
    const { budget } = worker;
    if (!budget || budget.endsAt > this.#handlersEnd) return;
    budget.endsAt = this.#handlersEnd;
    const at = (offset: number, act: () => void): void => {
      const mine = (): void => void (worker.budget?.endsAt === this.#handlersEnd && act());
      this.#cancels.push(clock.timer(budget.left + offset, mine));
    };
    at(-this.#reserve, () => worker.announceStop());
    at(0, () => {
      budget.ranShort = true;
      worker.interruptAll(`The tick reached its timeout of ${formatDuration(this.timeout)} before the run ended.`);
    });
    at(this.#reserve / 5, () => {
      for (const { attempt } of [...worker.held]) attempt?.abandon();
    });
  }

  /** The result of `work`, or `undefined` just before the timeout, whatever the backend and the handlers do. */
  race<T>(work: Promise<T>): Promise<T | undefined> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined), Math.min(this.#realEnd - performance.now(), 2 ** 31 - 1));
    });
    const ended = work.finally(() => {
      for (const cancel of this.#cancels.splice(0)) cancel();
    });
    return Promise.race([ended, late]).finally(() => clearTimeout(timer));
  }
}
