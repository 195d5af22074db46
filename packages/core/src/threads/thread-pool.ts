import { Thread } from './thread';

const IDLE_FOR = 60_000;

/** Up to `size` threads on one module. They start when runs need them, and end when none has for a while. */
export class ThreadPool {
  readonly #module: string;
  readonly #size: number;
  readonly #idle = new Map<Thread, NodeJS.Timeout>();
  /** Oldest first. */
  readonly #waiting = new Set<{ resolve(thread: Thread): void; reject(error: unknown): void }>();
  #alive = 0;

  constructor(module: string, size: number) {
    this.#module = module;
    this.#size = size;
  }

  async use<T>(signal: AbortSignal, work: (thread: Thread) => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    const thread = await new Promise<Thread>((resolve, reject) => {
      const waiter = { resolve, reject };
      signal.addEventListener('abort', () => this.#waiting.delete(waiter) && reject(signal.reason));
      this.#waiting.add(waiter);
      this.#serve();
    });
    try {
      return await work(thread);
    } finally {
      if (thread.usable) this.#idle.set(thread, setTimeout(() => thread.end(), IDLE_FOR).unref());
      this.#serve();
    }
  }

  #serve(): void {
    for (const waiter of this.#waiting) {
      const idle = [...this.#idle.keys()].findLast(({ usable }) => usable);
      if (!idle && this.#alive === this.#size) return;
      this.#waiting.delete(waiter);
      if (idle) this.#leaveIdle(idle);
      try {
        waiter.resolve(idle ?? this.#start());
      } catch (error) {
        waiter.reject(error);
      }
    }
  }

  #start(): Thread {
    const thread = new Thread(this.#module);
    this.#alive++;
    void thread.exited.then(() => {
      this.#alive--;
      this.#leaveIdle(thread);
      this.#serve();
    });
    return thread;
  }

  #leaveIdle(thread: Thread): void {
    clearTimeout(this.#idle.get(thread));
    this.#idle.delete(thread);
  }
}
