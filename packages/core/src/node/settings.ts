import { type Clock, systemClock } from '../basics/clock';
import type { Duration } from '../basics/duration';
import { consoleLogger, type Logger, safeLogger, silentLogger } from '../basics/logger';
import { duration, flag, implementing, integer, text } from '../basics/options/checks';
import { type Check, invalid, readOptions } from '../basics/options/read-options';
import type { Backend } from '../storage/contract';
import { memoryBackend } from '../storage/memory';
import { timeZone } from '../timing/zone-option';
import { type AlertOptions, type AlertTarget, alertOptions, alertTarget } from './alert-options';
import { type QueueSettings, queueSettings } from './queue-settings';

export interface KaalOptions {
  /** Where schedules and runs are kept. Default: this process's memory. */
  backend?: Backend;
  /** Separates apps that share a backend. Default `'kaal'`. */
  namespace?: string;
  /** The IANA zone of schedules that name none. Default `'UTC'`; the host's zone is never used. */
  timeZone?: string;
  /** The longest wait before seeing another node's change. Firing does not wait for it. Default 5 seconds. */
  tickInterval?: Duration | number;
  /** How late an occurrence may still fire. Default 120 seconds. */
  windowLookback?: Duration | number;
  /** `tick()` stays to fire, on time, what falls due this soon. Default 0. */
  windowLookahead?: Duration | number;
  /** A run's lease, renewed while it runs. Default 125 seconds. */
  leaseTtl?: Duration | number;
  /** At start, fire what was missed within the lookback; `false` records it as missed. Default `true`. */
  enableDispatchRecovery?: boolean;
  /** Keep every finished run, not only the unsuccessful ones and each schedule's last. Default `false`. */
  enableLogDispatchRegistry?: boolean;
  /** How long finished runs, and schedules that no node declares, are kept. Default `'7d'`. */
  retention?: Duration;
  /** How long `stop()` waits for runs before it aborts them. Default `'25s'`. */
  shutdownTimeout?: Duration;
  /** How long any one call to the backend may take. Default `'10s'`. */
  backendTimeout?: Duration;
  /** The schedule file, which the adapters and the CLI read. Default `'config/scheduler.yml'`. */
  schedulerConfigPath?: string;
  /**
   * The queues that this node works. Default: every queue, 100 runs each. In a list, each entry is a pool of slots whose
   * queues are served in the order named, and a trailing `*` matches a prefix.
   */
  queues?: Record<string, { concurrency?: number }> | readonly { names: readonly string[]; concurrency?: number }[];
  /** `false`: this node works runs and fires no schedule. Default `true`. */
  scheduling?: boolean;
  /** How long a successful run stays, with its result, unless its job or enqueue says. Default: it is not kept. */
  keep?: Duration;
  /** How many of a run's last log lines are stored with it, up to 200. Default 200. */
  logLines?: number;
  /** A webhook that is told when a schedule or a job is in trouble. Default: `KAAL_ALERT_URL`, or none. */
  alerts?: AlertOptions;
  /** A pino-compatible logger, or `false` for none. Default: the console. */
  logger?: Logger | false;
  /** For tests: see `manualClock` in `@kaal/core/testing`. */
  clock?: Clock;
}

/** The options with their defaults. Durations are in milliseconds. */
export interface Settings extends QueueSettings {
  readonly backend: Backend;
  readonly namespace: string;
  readonly timeZone: string;
  readonly tickInterval: number;
  readonly windowLookback: number;
  readonly windowLookahead: number;
  readonly leaseTtl: number;
  readonly enableDispatchRecovery: boolean;
  readonly enableLogDispatchRegistry: boolean;
  readonly retention: number;
  readonly shutdownTimeout: number;
  readonly backendTimeout: number;
  readonly schedulerConfigPath: string;
  readonly scheduling: boolean;
  readonly keep?: number;
  readonly logLines: number;
  readonly alerts: AlertTarget | undefined;
  readonly logger: Logger;
  readonly clock: Clock;
}

const namespace: Check<string> = (value, name) => {
  if (typeof value === 'string' && /^[\w.:-]{1,64}$/.test(value)) return value;
  throw invalid(name, value, "1 to 64 letters, digits or characters of '_.:-'");
};

const pinoLike = implementing<Logger>('a pino-compatible logger, or false', 'debug', 'info', 'warn', 'error');

const CHECKS = {
  backend: implementing<Backend>('a backend, such as redisBackend(url) or sqlBackend(url)', 'open'),
  namespace,
  timeZone,
  tickInterval: duration(10, true),
  windowLookback: duration(0, true),
  windowLookahead: duration(0, true),
  leaseTtl: duration(100, true),
  enableDispatchRecovery: flag,
  enableLogDispatchRegistry: flag,
  retention: duration(1),
  shutdownTimeout: duration(),
  backendTimeout: duration(10),
  schedulerConfigPath: text,
  queues: queueSettings,
  scheduling: flag,
  keep: duration(1),
  logLines: integer(0, 200),
  alerts: alertOptions,
  logger: (value: unknown, name: string) => (value === false ? silentLogger : safeLogger(pinoLike(value, name))),
  clock: implementing<Clock>('a clock, such as manualClock()', 'now', 'elapsed', 'timer'),
} satisfies Record<keyof KaalOptions, Check<unknown>>;

export const SETTING_NAMES = Object.keys(CHECKS) as readonly (keyof KaalOptions)[];

export function readSettings(options: KaalOptions | undefined): Settings {
  const { queues, ...given } = readOptions(options, CHECKS, 'Kaal');
  return {
    namespace: 'kaal',
    timeZone: 'UTC',
    tickInterval: 5_000,
    windowLookback: 120_000,
    windowLookahead: 0,
    leaseTtl: 125_000,
    enableDispatchRecovery: true,
    enableLogDispatchRegistry: false,
    retention: 7 * 86_400_000,
    shutdownTimeout: 25_000,
    backendTimeout: 10_000,
    schedulerConfigPath: 'config/scheduler.yml',
    ...(queues ?? { queues: null, pools: null }),
    scheduling: true,
    logLines: 200,
    logger: consoleLogger,
    clock: systemClock,
    ...given,
    alerts: alertTarget(given.alerts),
    backend: given.backend ?? memoryBackend(),
  };
}
