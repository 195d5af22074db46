import type { Logger } from '../basics/logger';
import { callable, oneOf } from '../basics/options/checks';
import type { Run } from '../model/runs/run';
import type { Schedule } from '../model/schedules/schedule';

/** What `kaal.on` can listen for. An event is raised on the one node where it happened. */
export interface KaalEvents {
  /** An occurrence became a run. */
  fired: { run: Run };
  /** An occurrence did not run because of `overlap` or a pause. */
  skipped: { run: Run };
  /** `run.count` occurrences did not run, for `run.reason`. */
  missed: { run: Run };
  /** An enqueue found its unique key held by `run`. */
  duplicate: { run: Run };
  started: { run: Run };
  succeeded: { run: Run };
  /** An attempt ended without success, and the run waits for another at `run.runAt`. */
  retrying: { run: Run };
  /** The last attempt failed. */
  failed: { run: Run };
  lost: { run: Run };
  cancelled: { run: Run };
  /** A schedule has had no success within its `expectSuccessWithin`. */
  overdue: { schedule: Schedule };
  /** An attempt failed, or (with no `run`) a call to the backend did. Nothing happens if no one listens. */
  error: { error: Error; run?: Run };
}

type EventName = keyof KaalEvents;
type Listener<Name extends EventName> = (event: KaalEvents[Name]) => unknown;

const eventName = oneOf<EventName>(
  ...(['fired', 'skipped', 'missed', 'duplicate', 'started', 'succeeded'] as const),
  ...(['retrying', 'failed', 'lost', 'cancelled', 'overdue', 'error'] as const),
);

/** Listeners are never awaited, and one that throws or rejects is only logged. */
export class Events {
  readonly #listeners = new Map<EventName, readonly Listener<never>[]>();
  readonly #logger: () => Logger;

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

  /** `build` is called only if someone listens. */
  emit<Name extends EventName>(name: Name, build: () => KaalEvents[Name]): void {
    const listeners = this.#listeners.get(name) as readonly Listener<Name>[] | undefined;
    if (!listeners?.length) return;
    const event = build();
    const report = (err: unknown): void => this.#logger().error({ err }, `A listener for '${name}' failed.`);
    for (const listener of listeners) {
      try {
        const result = listener(event);
        if (result !== undefined) Promise.resolve(result).catch(report);
      } catch (error) {
        report(error);
      }
    }
  }
}
