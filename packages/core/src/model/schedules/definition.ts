import type { Duration } from '../../basics/duration';
import { KaalError } from '../../basics/errors';
import { fromJson, toJson } from '../../basics/json';
import { callable, duration, flag, identifier, instant, oneOf, text } from '../../basics/options/checks';
import { type Check, inspectOptions, invalid, isRecord, type Problem, placed } from '../../basics/options/read-options';
import { show } from '../../basics/show';
import { compileCron, parseWhen, type WhenFields } from '../../timing';
import { timeZone } from '../../timing/zone-option';
import { type Job, RUN_CHECKS, type RunOptions, type WithPayload } from '../jobs/job';
import { type BackoffFunction, type BackoffRule, backoff, type StoredBackoff } from '../runs/backoff';
import type { ScheduleContext } from '../runs/context';
import { unknownPlaceholder } from './placeholders';

interface CommonOptions extends RunOptions {
  /** Unique and case-sensitive; up to 200 characters. */
  key: string;
  /** Give one of `cron`, `every` and `when`. */
  cron?: string;
  /** A true interval, in whole seconds, that survives restarts. */
  every?: Duration;
  /** With `every`: `'finish'` counts from the end of the last run. Default `'start'`. */
  from?: 'start' | 'finish';
  /** A phrase such as `'every weekday at 17:30'`, or fields such as `{ weekday: 'tue', hour: 9 }`. */
  when?: string | WhenFields;
  timeZone?: string;
  /** No occurrence is before `startAt` or after `endAt`. An `every` schedule counts from its `startAt`. */
  startAt?: Date | string;
  endAt?: Date | string;
  enabled?: boolean;
  /** The app's own JSON, up to 64 KiB. */
  metadata?: Record<string, unknown>;
  /** Delays the start by up to this, the same on every node. `fireTime` is unchanged. */
  jitter?: Duration;
  /** Which of several overdue occurrences fire. Default `'all'`. */
  catchUp?: 'all' | 'latest' | 'none';
  /** How late an occurrence may still fire. Default: the `windowLookback` setting. */
  lookback?: Duration | 'forever';
  /** What an occurrence does while the last run has not ended, across the cluster. Default `'allow'`. */
  overlap?: 'allow' | 'skip' | 'wait';
  /** Raises `overdue` when no run has succeeded for this long. */
  expectSuccessWithin?: Duration;
}

type JobCall<Payload> = { job: string | Pick<Job<Payload>, 'name' | '~payload'> } & WithPayload<NoInfer<Payload>>;

/** A schedule that is stored by `schedules.put`, and so can only name a job. */
export type RuntimeScheduleOptions<Payload = unknown> = CommonOptions & JobCall<Payload> & { backoff?: BackoffRule };

/** A schedule that the code declares, with either a callback or a job. */
export type ScheduleOptions<Payload = unknown> = CommonOptions & { backoff?: BackoffRule | BackoffFunction } & (
    | (JobCall<Payload> & { enqueue?: undefined })
    | { enqueue: (run: ScheduleContext) => unknown; job?: undefined; payload?: undefined }
  );

/** A schedule as it is stored, so fields may be added but not changed. Times and durations are in milliseconds. */
export interface Definition {
  readonly cron?: string;
  readonly every?: number;
  readonly from?: 'start' | 'finish';
  /** As it was written; `cron` or `every` holds its meaning. */
  readonly when?: string | WhenFields;
  readonly timeZone: string;
  readonly startAt?: number;
  readonly endAt?: number;
  readonly enabled?: boolean;
  readonly job?: string;
  readonly payload?: unknown;
  /** Whether strings in the payload hold `{{placeholders}}`. Only a schedule file's do. */
  readonly placeholders?: true;
  readonly metadata?: Record<string, unknown>;
  readonly jitter?: number;
  readonly catchUp?: 'all' | 'latest' | 'none';
  readonly lookback?: number | 'forever';
  readonly overlap?: 'allow' | 'skip' | 'wait';
  readonly expectSuccessWithin?: number;
  readonly queue?: string;
  readonly priority?: number;
  readonly maxAttempts?: number;
  readonly timeout?: number;
  readonly backoff?: StoredBackoff;
}

/** A checked schedule: what is stored, and what only the declaring process has. */
export interface Declaration {
  readonly key: string;
  /** Without a zone it follows the `timeZone` setting. */
  readonly definition: Omit<Definition, 'timeZone'> & { readonly timeZone?: string };
  readonly callback: ((run: ScheduleContext) => unknown) | undefined;
  readonly backoff: BackoffFunction | undefined;
}

