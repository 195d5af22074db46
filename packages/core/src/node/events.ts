import type { Logger } from '../basics/logger';
import { callable, oneOf } from '../basics/options/checks';
import { within } from '../basics/within';
import type { RunEvents } from '../model/runs/run-events';
import type { Schedule } from '../model/schedules/schedule';

/** What `kaal.on` can listen for. An event is raised on the one node where it happened. */
export interface KaalEvents extends RunEvents {
  /** A schedule has had no success within its `expectSuccessWithin`. */
  overdue: { schedule: Schedule };
  /** Runs of this job or queue are waiting, and no live node can take them. Each node says so each time that it looks. */
  stranded: { job: string; queue?: undefined } | { queue: string; job?: undefined };
}

type EventName = keyof KaalEvents;
type Listener<Name extends EventName> = (event: KaalEvents[Name]) => unknown;

const RUN_EVENTS = [
  ...(['fired', 'skipped', 'missed', 'duplicate', 'started', 'succeeded'] as const),
  ...(['retrying', 'failed', 'lost', 'cancelled', 'error'] as const),
];
const eventName = oneOf<EventName>(...RUN_EVENTS, 'overdue', 'stranded');

/** A listener holds up no run, and one that throws or rejects is only logged. */
export class Events {
  readonly #listeners = new Map<EventName, readonly Listener<never>[]>();
  readonly #logger: () => Logger;
  readonly #atWork = new Set<Promise<unknown>>();

  constructor(logger: () => Logger) {
    this.#logger = logger;
  }

  on<Name extends EventName>(name: Name, listener: Listener<Name>): () => void {
    eventName(name, 'The event for on()');
    callable()(listener, 'The listener for on()');
    const entry: Listener<Name> = (event) => listener(event);
    this.#listeners.set(name, [...(this.#listeners.get(name) ?? []), entry]);
    return () => {
      this.#listeners.set(name, this.#listeners.get(name)?.filter((other) => other !== entry) ?? []);
    };
  }

  onJob<Name extends keyof RunEvents>(
    job: string,
    name: Name,
    listener: (event: RunEvents[Name]) => unknown,
  ): () => void {
    oneOf(...RUN_EVENTS)(name, "The event for a job's on()");
    callable()(listener, 'The listener for on()');
    return this.on(name, (event) => (event.run?.job === job ? listener(event) : undefined));
  }

  /** Gives the listeners that are still at work up to `ms` to end, before the process may. */
  async settled(ms: number): Promise<void> {
    if (this.#atWork.size > 0) await within(ms, Promise.all(this.#atWork));
  }

  #follow(work: Promise<unknown>): void {
    this.#atWork.add(work);
    void work.then(() => this.#atWork.delete(work));
  }

  /** `build` is called only if someone listens. */
  emit<Name extends EventName>(name: Name, build: () => KaalEvents[Name]): void {
    const listeners = this.#listeners.get(name) as readonly Listener<Name>[] | undefined;
    if (!listeners?.length) return;
    const event = build();
    const report = (err: unknown): void => this.#logger().error({ err }, `A listener for '${name}' failed.`);
    for (const listener of listeners) {
      try {
        const result = listener(event);
        if (typeof result === 'object' && result !== null) this.#follow(Promise.resolve(result).catch(report));
      } catch (error) {
        report(error);
      }
    }
  }
}
