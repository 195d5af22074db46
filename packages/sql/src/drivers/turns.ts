import { Silence } from '@kaal/core/internal';

/** Lets a number of calls run at once, in the order in which they came. */
export class Turns {
  readonly #size: number;
  readonly #waiting = new Set<() => void>();
  #running = 0;

  constructor(size: number) {
    this.#size = size;
  }

  get idle(): boolean {
    return this.#running === 0;
  }

  /** A call whose turn has not come within `timeout` rejects, and never runs. */
  async take<T>(timeout: number, work: () => Promise<T>): Promise<T> {
    if (this.#running < this.#size) this.#running++;
    else await this.#wait(timeout);
    try {
      return await work();
    } finally {
      const [next] = this.#waiting;
      if (next) next();
      else this.#running--;
    }
  }

  #wait(timeout: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.#waiting.delete(begin);
        reject(new Silence(`The calls ahead of this one did not end within ${timeout} ms.`));
      }, timeout);
      const begin = (): void => {
        this.#waiting.delete(begin);
        clearTimeout(timer);
        resolve();
      };
      this.#waiting.add(begin);
    });
  }
}

/** One call at a time for each key. */
export class TurnsByKey<Key> {
  readonly #turns = new Map<Key, Turns>();

  async take<T>(key: Key, timeout: number, work: () => Promise<T>): Promise<T> {
    const turns = this.#turns.get(key) ?? new Turns(1);
    this.#turns.set(key, turns);
    try {
      return await turns.take(timeout, work);
    } finally {
      if (turns.idle && this.#turns.get(key) === turns) this.#turns.delete(key);
    }
  }
}
