/** Where an item stands in a set. Only the set sets it. */
export interface Linked {
  before?: this | undefined;
  after?: this | undefined;
}

/**
 * A set, in the order of adding, for items that come and go by the thousand. A `Set` would keep each item alive until a
 * full collection, through the tables that it has outgrown. An item can be in one set at a time.
 */
export class LinkedSet<T extends Linked> implements Iterable<T> {
  #first: T | undefined;
  #last: T | undefined;
  #size = 0;

  get size(): number {
    return this.#size;
  }

  has(item: T): boolean {
    return item === this.#first || item.before !== undefined;
  }

  add(item: T): void {
    item.before = this.#last;
    item.after = undefined;
    if (this.#last) this.#last.after = item;
    else this.#first = item;
    this.#last = item;
    this.#size++;
  }

  delete(item: T): void {
    if (!this.has(item)) return;
    const { before, after } = item;
    if (before) before.after = after;
    else this.#first = after;
    if (after) after.before = before;
    else this.#last = before;
    item.before = item.after = undefined;
    this.#size--;
  }

  /** Over the items as they are now. */
  [Symbol.iterator](): Iterator<T> {
    const items: T[] = [];
    for (let item = this.#first; item; item = item.after) items.push(item);
    return items.values();
  }
}
