import type { Duration } from '../../basics/duration';
import type { Jsonified } from '../../basics/json';
import type { BackoffRule } from './backoff';
import type { ChildOutcome } from './child-report';

// TypeScript must take the ESM and CommonJS declarations for the same type, or an adapter that declares `request.kaal` in
// both does not compile. It does not with `infer`, or where a conditional's true branch indexes the type that it tested.

type Stored<Value> = Value extends void ? null : Jsonified<Value>;

/** What `result` gives for a handler that returns this. */
export type ResultOf<Returned> = Stored<Awaited<Returned>>;

interface Handle {
  readonly name: string;
  enqueue(...args: never[]): unknown;
  result(id: string): Promise<unknown>;
}

/** One child of `run.all`. */
export interface Child {
  job: string | Handle;
  payload?: unknown;
  queue?: string;
  priority?: number;
  maxAttempts?: number;
  timeout?: Duration;
  keep?: Duration;
  delay?: Duration;
  at?: Date | string;
  backoff?: BackoffRule;
}

type Having<Payload> = undefined extends Payload ? { payload?: Payload } : { payload: Payload };
type JobOf<Item> = (Item & { job: unknown })['job'];
type AsHandle<Item> = Handle & JobOf<Item>;
type Fitting<Item> = Item extends { job: string } ? unknown : Having<Parameters<AsHandle<Item>['enqueue']>[0]>;
type OutcomeOf<Item> = ChildOutcome<
  Item extends { job: string } ? unknown : Awaited<ReturnType<AsHandle<Item>['result']>>
>;

/**
 * After a retry, a crash or a wait, the handler is called again from the top, and what is recorded is not done again.
 * Records match by name. While it waits the run is parked: it holds no slot and uses no attempt.
 */
export interface Steps {
  /**
   * Runs `work` at least once, and records what it returns before it resolves.
   *
   * @example
   * const charge = await run.step('charge', ({ idempotencyKey }) => pay(id, idempotencyKey));
   */
  step<Value>(
    name: string,
    work: (step: { readonly idempotencyKey: string }) => Value,
  ): Promise<Jsonified<Awaited<Value>>>;
  /** Waits for a duration, counted from the first call, or until a time. */
  sleep(name: string, until: Duration | Date): Promise<void>;
  /** Waits for `runs.signal`, which may have come already. Resolves to `null` at the timeout. */
  waitFor<Data = unknown>(name: string): Promise<{ data: Data }>;
  waitFor<Data = unknown>(name: string, options?: { timeout?: Duration }): Promise<{ data: Data } | null>;
  /**
   * Enqueues up to 10,000 children exactly once, and waits until each has ended in any way.
   *
   * @example
   * const parcels = await run.all('ship', items.map((payload) => ({ job: ship, payload })));
   */
  all<Items extends readonly Child[] | []>(
    name: string,
    children: Items & { readonly [Index in keyof Items]: Fitting<Items[Index]> },
  ): Promise<{ -readonly [Index in keyof Items]: OutcomeOf<Items[Index]> }>;
  /** Stores JSON for the next pass to read as `cursor`. Once the node is stopping, it parks the run for another. */
  checkpoint(cursor: unknown): Promise<void>;
  /** The last checkpoint, or `undefined`. */
  readonly cursor: unknown;
}
