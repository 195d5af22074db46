import { formatDuration } from '../../basics/duration';
import { KaalError } from '../../basics/errors';
import { fromJson } from '../../basics/json';
import { withOwnSockets } from '../../basics/own-sockets';
import { toError } from '../../basics/thrown';
import type { JobDefinition } from '../../model/jobs/job';
import { validate } from '../../model/jobs/schema';
import { retryDelay } from '../../model/runs/backoff';
import type { RunContext, RunHook, ScheduleContext } from '../../model/runs/context';
import { type RunDetails, readDetails } from '../../model/runs/details';
import { CANCELLED, type Ending } from '../../model/runs/outcomes';
import type { RunRecord } from '../../model/runs/run-record';
import { runTags } from '../../node/journal';
import type { Parts } from '../../node/parts';
import { traceRun, tracing } from '../../node/tracing';
import { type ContextSource, handlerContext } from './handler-context';

type Needs = Parts<'settings' | 'registry'>;

/** How long a cancelled handler has to end before its run is recorded without it. */
const CANCEL_GRACE = 5_000;
const SUCCEEDED: Ending = { kind: 'succeeded' };

/** When the signal aborts, so that I/O has ended by the deadline. */
function abortAfter(timeout: number): number {
  return timeout >= 10_000 ? timeout - 5_000 : Math.floor(timeout * 0.9);
}

/** Hooks can observe and wrap an attempt, but cannot turn its failure, or its absence, into a success. */
async function throughHooks(hooks: readonly RunHook[], context: RunContext, work: () => unknown): Promise<void> {
  const [hook, ...inner] = hooks;
  if (!hook) return void (await work());
  let rest: Promise<void> | undefined;
  await hook(context, () => {
    rest ??= throughHooks(inner, context, work);
    rest.catch(() => {});
    return rest;
  });
  if (!rest) throw new KaalError('INVALID_OPTION', 'A hook given to around() returned without calling next().');
  await rest;
}

/** One call of a handler. It ends exactly once: with the handler, at its deadline, or when it is given up. */
export class Attempt implements ContextSource {
  readonly #parts: Needs;
  readonly #run: RunRecord;
  readonly #job: JobDefinition | undefined;
  readonly #details: RunDetails;
  #onEnd: ((ending: Ending) => void) | undefined;
  #controller: AbortController | undefined;
  #signalRead = false;
  #timers: (() => void)[] | undefined;
  /** What the handler chose, or what was forced on it. Once it was told to stop, its return proves nothing. */
  #decided: Ending | undefined;

  constructor(parts: Needs, run: RunRecord, onEnd: (ending: Ending) => void) {
    this.#parts = parts;
    this.#run = run;
    this.#job = run.job === null ? undefined : parts.registry.jobs.get(run.job);
    this.#details = readDetails(run.details);
    this.#onEnd = onEnd;
  }

  get signal(): AbortSignal {
    this.#signalRead = true;
    this.#controller ??= new AbortController();
    return this.#controller.signal;
  }

  choose(ending: Ending): void {
    this.#decided ??= ending;
  }

  start(): void {
    const { settings } = this.#parts;
    const timeout = this.#details.timeout ?? this.#job?.timeout;
    if (timeout !== undefined) {
      const error = () =>
        new KaalError('TIMEOUT', `The run did not end within its timeout of ${formatDuration(timeout)}.`);
      this.#after(abortAfter(timeout), () => this.#abort(error()));
      this.#after(timeout, () => this.#end(this.#failure(error())));
    }
    const deadline = timeout === undefined ? null : new Date(settings.clock.now() + timeout);
    const context = handlerContext(this.#run, settings, deadline, this);
    const work = this.#call(context).then(
      // A handler that watches its signal may have returned early because of it.
      () => this.#end(this.#signalRead && this.signal.aborted ? this.#failure(this.signal.reason) : SUCCEEDED),
      (thrown: unknown) => this.#end(this.#failure(toError(thrown))),
    );
    settings.clock.track?.(work);
  }

  cancel(): void {
    if (!this.#onEnd || this.#decided?.kind === 'cancelled') return;
    this.#decided = { kind: 'cancelled' };
    this.#abort(new KaalError('CANCELLED', CANCELLED));
    this.#after(CANCEL_GRACE, () => this.abandon());
  }

  /** Tells the handler to stop. The attempt ends when it does, or at `abandon`. */
  interrupt(error: KaalError): void {
    if (!this.#onEnd) return;
    this.choose({ kind: 'interrupted', error });
    this.#abort(error);
  }

  abandon(): void {
    if (this.#decided) this.#end(this.#decided);
  }

  async #call(context: RunContext): Promise<void> {
    const { hooks } = this.#parts.registry;
    const handle = (): unknown => (this.#job?.destroySockets ? withOwnSockets(this.signal, plain) : plain());
    const plain = (): unknown => this.#handle(context);
    if (!tracing()) return void (await (hooks.length === 0 ? handle() : throughHooks(hooks, context, handle)));
    await traceRun(context, this.#details.trace, () =>
      throughHooks(hooks, context, handle).catch((error: unknown) => {
        if (this.#decided?.kind !== 'snoozed') throw error;
      }),
    );
  }

  #handle(context: RunContext): unknown {
    const { key, payload } = this.#run;
    const job = this.#job;
    if (this.#calledOff()) return undefined;
    if (!job) {
      const callback = key === null ? undefined : this.#parts.registry.schedules.get(key)?.callback;
      // It was unregistered after the claim was sent.
      return callback ? callback(context as ScheduleContext) : this.choose({ kind: 'unstarted' });
    }
    if (!job.schema) return job.handler(fromJson(payload), context);
    return validate(job.name, job.schema, fromJson(payload)).then(
      (checked) => (this.#calledOff() ? undefined : job.handler(checked, context)),
      // The same payload would be refused on every attempt; a schema that throws may do better next time.
      (error: unknown) => (error instanceof KaalError ? context.fail(error) : Promise.reject(error)),
    );
  }

  /** A hook or a schema may take so long that the attempt is over before its handler is reached. */
  #calledOff(): boolean {
    if (this.#controller?.signal.aborted) this.choose(this.#failure(this.signal.reason));
    return this.#decided !== undefined;
  }

  #failure(error: Error): Ending {
    if (this.#decided) return this.#decided;
    const { key, attempt, maxAttempts } = this.#run;
    if (attempt >= maxAttempts) return { kind: 'failed', error, retryIn: null };
    const declared = key === null ? undefined : this.#parts.registry.schedules.get(key)?.backoff;
    const rule = this.#details.backoff ?? declared ?? this.#job?.backoff;
    try {
      return { kind: 'failed', error, retryIn: retryDelay(rule, attempt, error, Math.random()) };
    } catch (err) {
      this.#parts.settings.logger.error({ ...runTags(this.#run), err }, 'backoff failed, so the default applies.');
      return { kind: 'failed', error, retryIn: retryDelay(undefined, attempt, error, Math.random()) };
    }
  }

  #abort(reason: KaalError): void {
    this.#controller ??= new AbortController();
    this.#controller.abort(reason);
  }

  #after(ms: number, act: () => void): void {
    this.#timers ??= [];
    this.#timers.push(this.#parts.settings.clock.timer(ms, act));
  }

  #end(ending: Ending): void {
    const onEnd = this.#onEnd;
    this.#onEnd = undefined;
    for (const cancel of this.#timers ?? []) cancel();
    onEnd?.(this.#decided ?? ending);
  }
}
