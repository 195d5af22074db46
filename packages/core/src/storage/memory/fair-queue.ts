import type { RunRow } from '../../model/runs/run-row';
import { byDue, type Obstacle, ReadyQueue } from './ready-queue';

/**
 * The due runs of one job, queue and priority whose keys take turns. A run is given a round as it falls due: the one
 * after its key's last, or after the round being served if that is later.
 */
export class FairQueue {
  readonly #rounds = new WeakMap<RunRow, number>();
  readonly #keys = new Map<string | undefined, { last: number; count: number }>();
  readonly #runs = new ReadyQueue((a, b) => this.#round(a) - this.#round(b) || byDue(a, b));
  #serving = 0;

  get size(): number {
    return this.#runs.size;
  }

  add(run: RunRow): void {
    const key = this.#keys.get(run.fair) ?? { last: 0, count: 0 };
    this.#keys.set(run.fair, key);
    key.last = Math.max(key.last, this.#serving) + 1;
    key.count++;
    this.#rounds.set(run, key.last);
    this.#runs.add(run);
  }

  delete(run: RunRow): void {
    const key = this.#keys.get(run.fair);
    if (key && --key.count === 0) this.#keys.delete(run.fair);
    this.#runs.delete(run);
  }

  next(after: RunRow | undefined, obstacle: Obstacle): RunRow | undefined {
    const run = this.#runs.next(after, obstacle);
    // It may go back: a key that was held up is behind, and a newcomer must not wait for it to catch up.
    if (run) this.#serving = this.#round(run);
    return run;
  }

  #round(run: RunRow): number {
    return this.#rounds.get(run) ?? 0;
  }
}
