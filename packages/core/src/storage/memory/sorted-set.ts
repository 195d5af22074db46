const LONGEST_CHUNK = 256;

/** False for the items up to some place in the order, and true for all after it. */
type Bound<T> = (item: T) => boolean;

function firstIndex<T>(items: readonly T[], reached: Bound<T>): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reached(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * An index, kept in short sorted chunks so that a change moves few items. No two items may compare as equal, an item's
 * place must not change while it is in the set, and the set must not change during a walk.
 */
export class SortedSet<T> {
  readonly #compare: (a: T, b: T) => number;
  readonly #chunks: T[][] = [];
  #size = 0;

  constructor(compare: (a: T, b: T) => number) {
    this.#compare = compare;
  }

  get size(): number {
    return this.#size;
  }

  add(item: T): void {
    this.#size++;
    const [at, index] = this.#find((other) => this.#compare(other, item) >= 0);
    const chunk = this.#chunks[at];
    if (!chunk) {
      this.#chunks.push([item]);
      return;
    }
    chunk.splice(index, 0, item);
    if (chunk.length > LONGEST_CHUNK) this.#chunks.splice(at + 1, 0, chunk.splice(LONGEST_CHUNK / 2));
  }

  delete(item: T): boolean {
    const [at, index] = this.#find((other) => this.#compare(other, item) >= 0);
    const chunk = this.#chunks[at];
    if (!chunk || chunk[index] !== item) return false;
    this.#size--;
    if (chunk.length === 1) this.#chunks.splice(at, 1);
    else chunk.splice(index, 1);
    return true;
  }

  /** The first item, or the first that has reached the bound. */
  first(reached?: Bound<T>): T | undefined {
    if (!reached) return this.#chunks[0]?.[0];
    const [at, index] = this.#find(reached);
    return this.#chunks[at]?.[index];
  }

  last(): T | undefined {
    return this.#chunks.at(-1)?.at(-1);
  }

  countBefore(reached: Bound<T>): number {
    const [at, index] = this.#find(reached);
    return this.#chunks.slice(0, at).reduce((count, chunk) => count + chunk.length, index);
  }

  /** Up to `limit` items in order, from the first that has reached `start`, for as long as `within` holds. */
  range(start: Bound<T>, within: (item: T) => boolean, limit: number): T[] {
    const items: T[] = [];
    let [at, index] = this.#find(start);
    for (let chunk = this.#chunks[at]; chunk; chunk = this.#chunks[++at], index = 0) {
      for (; index < chunk.length; index++) {
        const item = chunk[index] as T;
        if (items.length >= limit || !within(item)) return items;
        items.push(item);
      }
    }
    return items;
  }

  /** Up to `limit` items from the start, for as long as `within` holds. */
  leading(within: (item: T) => boolean, limit = Number.POSITIVE_INFINITY): T[] {
    const first = this.first();
    return first !== undefined && within(first) ? this.range(() => true, within, limit) : [];
  }

  /** The items that have not reached the bound, last first. */
  *descending(reached: Bound<T>): Generator<T> {
    const [start, end] = this.#find(reached);
    for (let at = start; at >= 0; at--) {
      const chunk = this.#chunks[at] ?? [];
      for (let index = (at === start ? end : chunk.length) - 1; index >= 0; index--) yield chunk[index] as T;
    }
  }

  /** The place of the first item that has reached the bound, or else the end of the last chunk. */
  #find(reached: Bound<T>): [chunk: number, index: number] {
    const found = firstIndex(this.#chunks, (chunk) => reached(chunk[chunk.length - 1] as T));
    const at = Math.max(0, Math.min(found, this.#chunks.length - 1));
    return [at, firstIndex(this.#chunks[at] ?? [], reached)];
  }
}
