import { KaalError } from '../../basics/errors';
import { fromJson } from '../../basics/json';
import { show } from '../../basics/show';
import { toError } from '../../basics/thrown';
import { within } from '../../basics/within';
import { revised } from '../../model/jobs/revise';
import { validate } from '../../model/jobs/schema';
import { isKeyed, type JobTerms } from '../../model/jobs/version';
import { readDetails } from '../../model/runs/details';
import { outcomeOf } from '../../model/runs/outcomes';
import type { Outcome, RunRecord } from '../../model/runs/run-record';
import type { Parts } from '../../node/parts';
import type { WantedVersion } from '../../storage/extension';
import { Loop } from '../loop';
import { failure } from './failure';
import type { Worker } from './worker';

type Needs = Parts<'settings' | 'events' | 'registry' | 'terms' | 'connection'>;

const BATCH = 500;

/** Gives waiting runs their job's terms as they are deployed now: drafts, and runs that were made under other terms. */
export class Restater {
  readonly loop: Loop;
  readonly #parts: Needs;
  readonly #worker: Worker;
  /** How many more runs to take one at a time, to find which of them kills its node. */
  #alone = 0;

  constructor(parts: Needs, worker: Worker) {
    this.#parts = parts;
    this.#worker = worker;
    this.loop = new Loop(parts, "give waiting runs their jobs' options", parts.settings.tickInterval, () =>
      this.#pass(),
    );
  }

  /** The terms to give a job's runs, if this node is able to. */
  #termsFor(job: string | null): JobTerms | undefined {
    const terms = job !== null && this.#parts.registry.jobs.has(job) ? this.#parts.terms.get(job) : undefined;
    return terms?.partial ? undefined : terms;
  }

  async #pass(): Promise<number | undefined> {
    const { registry, connection, terms, settings } = this.#parts;
    const worker = this.#worker;
    if (!connection.extended) return undefined;
    const wanted = new Map<string, WantedVersion>();
    for (const job of registry.jobNames) {
      const own = this.#termsFor(job);
      if (own) wanted.set(job, { version: own.version, inOrder: (own.ordered ?? own.debounce) !== undefined });
    }
    if (wanted.size === 0) return undefined;
    const held = await worker.lease(async (lease) =>
      worker.accepting ? connection.store.takeOutdated(wanted, lease, this.#alone > 0 ? 1 : BATCH) : [],
    );
    this.#alone = held.length === 0 ? 0 : Math.max(0, this.#alone - 1);
    if (held.length === 0) return undefined;

    const runs = held.map(({ run }) => run);
    const crowd = runs.length > 1 && runs.some((run) => readDetails(run.details).suspect);
    if (crowd) this.#alone = runs.length;
    // Another version may have won since this node last looked, and its runs must not be turned back.
    const doubted = runs.some((run) => run.version !== undefined);
    const informed =
      !doubted ||
      (await terms.read().then(
        () => true,
        () => false,
      ));
    const ends = await Promise.all(runs.map((run) => this.#revise(run, informed && !crowd)));
    // In the order taken, which is the order in which they join their lines.
    for (const [index, one] of held.entries()) {
      const { outcome, error } = ends[index] as (typeof ends)[number];
      worker.settle(one, outcome, error !== undefined, error);
    }
    while (held.some((one) => worker.held.has(one))) {
      if (!(await within(settings.backendTimeout, worker.changed()))) return undefined;
    }
    return informed ? 0 : undefined;
  }

  async #revise(run: RunRecord, goOn: boolean): Promise<{ outcome: Outcome; error?: Error }> {
    const back: Outcome = { id: run.id, token: run.token ?? '', state: 'waiting', refund: true };
    const job = goOn ? this.#termsFor(run.job) : undefined;
    if (!job) return { outcome: back };
    try {
      const payload = isKeyed(job) ? await this.#payloadOf(run, job) : undefined;
      return { outcome: { ...back, ...revised(run, job, { payload }) } };
    } catch (thrown) {
      const error = toError(thrown);
      const { runAt: _, ...unkeyed } = revised(run, job);
      const under = { ...run, ...unkeyed.terms };
      // A payload or key that is refused would be refused on every attempt; code that throws may do better next time.
      const final = error instanceof KaalError && error.code === 'INVALID_PAYLOAD' && error.cause === undefined;
      const ending = final ? { kind: 'failed' as const, error, retryIn: null } : failure(this.#parts, under, error);
      const outcome = outcomeOf(under, ending, this.#parts.connection.time.now(), false);
      if (outcome.state !== 'waiting') return { outcome, error };
      return { outcome: { ...outcome, ...unkeyed, runAt: Math.max(run.runAt, outcome.runAt ?? 0) }, error };
    }
  }

  async #payloadOf(run: RunRecord, { name }: JobTerms): Promise<unknown> {
    const { registry, settings } = this.#parts;
    const schema = registry.jobs.get(name)?.schema;
    if (!schema) return fromJson(run.payload);
    const checking = validate(name, schema, fromJson(run.payload));
    if (await within(settings.backendTimeout, checking)) return checking;
    throw new KaalError('TIMEOUT', `schema for job ${show(name)}: it gave no answer within backendTimeout.`);
  }
}
