import { SortedSet } from './sorted-set';
import { byId } from './text-order';

interface Entry<T> {
  readonly id: string;
  readonly value: T;
  readonly until: number;
}

/** Values by ASCII id. Each is absent from its `until` on, and takes up memory until it is swept. */
export class ExpiringMap<T> {
  readonly #entries = new Map<string, Entry<T>>();
  readonly #byExpiry = new SortedSet<Entry<T>>((a, b) => (a.until === b.until ? byId(a, b) : a.until - b.until));

  get(id: string, now: number): T | undefined {
    const entry = this.#entries.get(id);
    return entry && entry.until > now ? entry.value : undefined;
  }

  values(now: number): T[] {
    return this.#byExpiry
      .range(
        (entry) => entry.until > now,
        () => true,
        Number.POSITIVE_INFINITY,
      )
      .map((entry) => entry.value);
  }

  set(id: string, value: T, until: number): void {
    const old = this.#entries.get(id);
    if (old) this.#byExpiry.delete(old);
    const entry = { id, value, until };
    this.#entries.set(id, entry);
    this.#byExpiry.add(entry);
  }

  /** Deletes the entry only if it still has this value. */
  delete(id: string, value: T): void {
    const entry = this.#entries.get(id);
    if (!entry || entry.value !== value) return;
    this.#entries.delete(id);
    this.#byExpiry.delete(entry);
  }

  sweep(now: number): void {
    for (const { id, value } of this.#byExpiry.leading((entry) => entry.until <= now)) this.delete(id, value);
  }
}
