type Callback = ((value: never) => unknown) | null | undefined;

/** The callbacks that were last given to a promise. `Promise.race` and `Promise.all` give the same ones to several. */
export interface Watch {
  last?: { readonly fulfil: Callback; readonly reject: Callback };
  onAwaited?: () => void;
}

/** A promise that tells when it is awaited, and with what. The promises that `then` makes of it tell the same watch. */
export class Watched<T> extends Promise<T> {
  #watch: Watch | undefined;

  static make<T>(watch: Watch): { promise: Promise<T>; resolve(value: T): void; reject(error: unknown): void } {
    let [resolve, reject]: [(value: T) => void, (error: unknown) => void] = [() => {}, () => {}];
    const promise = new Watched<T>((...settlers) => {
      [resolve, reject] = settlers;
    });
    // A step that nobody awaits must not end the process when it rejects.
    promise.catch(() => {});
    promise.#watch = watch;
    return { promise, resolve, reject };
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = T, B = never>(
    fulfil?: ((value: T) => A | PromiseLike<A>) | null,
    reject?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    const next = super.then(fulfil, reject) as Watched<A | B>;
    const watch = this.#watch;
    if (watch) {
      next.#watch = watch;
      watch.last = { fulfil, reject };
      watch.onAwaited?.();
    }
    return next;
  }
}
