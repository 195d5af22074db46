import type { Duration } from '../../basics/duration';
import { KaalError } from '../../basics/errors';
import { fromJson, toJson } from '../../basics/json';
import { callable, duration, flag, identifier, instant, oneOf, text } from '../../basics/options/checks';
import { type Check, inspectOptions, invalid, isRecord, type Problem, placed } from '../../basics/options/read-options';
import { secretUrl } from '../../basics/secret-url';
import { show } from '../../basics/show';
import {
  type Calendar,
  calendar,
  checkTiming,
  isBareDate,
  parseCron,
  parseWhen,
  type When,
  wholeDay,
} from '../../timing';
import { timeZone } from '../../timing/zone-option';
import { type Job, RUN_CHECKS, type RunOptions, type WithPayload } from '../jobs/job';
import { type BackoffFunction, type BackoffRule, backoff, type StoredBackoff } from '../runs/backoff';
import type { ScheduleContext } from '../runs/context';
import { unknownPlaceholder } from './placeholders';

interface CommonOptions extends Omit<RunOptions, 'timeout'> {
  /** Fails the attempt after this long or, with `'next'`, at the schedule's next occurrence. Default: the job's. */
  timeout?: Duration | 'next';
  /** Unique and case-sensitive; up to 200 characters. */
  key: string;
  /** Give one of `cron`, `every` and `when`. */
  cron?: string;
  /** A true interval, in whole seconds, that survives restarts. */
  every?: Duration;
  /** With `every`: `'finish'` counts from the end of the last run. Default `'start'`. */
  from?: 'start' | 'finish';
  /** With an interval: the first occurrence comes this long after the schedule is first stored, once for the cluster. */
  initialDelay?: Duration;
  /** A phrase such as `'every weekday at 17:30'`, an RRULE, fields such as `{ weekday: 'tue', hour: 9 }`, or a list. */
  when?: When;
  /** Days on which it does not fire. */
  calendar?: Calendar;
  timeZone?: string;
  /** No occurrence is before `startAt` or after `endAt`. An `every` schedule counts from its `startAt`. A date alone includes that day. */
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
export type ScheduleOptions<Payload = unknown> = CommonOptions & {
  backoff?: BackoffRule | BackoffFunction;
  /** An outside monitor: each run requests `<url>/start`, then `<url>` or `<url>/fail`. It is never stored or shown. */
  ping?: string | undefined;
} & (
    | (JobCall<Payload> & { enqueue?: undefined })
    | { enqueue: (run: ScheduleContext) => unknown; job?: undefined; payload?: undefined }
  );

/** A schedule as it is stored, so fields may be added but not changed. Times and durations are in milliseconds. */
export interface Definition {
  readonly cron?: string;
  readonly every?: number;
  readonly from?: 'start' | 'finish';
  readonly initialDelay?: number;
  /** Cron expressions and RRULEs, where one `cron` cannot hold the timing. */
  readonly rules?: readonly string[];
  /** As it was written; `cron`, `rules` or `every` holds its meaning. */
  readonly when?: When;
  readonly calendar?: Calendar;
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
  readonly timeout?: number | 'next';
  readonly keep?: number;
  readonly backoff?: StoredBackoff;
}

/** A checked schedule: what is stored, and what only the declaring process has. */
export interface Declaration {
  readonly key: string;
  /** Without a zone it follows the `timeZone` setting. */
  readonly definition: Omit<Definition, 'timeZone'> & { readonly timeZone?: string };
  /** The bounds that were given as a date alone. They are midnight UTC here, until the zone is known. */
  readonly bareDates?: readonly ('startAt' | 'endAt')[];
  readonly callback: ((run: ScheduleContext) => unknown) | undefined;
  readonly backoff: BackoffFunction | undefined;
  readonly ping?: string | undefined;
}

const DAY = 86_400_000;

const CHECKS = {
  key: identifier,
  cron(value, name): Partial<Definition> {
    const expression = text(value, name);
    return placed(name, () => parseCron(expression));
  },
  every(value, name) {
    const ms = duration(1_000)(value, name);
    if (ms % 1_000 !== 0) throw invalid(name, value, 'a whole number of seconds');
    return ms;
  },
  from: oneOf('start', 'finish'),
  initialDelay: duration(),
  calendar,
  when: (value, name): Partial<Definition> => ({
    ...placed(name, () => parseWhen(value, 'kaal', true)),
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
  ping: (value, name) => (value === '' ? undefined : secretUrl(value, name)),
  ...RUN_CHECKS,
  timeout: (value, name) => (value === 'next' ? value : RUN_CHECKS.timeout(value, name)),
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
  if (
    values.startAt !== undefined &&
    values.endAt !== undefined &&
    values.endAt + (isBareDate(given.endAt) ? DAY - 1 : 0) < values.startAt
  ) {
    report('endAt', `endAt for ${owner} is before its startAt.`);
  }
  const { timeZone: named, ...meaning } = values.when ?? values.cron ?? {};
  // Only a calendar gives an interval a use for a zone.
  const ownZone = meaning.every === undefined || values.calendar ? named : undefined;
  if (values.timeZone && ownZone && values.timeZone !== ownZone) {
    report(
      'timeZone',
      `timeZone for ${owner} differs from the zone in its ${values.when ? 'when' : 'cron'}, ${show(ownZone)}.`,
    );
  }
  const unknown = placeholders ? unknownPlaceholder(values.payload) : undefined;
  if (unknown) report('payload', `payload for ${owner}: ${unknown}`);

  const { key = '', enqueue, ping, when: _when, cron: _cron, backoff: rule, ...rest } = values;
  const definition = {
    ...meaning,
    ...rest,
    ...(ownZone && { timeZone: ownZone }),
    ...(typeof rule === 'object' && { backoff: rule }),
    ...(placeholders && rest.payload !== undefined && { placeholders: true as const }),
  };
  // An interval counts from its startAt, which stays midnight UTC so that its rhythm is the same in every zone.
  const bounds = definition.every === undefined ? (['startAt', 'endAt'] as const) : (['endAt'] as const);
  const bareDates = bounds.filter((bound) => isBareDate(given[bound]));
  const declaration = {
    key,
    definition,
    ...(bareDates.length > 0 && { bareDates }),
    callback: enqueue,
    ...(ping && { ping }),
    backoff: typeof rule === 'function' ? rule : undefined,
  };
  if (problems.length === 0) problems.push(...timingProblems(declaration, owner));
  return { declaration, problems };
}

/** What is wrong with the parts of a timing taken together. */
function timingProblems(declaration: Declaration, owner: string): Problem[] {
  const { initialDelay, every, startAt, from, calendar: days } = declaration.definition;
  const clash = (field: string, message: string): Problem[] => [
    { field, error: new KaalError('INVALID_OPTION', `${field} for ${owner} ${message}.`) },
  ];
  if (initialDelay !== undefined && every === undefined) return clash('initialDelay', 'goes only with every');
  if (initialDelay !== undefined && startAt !== undefined) return clash('initialDelay', 'cannot go with startAt');
  if (days && from === 'finish') return clash('calendar', "cannot go with from: 'finish'");
  try {
    checkTiming(definitionOf(declaration, 'UTC'));
    return [];
  } catch (error) {
    if (!(error instanceof KaalError)) throw error;
    const field = error.code === 'INVALID_OPTION' ? 'calendar' : 'when';
    return [{ field, error: new KaalError(error.code, `${field} for ${owner}: ${error.message}`) }];
  }
}

export function readSchedule(options: unknown, placeholders = false): Declaration {
  const { declaration, problems } = inspectSchedule(options, placeholders);
  if (problems[0]) throw problems[0].error;
  return declaration;
}

export function definitionOf({ definition, bareDates = [] }: Declaration, defaultZone: string): Definition {
  const whole = { ...definition, timeZone: definition.timeZone ?? defaultZone };
  for (const bound of bareDates) whole[bound] = wholeDay(whole[bound] ?? 0, whole.timeZone)[bound === 'endAt' ? 1 : 0];
  return whole;
}
