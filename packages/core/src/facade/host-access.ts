import { KaalError } from '../basics/errors';
import type { Problem } from '../basics/options/read-options';
import { show } from '../basics/show';
import type { Lifecycle } from '../engine/lifecycle';
import type { TickSummary } from '../engine/tick-summary';
import { inspectSchedule, readSchedule } from '../model/schedules/definition';
import type { Instance } from '../node/instance';
import type { KaalOptions, Settings } from '../node/settings';
import { endRunsOf } from '../services/upkeep/reaper';
import { findStranded, type Stranded } from '../services/upkeep/stranded';
import { type ActivityMinute, readActivity } from '../storage/activity';
import type { Store } from '../storage/contract';
import type { Kaal } from './kaal';
import { type Operator, operatorOf } from './operator';

/** What hosts, the CLI and the test tools need of an instance beyond its public API. */
export interface Internals {
  /** The options that were given explicitly, and the settings with their defaults. */
  readonly given: KaalOptions;
  readonly settings: Settings;
  /** Whether the backend has been used. From then on `reconfigure` throws at any change. */
  readonly used: boolean;
  readonly jobNames: ReadonlySet<string>;
  readonly scheduleCount: number;
  readonly operator: Operator;
  reconfigure(options: KaalOptions): void;
  /** From now on a key or job name that is registered again replaces the earlier one. */
  allowReplacing(): void;
  /** Runs `prepare` before each `start()` and `tick()`, which reject if it throws. */
  beforeStart(prepare: () => unknown): void;
  /** Every problem with a schedule from a file: its options, placeholders, job (if `needJob`) and whether its key is free. */
  inspectFileSchedule(options: unknown, needJob: boolean): Problem[];
  /** Throws as `start()` would for a schedule whose job is unknown or refuses its payload. It needs no backend. */
  check(): Promise<void>;
  /** Declares all of a file's schedules, with placeholders in their payloads, or none. The file then counts as loaded. */
  declareFile(schedules: readonly unknown[]): void;
  /** The backend's time, in Unix milliseconds. With `exact` it is asked, so this also shows that it answers. */
  now(exact?: boolean): Promise<number>;
  /** Small values in the backend that expire. */
  readonly notices: Pick<Store, 'post' | 'notices'>;
  activity(): Promise<ActivityMinute[]>;
  /** The jobs and queues whose waiting runs no live node can take. */
  stranded(): Promise<Stranded>;
  /** Ends the runs of a node whose process is known to be dead, as if their leases had lapsed. Resolves to their number. */
  endRunsOf(nodeId: string): Promise<number>;
  /** Works the runs that are due, and fires no schedule. */
  work(): Promise<TickSummary>;
}

/** A registered symbol, so that the ESM, CommonJS and bundled copies of Kaal can use each other's instances. */
export const INTERNALS: unique symbol = Symbol.for('kaal.internals');

export function isKaal(value: unknown): value is Kaal {
  return typeof value === 'object' && value !== null && INTERNALS in value;
}

export function internalsOf(kaal: Kaal): Internals {
  if (isKaal(kaal)) return Reflect.get(kaal, INTERNALS);
  throw new KaalError('INVALID_OPTION', `Expected an instance from createKaal(), but got ${show(kaal)}.`);
}

export function makeInternals(instance: Instance, lifecycle: Lifecycle): Internals {
  const { registry } = instance;
  return {
    get given() {
      return instance.given;
    },
    get settings() {
      return instance.settings;
    },
    get used() {
      return instance.used;
    },
    jobNames: registry.jobNames,
    operator: operatorOf(instance),
    get scheduleCount() {
      return registry.schedules.size;
    },
    reconfigure: (options) => instance.reconfigure(options),
    allowReplacing() {
      registry.replacing = true;
    },
    beforeStart: (prepare) => void lifecycle.preparations.push(prepare),
    inspectFileSchedule(options, needJob) {
      const { declaration, problems } = inspectSchedule(options, true);
      const [unknown, taken] = [needJob && registry.unknownJob(declaration), registry.taken(declaration.key)];
      if (unknown) problems.push({ field: 'job', error: unknown });
      if (taken) problems.push({ field: 'key', error: taken });
      return problems;
    },
    check: () => registry.check(),
    declareFile(schedules) {
      registry.declare(schedules.map((schedule) => readSchedule(schedule, true)));
      instance.scheduleFileLoaded = true;
      lifecycle.registryChanged();
    },
    now: (exact) => instance.connection.now(exact ? 'exact' : 'recent'),
    get notices() {
      return instance.connection.store;
    },
    activity: () => readActivity(instance.connection.store),
    async stranded() {
      await instance.connection.now();
      await instance.terms.read(instance.settings.tickInterval);
      return findStranded(instance);
    },
    async endRunsOf(nodeId) {
      await instance.connection.now();
      return endRunsOf(instance, nodeId);
    },
    work: () => lifecycle.tick(false),
  };
}
