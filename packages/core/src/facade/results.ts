import { formatDuration } from '../basics/duration';
import { KaalError } from '../basics/errors';
import { isRunId } from '../basics/ids';
import { duration, implementing, text } from '../basics/options/checks';
import { readOptions } from '../basics/options/read-options';
import { show } from '../basics/show';
import { readDetails } from '../model/runs/details';
import { RESULT } from '../model/runs/entries';
import { toRun } from '../model/runs/run';
import type { RunRecord } from '../model/runs/run-record';
import type { Instance } from '../node/instance';
import { learnTerms } from '../services/enqueueing/new-runs';
import { Loop } from '../services/loop';
import { inBatches } from '../storage/call-size';
import { needExtension } from './run-changes';

interface Waiter {
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

const OPTIONS = { timeout: duration(), signal: implementing<AbortSignal>('an AbortSignal', 'addEventListener') };
const [SHORTEST_POLL, LONGEST_POLL] = [20, 500];
const KEEP_ADVICE = "Set keep, such as keep: '1d', on the job, on the enqueue or in the settings.";

/** Waits for the results of runs, with one poll for all of them. A run that ends on this node needs no poll. */
export class Results {
  readonly #instance: Instance;
  readonly #waiters = new Map<string, Set<Waiter>>();
  #polling: { readonly loop: Loop; readonly unlisten: (() => void)[] } | undefined;
  #pause = SHORTEST_POLL;

  constructor(instance: Instance) {
    this.#instance = instance;
  }

  async wait(id: unknown, options: unknown): Promise<unknown> {
    const { timeout, signal } = readOptions(options, OPTIONS, 'result()');
    const runId = text(id, 'The id of a run');
    signal?.throwIfAborted();
    if (!isRunId(runId)) throw new KaalError('NOT_FOUND', `There is no run ${show(runId)}.`);
    await needExtension(this.#instance, 'result()');
    const waiter: Waiter = { resolve() {}, reject() {} };
    const abort = (): void => waiter.reject(signal?.reason);
    const late = (): void =>
      waiter.reject(new KaalError('TIMEOUT', `Run ${show(runId)} did not end within ${formatDuration(timeout ?? 0)}.`));
    const cancel = timeout === undefined ? undefined : this.#instance.settings.clock.timer(timeout, late);
    try {
      return await new Promise((resolve, reject) => {
        Object.assign(waiter, { resolve, reject });
        signal?.throwIfAborted();
        signal?.addEventListener('abort', abort);
        this.#add(runId, waiter);
      });
    } finally {
      cancel?.();
      signal?.removeEventListener('abort', abort);
      this.#remove(runId, waiter);
    }
  }

  #add(id: string, waiter: Waiter): void {
    this.#waiters.set(id, (this.#waiters.get(id) ?? new Set<Waiter>()).add(waiter));
    this.#pause = SHORTEST_POLL;
    if (!this.#polling) {
      const loop = new Loop(this.#instance, 'look for results', undefined, () => this.#poll());
      const unlisten = (['succeeded', 'failed', 'lost', 'cancelled'] as const).map((event) =>
        this.#instance.events.on(event, ({ run }) => void (this.#waiters.has(run.id) && loop.wake())),
      );
      this.#polling = { loop, unlisten };
    }
    this.#polling.loop.start();
  }

  #remove(id: string, waiter: Waiter): void {
    const waiters = this.#waiters.get(id);
    if (waiters?.delete(waiter) && waiters.size === 0) this.#waiters.delete(id);
    if (this.#waiters.size > 0 || !this.#polling) return;
    void this.#polling.loop.stop();
    for (const unlisten of this.#polling.unlisten) unlisten();
    this.#polling = undefined;
  }

  async #poll(): Promise<number> {
    const { store } = this.#instance.connection;
    for (const ids of inBatches([...this.#waiters.keys()])) {
      const runs = new Map((await store.getRuns(ids)).map((run) => [run.id, run]));
      const succeeded = ids.filter((id) => runs.get(id)?.state === 'succeeded');
      const entries = succeeded.length > 0 ? await store.entries(succeeded, [RESULT]) : undefined;
      for (const id of ids) {
        const json = entries?.get(id)?.get(RESULT);
        const refusal = json === undefined ? await this.#refusal(id, runs.get(id)) : undefined;
        for (const waiter of this.#waiters.get(id) ?? []) {
          if (refusal) waiter.reject(refusal);
          else if (runs.get(id)?.state === 'succeeded') waiter.resolve(JSON.parse(json ?? 'null'));
        }
      }
    }
    this.#pause = Math.min(this.#pause * 1.5, LONGEST_POLL);
    return this.#pause;
  }

  async #refusal(id: string, record: RunRecord | undefined): Promise<KaalError | undefined> {
    if (!record) {
      const message = `There is no run ${show(id)}. A successful run is deleted at once without keep, or when that has passed. ${KEEP_ADVICE}`;
      return new KaalError('NOT_FOUND', message);
    }
    if (!(await this.#mayBeKept(record))) {
      return new KaalError(
        'INVALID_OPTION',
        `Run ${show(id)} has no keep, so its result is not stored. ${KEEP_ADVICE}`,
      );
    }
    if (record.finishedAt === null || record.state === 'succeeded') return undefined;
    const run = toRun(record, this.#instance.settings.namespace);
    const why = run.reason ?? run.errors.at(-1)?.message;
    return Object.assign(new KaalError('RUN_FAILED', `Run ${show(id)} is ${run.state}${why ? `: ${why}` : '.'}`), {
      run,
    });
  }

  /** The node that works the run decides, so this errs on the side of waiting. */
  async #mayBeKept({ job, details }: RunRecord): Promise<boolean> {
    const { settings, terms } = this.#instance;
    if ((readDetails(details).keep ?? settings.keep) !== undefined) return true;
    if (job === null) return false;
    if (terms.get(job)?.keep !== undefined) return true;
    await learnTerms(this.#instance, job);
    return terms.get(job) === undefined || terms.published(job)?.keep !== undefined;
  }
}
