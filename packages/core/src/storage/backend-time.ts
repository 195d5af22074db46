import type { Clock } from '../basics/clock';

/**
 * The backend's time, kept as an offset from this node's monotonic clock. The estimate errs on the early side, by a
 * round trip at most, and this node's wall clock has no part in it.
 */
export class BackendTime {
  readonly #clock: Clock;
  #offset: number | undefined;
  #seen = { elapsed: 0, wall: 0 };

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  now(): number {
    return this.#offset === undefined ? this.#clock.now() : Math.floor(this.#clock.elapsed() + this.#offset);
  }

  /** Takes in a reading that was asked for at `sentAt` and has just arrived. Returns how far the estimate moved. */
  observe(reading: number, sentAt: number): number {
    const elapsed = this.#clock.elapsed();
    const [least, most] = [reading - elapsed, reading + 1 - sentAt];
    const before = this.#offset ?? least;
    this.#offset = before >= least && before < most ? before : least;
    this.#seen = { elapsed, wall: this.#clock.now() };
    return this.#offset - before;
  }

  /** How far the wall clock has run ahead of the monotonic one, which stands still while a machine sleeps. */
  slept(): number {
    return this.#clock.now() - this.#seen.wall - (this.#clock.elapsed() - this.#seen.elapsed);
  }

  get stale(): boolean {
    return this.#clock.elapsed() - this.#seen.elapsed > 30_000 || Math.abs(this.slept()) > 1_000;
  }
}
