import { formatDuration } from '../../basics/duration';
import { KaalError } from '../../basics/errors';
import { fromJson } from '../../basics/json';
import { withOwnSockets } from '../../basics/own-sockets';
import { toError } from '../../basics/thrown';
import type { JobDefinition } from '../../model/jobs/job';
import { validate } from '../../model/jobs/schema';
import type { RunContext, ScheduleContext } from '../../model/runs/context';
import { type RunDetails, readDetails } from '../../model/runs/details';
import type { Entries } from '../../model/runs/extended-record';
import { CANCELLED, type Ending } from '../../model/runs/outcomes';
import type { RunRecord } from '../../model/runs/run-record';
import type { Parts } from '../../node/parts';
import { traceRun, tracing } from '../../node/tracing';
import { Pass } from '../steps/pass';
import { failure } from './failure';
import { type ContextSource, handlerContext } from './handler-context';
import type { Recorder } from './recorder';
import { throughHooks } from './through-hooks';
import { abortAfter, timeoutOf } from './time-limit';
import { Trail } from './trail';

type Needs = Parts<'settings' | 'registry' | 'terms' | 'connection' | 'notify'>;
/** `entries` are the progress and log lines to store with the outcome. */
type OnEnd = (ending: Ending, entries?: Map<string, string>) => void;

/** How long a cancelled handler has to end before its run is recorded without it. */
const CANCEL_GRACE = 5_000;

/** One call of a handler. It ends exactly once: with the handler, by parking, at its deadline, or when it is given up. */
export class Attempt implements ContextSource {
  readonly timeout: number | undefined;
  readonly entries: Entries | undefined;
  /** The handler has returned something other than a promise. */
  returned = false;
  readonly #parts: Needs;
  readonly #recorder: Recorder;
  readonly #run: RunRecord;
  readonly #job: JobDefinition | undefined;
  readonly #details: RunDetails;
  #onEnd: OnEnd | undefined;
  #controller: AbortController | undefined;
  #stopper: AbortController | undefined;
  #signalRead = false;
  #timers: (() => void)[] | undefined;
  #pass: Pass | undefined;
  #trail: Trail | undefined;
  #value: unknown;
  /** Lets what wraps the handler go on, as though it had returned. */
  #release: (() => void) | undefined;
  /** What the handler chose, or what was forced on it. Once it was told to stop, its return proves nothing. */
  #decided: Ending | undefined;

  constructor(parts: Needs, recorder: Recorder, run: RunRecord, entries: Entries | undefined, onEnd: OnEnd) {
    this.#parts = parts;
    this.#recorder = recorder;
    this.#run = run;
    this.entries = entries;
    this.#job = run.job === null ? undefined : parts.registry.jobs.get(run.job);
    this.#details = readDetails(run.details);
    this.#onEnd = onEnd;
    try {
      this.timeout = timeoutOf(parts, run, this.#details, this.#job);
    } catch (thrown) {
      this.#decided = this.#failure(toError(thrown));
    }
  }

  get signal(): AbortSignal {
    this.#signalRead = true;
    this.#controller ??= new AbortController();
    return this.#controller.signal;
  }

  get stopping(): AbortSignal {
    this.#stopper ??= new AbortController();
    return this.#stopper.signal;
  }

  get trail(): Trail | undefined {
    if (!this.#onEnd || !this.#parts.connection.extended) return undefined;
    this.#trail ??= new Trail(this.#parts, this.entries, (entries) => this.#recorder.write(this.#run, entries));
    return this.#trail;
  }

  get pass(): Pass {
    if (this.#pass) return this.#pass;
    this.#pass = new Pass(this.#parts, this.#run, this.entries, {
      write: (entries, children) => this.#recorder.write(this.#run, entries, children),
      stopping: () => this.#stopper?.signal.aborted ?? false,
      choose: (ending) => this.choose(ending),
      park: (ending) => {
        this.choose(ending);
        this.#release?.();
      },
    });
    if (this.#controller?.signal.aborted) this.#pass.abort(this.#controller.signal.reason);
    if (!this.#onEnd) void this.#pass.close();
    return this.#pass;
  }

  choose(ending: Ending): void {
    this.#decided ??= ending;
  }

  start(): void {
    const { settings } = this.#parts;
    const { timeout } = this;
    if (timeout !== undefined) {
      const error = () =>
        new KaalError('TIMEOUT', `The run did not end within its timeout of ${formatDuration(timeout)}.`);
      this.#after(abortAfter(timeout), () => this.#abort(error()));
      this.#after(timeout, () => this.#end(this.#failure(error())));
    }
    const deadline = timeout === undefined ? null : new Date(settings.clock.now() + timeout);
    const context = handlerContext(this.#run, this.#parts, deadline, this);
    const work = this.#call(context).then(
      // A handler that watches its signal may have returned early because of it.
      () =>
        this.#signalRead && this.signal.aborted
          ? this.#finish(this.#failure(this.signal.reason))
          : this.#finish({ kind: 'succeeded', value: this.#value }),
      (thrown: unknown) => this.#finish(this.#failure(toError(thrown))),
    );
    settings.clock.track?.(work);
  }

  announceStop(): void {
    this.#stopper ??= new AbortController();
    this.#stopper.abort(new KaalError('SHUTDOWN', 'The node is stopping.'));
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

  #call(context: RunContext): Promise<void> {
    const { hooks } = this.#parts.registry;
    const plain = (): unknown => this.#handle(context);
    const handle = (): Promise<void> =>
      new Promise((resolve, reject) => {
        this.#release = resolve;
        const returned = this.#job?.destroySockets ? withOwnSockets(this.signal, plain) : plain();
        this.returned = typeof (returned as { then?: unknown } | null | undefined)?.then !== 'function';
        Promise.resolve(returned).then((value) => {
          this.#value = value;
          resolve();
        }, reject);
      });
    if (!tracing()) return hooks.length === 0 ? handle() : throughHooks(hooks, context, handle);
    return traceRun(context, this.#details.trace, () =>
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
    return this.#decided ?? failure(this.#parts, this.#run, error);
  }

  #abort(reason: KaalError): void {
    this.#controller ??= new AbortController();
    this.#controller.abort(reason);
    this.#pass?.abort(reason);
  }

  #after(ms: number, act: () => void): void {
    this.#timers ??= [];
    this.#timers.push(this.#parts.settings.clock.timer(ms, act));
  }

  /** Steps that are under way are recorded first, or a retry would run them again, and beside themselves. */
  #finish(ending: Ending): Promise<void> | undefined {
    if (!this.#pass) this.#end(ending);
    return this.#pass?.close().then(() => this.#end(ending));
  }

  #end(ending: Ending): void {
    const onEnd = this.#onEnd;
    this.#onEnd = undefined;
    for (const cancel of this.#timers ?? []) cancel();
    void this.#pass?.close();
    onEnd?.(this.#decided ?? ending, this.#trail?.close());
  }
}
