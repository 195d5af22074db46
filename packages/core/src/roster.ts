/** Where an item stands in a roster. */
export interface Listed {
  index: number;
}

/**
 * A set, in no order, for items that come and go by the thousand. A `Set` would keep each item alive until a full
 * collection, through the tables that it has outgrown.
 */
export class Roster<T extends Listed> implements Iterable<T> {
  readonly #items: T[] = [];

  get size(): number {
    return this.#items.length;
  }

  has(item: T): boolean {
    return this.#items[item.index] === item;
  }

  add(item: T): void {
    item.index = this.#items.push(item) - 1;
  }

  delete(item: T): void {
    const last = this.has(item) ? this.#items.pop() : undefined;
    if (!last || last === item) return;
    last.index = item.index;
    this.#items[last.index] = last;
  }

  /** Over the items as they are now. */
  [Symbol.iterator](): Iterator<T> {
    return this.#items.slice().values();
  }
}