const CHECKS = {
  key: identifier,
  cron(value, name) {
    const expression = text(value, name).trim().replace(/\s+/g, ' ');
    placed(name, () => compileCron(expression, 'UTC'));
    return expression;
  },
  every(value, name) {
    const ms = duration(1_000)(value, name);
    if (ms % 1_000 !== 0) throw invalid(name, value, 'a whole number of seconds');
    return ms;
  },
  from: oneOf('start', 'finish'),
  when: (value, name) => ({
    ...placed(name, () => parseWhen(value)),
    when: structuredClone(value) as Definition['when'],
  }),
  timeZone,
  startAt: instant,
  endAt: instant,
  enabled: flag,
  enqueue: callable<Declaration['callback']>(),
  job: (value, name) => identifier(isRecord(value) ? value.name : value, name),
  payload: (value, name) => fromJson(toJson(value, name)),
  metadata(value, name) {
    if (!isRecord(value)) throw invalid(name, value, 'an object');
    return fromJson(toJson(value, name, 64 * 1024)) as Record<string, unknown>;
  },
  jitter: duration(),
  catchUp: oneOf('all', 'latest', 'none'),
  lookback: (value, name) => (value === 'forever' ? value : duration()(value, name)),
  overlap: oneOf('allow', 'skip', 'wait'),
  expectSuccessWithin: duration(1),
  ...RUN_CHECKS,
  backoff,
} satisfies Record<keyof ScheduleOptions, Check<unknown>>;

export const SCHEDULE_FIELDS: readonly string[] = Object.keys(CHECKS);

/** Checks a schedule and reports every problem. The declaration is whole only when there is none. */
export function inspectSchedule(
  options: unknown,
  placeholders = false,
): { declaration: Declaration; problems: Problem[] } {
  const given = isRecord(options) ? options : {};
  const owner = typeof given.key === 'string' ? `schedule ${show(given.key)}` : 'a schedule';
  const { values, problems } = inspectOptions(options ?? null, CHECKS, owner);
  const report = (field: string | null, message: string): void => {
    problems.push({ field, error: new KaalError('INVALID_OPTION', message) });
  };
  if (given.key === undefined) report(null, 'A schedule needs a key.');
  for (const choices of [
    ['cron', 'every', 'when'],
    ['enqueue', 'job'],
  ]) {
    const chosen = choices.filter((field) => given[field] !== undefined);
    const has = chosen.length > 0 ? chosen.join(' and ') : 'none';
    if (chosen.length !== 1)
      report(chosen[1] ?? null, `Give one of ${choices.join(', ')} for ${owner}; it has ${has}.`);
  }
  if (given.payload !== undefined && given.enqueue !== undefined)
    report('payload', `payload for ${owner} needs a job.`);
  if (given.from !== undefined && given.every === undefined) report('from', `from for ${owner} goes only with every.`);
  if (values.startAt !== undefined && values.endAt !== undefined && values.endAt < values.startAt) {
    report('endAt', `endAt for ${owner} is before its startAt.`);
  }
  if (values.timeZone && values.when?.timeZone && values.timeZone !== values.when.timeZone) {
    report('timeZone', `timeZone for ${owner} differs from the zone in its when, ${show(values.when.timeZone)}.`);
  }
  const unknown = placeholders ? unknownPlaceholder(values.payload) : undefined;
  if (unknown) report('payload', `payload for ${owner}: ${unknown}`);

  const { key = '', enqueue, when, backoff: rule, ...rest } = values;
  const definition = {
    ...when,
    ...rest,
    ...(when?.timeZone && { timeZone: when.timeZone }),
    ...(typeof rule === 'object' && { backoff: rule }),
    ...(placeholders && rest.payload !== undefined && { placeholders: true as const }),
  };
  const declaration = { key, definition, callback: enqueue, backoff: typeof rule === 'function' ? rule : undefined };
  return { declaration, problems };
}

export function readSchedule(options: unknown, placeholders = false): Declaration {
  const { declaration, problems } = inspectSchedule(options, placeholders);
  if (problems[0]) throw problems[0].error;
  return declaration;
}

export function definitionOf({ definition }: Declaration, defaultZone: string): Definition {
  return { ...definition, timeZone: definition.timeZone ?? defaultZone };
}
