/** Remembers computed values, and forgets the older half once it holds `limit` of them. What is in use stays. */
export class BoundedCache<Key, Value> {
  #recent = new Map<Key, Value>();
  #older = new Map<Key, Value>();
  readonly #half: number;

  constructor(limit: number) {
    this.#half = limit / 2;
  }

  /** Nothing is remembered when `compute` throws. */
  get(key: Key, compute: (key: Key) => Value): Value {
    const known = this.#recent.get(key);
    if (known !== undefined) return known;
    const value = this.#older.get(key) ?? compute(key);
    if (this.#recent.size >= this.#half) {
      this.#older = this.#recent;
      this.#recent = new Map();
    }
    this.#recent.set(key, value);
    return value;
  }
}
