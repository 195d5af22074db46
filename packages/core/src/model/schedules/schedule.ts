import { type Duration, formatDuration } from '../../basics/duration';
import { type Calendar, describeCalendar, describeInterval, describeRules, type WhenFields } from '../../timing';
import { toDate } from '../runs/run';
import type { Definition } from './definition';
import { earliest, recurrenceOf } from './recurrence';
import type { LastRun, ScheduleRecord } from './schedule-record';
import { readStored, type StoredDefinition } from './stored-definition';

export interface Schedule {
  key: string;
  /** `declared` in code or a file, or stored at `runtime` by `schedules.put`. */
  source: 'declared' | 'runtime';
  /**
   * `pending`: this process declares it, but no node has started with it yet.
   * `undeclared`: no live node declares it, so it does not fire.
   */
  state: 'active' | 'paused' | 'disabled' | 'ended' | 'pending' | 'undeclared';
  paused: boolean;
  /** Its timing in plain English. */
  description: string;
  cron: string | null;
  every: Duration | null;
  from: 'start' | 'finish';
  /** Absent where it has none. */
  initialDelay?: Duration;
  /** As it was written. `Array.isArray` tells a list from fields. */
  when: string | WhenFields | (readonly (string | WhenFields)[] & WhenFields) | null;
  /** Absent where it has none. */
  calendar?: Calendar;
  timeZone: string;
  startAt: Date | null;
  endAt: Date | null;
  /** `null` when it has a callback. */
  job: string | null;
  payload: unknown;
  queue: string | null;
  catchUp: 'all' | 'latest' | 'none';
  overlap: 'allow' | 'skip' | 'wait';
  metadata: Record<string, unknown> | null;
  /** With `from: 'finish'`, the earliest that it can be. */
  nextFireTime: Date | null;
  /** The run that ended last. This summary outlasts `retention`. */
  lastRun: { id: string; state: LastRun['state']; fireTime: Date | null; finishedAt: Date; node: string | null } | null;
  lastSuccessAt: Date | null;
  expectSuccessWithin: Duration | null;
  overdue: boolean;
}

/** Holds a schedule's stored form for `comingTimes`, out of sight. It is registered, as a process may load core twice. */
const STORED = Symbol.for('kaal.stored-definition');

function describe({ cron = '', rules = [cron], every, from, calendar }: Definition): string {
  return (every === undefined ? describeRules(rules) : describeInterval(every, from)) + describeCalendar(calendar);
}

/** When the schedule is, or will be, overdue if nothing succeeds first. One that has ended expects nothing. */
export function overdueAt({ expect, lastSuccessAt, nextAt }: ScheduleRecord): number | null {
  return expect && nextAt !== null ? Math.max(expect.since, lastSuccessAt ?? 0) + expect.within : null;
}

/** `standing` says what the record alone cannot. */
export function toSchedule(record: ScheduleRecord, now: number, standing?: 'pending' | 'undeclared'): Schedule {
  const definition = readStored(record);
  const { last, paused } = record;
  let state: Schedule['state'] = standing ?? 'active';
  if (record.nextAt === null) state = definition.enabled === false ? 'disabled' : paused ? 'paused' : 'ended';
  const schedule: Schedule = {
    key: record.key,
    source: record.source,
    state,
    paused,
    description: describe(definition),
    cron: definition.cron ?? null,
    every: definition.every === undefined ? null : formatDuration(definition.every),
    from: definition.from ?? 'start',
    ...(definition.initialDelay !== undefined && { initialDelay: formatDuration(definition.initialDelay) }),
    when: (definition.when ?? null) as Schedule['when'],
    ...(definition.calendar && { calendar: definition.calendar }),
    timeZone: definition.timeZone,
    startAt: toDate(definition.startAt),
    endAt: toDate(definition.endAt),
    job: definition.job ?? null,
    payload: definition.payload,
    queue: definition.queue ?? null,
    catchUp: definition.catchUp ?? 'all',
    overlap: definition.overlap ?? 'allow',
    metadata: definition.metadata ?? null,
    nextFireTime: toDate(record.nextAt),
    lastRun: last && { ...last, fireTime: toDate(last.fireTime), finishedAt: new Date(last.finishedAt) },
    lastSuccessAt: toDate(record.lastSuccessAt),
    expectSuccessWithin:
      definition.expectSuccessWithin === undefined ? null : formatDuration(definition.expectSuccessWithin),
    overdue: (overdueAt(record) ?? Number.POSITIVE_INFINITY) <= now,
  };
  return Object.defineProperty(schedule, STORED, { value: definition });
}

/** The next `count` occurrences after a time, of a schedule as `schedules.get` or `list` gave it, and not of a copy. */
export function comingTimes(schedule: Schedule, after: Date, count: number): Date[] {
  if (!schedule.nextFireTime) return [];
  const anchor = schedule.nextFireTime.getTime();
  const definition: StoredDefinition = Reflect.get(schedule, STORED);
  const recurrence = recurrenceOf(definition, anchor);
  const times = earliest(recurrence, Math.max(after.getTime(), anchor - 1), Number.POSITIVE_INFINITY, count);
  return times.map((time) => new Date(time));
}
