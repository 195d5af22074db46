import type { StepRecord } from '../../model/runs/entries';
import type { Waits } from '../../model/runs/extended-record';
import type { Watch } from './watched';

/** A promise that was given to the handler. */
export interface Promised {
  readonly watch: Watch;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** A sleep, a signal or a group of children that has not ended. */
export interface Wait extends Promised {
  readonly record: StepRecord;
  readonly waits: Waits | undefined;
  /** How it ends, and from when. Without this, only a poke can end it. */
  readonly end: { readonly at: number; readonly value: unknown; readonly timedOut?: true } | undefined;
}

/**
 * Tells which waits the handler is held up by. JavaScript does not say what a function awaits, so this goes by the
 * callbacks that the promises were given. A wait that shares its callback with a settled promise has lost a race.
 */
export class OpenWaits {
  readonly #waits = new Set<Wait>();
  readonly #spent = new WeakSet<object>();
  /** The waits that were awaited since the handler was last given a value, and the callbacks which got that. */
  readonly #fresh = new Set<Watch>();
  #lastGiven: Watch['last'];

  add(wait: Wait): void {
    this.#waits.add(wait);
  }

  delete(wait: Wait): void {
    this.#waits.delete(wait);
  }

  clear(): Wait[] {
    const all = [...this.#waits];
    this.#waits.clear();
    return all;
  }

  awaited(watch: Watch): void {
    this.#fresh.add(watch);
  }

  settled({ last }: Watch, how: 'fulfil' | 'reject'): void {
    const callback = last?.[how];
    if (callback) this.#spent.add(callback);
    this.#lastGiven = last;
    this.#fresh.clear();
  }

  /** The waits that may hold the handler up, those that end first first. */
  live(): Wait[] {
    const spent = (callback: object | null | undefined): boolean => Boolean(callback && this.#spent.has(callback));
    const live = [...this.#waits].filter(({ watch: { last } }) => last && !spent(last.fulfil) && !spent(last.reject));
    return live.sort((a, b) => (a.end?.at ?? Number.MAX_VALUE) - (b.end?.at ?? Number.MAX_VALUE));
  }

  /** Whether the handler is sure to be held up: it has just awaited the wait, or did so in one `Promise.all`. */
  certain({ watch }: Wait): boolean {
    const reject = watch.last?.reject;
    return this.#fresh.has(watch) || (Boolean(reject) && reject === this.#lastGiven?.reject);
  }
}
