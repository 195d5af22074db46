import { plain, type Statement } from './driver';

const MOST_PLANS = 50;

/** The prepared statements of one session. Planning a claim takes longer than running it. */
export class Plans {
  /**
   * A plan that is made while a table is small is kept as it grows, so it must not scan. A scan that cannot be avoided
   * then looks costly enough to compile, which takes longer than the scan.
   */
  static readonly SETTINGS: Statement = plain('set enable_seqscan = off; set jit = off');
  readonly #names = new Map<string, string>();

  nameOf({ text, frequent }: Statement): string | undefined {
    if (!frequent) return undefined;
    if (!this.#names.has(text) && this.#names.size < MOST_PLANS) this.#names.set(text, `kaal_${this.#names.size}`);
    return this.#names.get(text);
  }
}
