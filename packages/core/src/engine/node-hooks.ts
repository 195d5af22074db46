import { formatDuration } from '../basics/duration';
import { KaalError } from '../basics/errors';
import type { Logger } from '../basics/logger';
import { callable, duration } from '../basics/options/checks';
import { readOptions } from '../basics/options/read-options';
import { within } from '../basics/within';

const BOUND = 10_000;

/** The hooks that are given to `onStart` or to `onStop`. */
export class NodeHooks {
  readonly #method: string;
  readonly #hooks = new Set<{ readonly call: () => unknown; readonly timeout: number }>();

  constructor(method: string) {
    this.#method = method;
  }

  add(hook: unknown, options: unknown): () => void {
    const call = callable<() => unknown>()(hook, `The hook for ${this.#method}`);
    const { timeout = BOUND } = readOptions(options, { timeout: duration(1) }, this.#method);
    const entry = { call, timeout };
    this.#hooks.add(entry);
    return () => void this.#hooks.delete(entry);
  }

  /** Awaits each in the order given, and throws at the first that fails. */
  async runAll(): Promise<void> {
    for (const hook of [...this.#hooks]) await this.#run(hook);
  }

  /** Awaits each, last first, whatever the others do. */
  async unwind(logger: Logger): Promise<void> {
    for (const hook of [...this.#hooks].reverse()) {
      await this.#run(hook).catch((err: unknown) => logger.error({ err }, `A hook given to ${this.#method} failed.`));
    }
  }

  async #run({ call, timeout }: { call: () => unknown; timeout: number }): Promise<void> {
    const work = Promise.resolve().then(call);
    if (await within(timeout, work)) return void (await work);
    throw new KaalError('TIMEOUT', `A hook given to ${this.#method} did not end within ${formatDuration(timeout)}.`);
  }
}
