import { callable, duration } from '../basics/options/checks';
import { isRecord, readOptions } from '../basics/options/read-options';
import { Lifecycle } from '../engine/lifecycle';
import { type DefinedJob, readJob } from '../model/jobs/job';
import type { RunHook } from '../model/runs/context';
import { readSchedule } from '../model/schedules/definition';
import { Instance } from '../node/instance';
import type { KaalOptions } from '../node/settings';
import { dispatched } from './dispatched';
import { enqueueMany, enqueueOne } from './enqueue';
import { INTERNALS, internalsOf, makeInternals } from './host-access';
import type { Kaal } from './kaal';
import { limitsApi } from './limits';
import { queuesApi } from './queues';
import { runsApi } from './runs';
import { schedulesApi } from './schedules';
import { listNodes, readStatus } from './status';

/**
 * Makes an isolated instance. It connects on first use, and fires nothing until `start()` or `tick()`.
 *
 * @example
 * const kaal = createKaal({ backend: sqlBackend(process.env.DATABASE_URL), namespace: 'shop' });
 */
export function createKaal(options?: KaalOptions): Kaal {
  const instance = new Instance(options);
  const lifecycle = new Lifecycle(instance);
  const { registry } = instance;
  const kaal: Kaal = {
    get backend() {
      return instance.settings.backend;
    },
    get namespace() {
      return instance.settings.namespace;
    },
    get running() {
      return lifecycle.running;
    },
    get nodeId() {
      return instance.node;
    },
    schedules: schedulesApi(instance),
    runs: runsApi(instance),
    queues: queuesApi(instance),
    limits: limitsApi(instance),
    nodes: { list: () => listNodes(instance) },
    register(schedule) {
      registry.declare([readSchedule(schedule)]);
      lifecycle.registryChanged();
    },
    unregister(key) {
      const existed = registry.undeclare(key);
      lifecycle.registryChanged();
      return existed;
    },
    job(name: string, handler: unknown, jobOptions?: unknown): DefinedJob {
      registry.addJob(readJob(name, handler, jobOptions));
      lifecycle.registryChanged();
      return {
        name,
        enqueue: (payload, given) => enqueueOne(instance, name, payload, given),
        enqueueMany: (items, given) => enqueueMany(instance, name, items, given),
        result: (id, given) => kaal.runs.result(id, given),
        on: (event, listener) => instance.events.onJob(name, event, listener),
      };
    },
    enqueue: (name, payload, given) => enqueueOne(instance, name, payload, given),
    enqueueMany: (name, items, given) => enqueueMany(instance, name, items, given),
    around(hook) {
      registry.hooks = [...registry.hooks, callable<RunHook>()(hook, 'The hook for around()')];
      return () => {
        registry.hooks = registry.hooks.filter((other) => other !== hook);
      };
    },
    on: (event, listener) => instance.events.on(event, listener),
    start: () => lifecycle.start(),
    stop: () => lifecycle.stop(),
    onStart: (hook, given) => lifecycle.onStart.add(hook, given),
    onStop: (hook, given) => lifecycle.onStop.add(hook, given),
    async tick(given) {
      // It may be passed as a callback, and so be given a request or an event, which it ignores.
      const timeout = isRecord(given) && Object.hasOwn(given, 'timeout') ? given.timeout : undefined;
      return lifecycle.tick(true, readOptions({ timeout }, { timeout: duration(100) }, 'tick()').timeout);
    },
    async migrate() {
      await instance.connection.prepare({ again: true, force: true });
    },
    status: () => readStatus(instance, lifecycle.running),
    dispatched: (key, fireTime) => dispatched(instance, key, fireTime),
  };
  return Object.defineProperty(kaal, INTERNALS, { value: makeInternals(instance, lifecycle) });
}

const CONFIGURED = Symbol.for('kaal.configured');

/** The process-wide instance, if `configure()` has been called. */
export function configured(): Kaal | undefined {
  return Reflect.get(globalThis, CONFIGURED);
}

/**
 * Sets up and returns the process-wide instance, which ESM, CommonJS and bundled copies of Kaal share. A later call adds
 * its options to the earlier ones, until the backend is first used.
 *
 * @example
 * configure({ backend: redisBackend(redis) });
 * configure().register({ key: 'ping', every: '1m', enqueue: ping });
 */
export function configure(options?: KaalOptions): Kaal {
  const kaal = configured() ?? createKaal(options);
  Reflect.set(globalThis, CONFIGURED, kaal);
  if (options) internalsOf(kaal).reconfigure(options);
  return kaal;
}
