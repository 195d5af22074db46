import { SortedSet } from './sorted-set';

/** Sorted sets by name. A set exists only while it has an item. */
export class Groups<K, T> {
  readonly #sets = new Map<K, SortedSet<T>>();
  readonly #compare: (a: T, b: T) => number;

  constructor(compare: (a: T, b: T) => number) {
    this.#compare = compare;
  }

  get(name: K): SortedSet<T> | undefined {
    return this.#sets.get(name);
  }

  names(): K[] {
    return [...this.#sets.keys()];
  }

  add(name: K, item: T): void {
    const set = this.#sets.get(name) ?? new SortedSet(this.#compare);
    this.#sets.set(name, set);
    set.add(item);
  }

  delete(name: K, item: T): void {
    const set = this.#sets.get(name);
    set?.delete(item);
    if (set?.size === 0) this.#sets.delete(name);
  }
}
