import { type Duration, formatDuration, parseDuration } from '../../basics/duration';
import { toHuman, type WhenFields } from '../../timing';
import { toDate } from '../runs/run';
import type { Definition } from './definition';
import { earliest, recurrenceOf } from './recurrence';
import type { LastRun, ScheduleRecord } from './schedule-record';
import { readStored } from './stored-definition';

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
  when: string | WhenFields | null;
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

const UNIT_NAMES: Readonly<Record<string, string>> = { d: 'day', h: 'hour', m: 'minute', s: 'second' };

function describe({ cron, every, from }: Definition): string {
  if (every === undefined) return toHuman(cron ?? '');
  const spelling = formatDuration(every);
  const [count, unit] = [spelling.slice(0, -1), UNIT_NAMES[spelling.slice(-1)]];
  if (from === 'finish') return `${count} ${unit}${count === '1' ? '' : 's'} after the last run ends`;
  return count === '1' ? `Every ${unit}` : `Every ${count} ${unit}s`;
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
  return {
    key: record.key,
    source: record.source,
    state,
    paused,
    description: describe(definition),
    cron: definition.cron ?? null,
    every: definition.every === undefined ? null : formatDuration(definition.every),
    from: definition.from ?? 'start',
    when: definition.when ?? null,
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
}

/** A schedule's next `count` occurrences after a time. */
export function comingTimes(schedule: Schedule, after: Date, count: number): Date[] {
  const { nextFireTime, cron, timeZone, endAt } = schedule;
  if (!nextFireTime) return [];
  const anchor = nextFireTime.getTime();
  const every = schedule.every === null ? undefined : parseDuration(schedule.every, 'every');
  const recurrence = recurrenceOf({ cron: cron ?? undefined, every, anchor, timeZone, endAt: endAt?.getTime() });
  const times = earliest(recurrence, Math.max(after.getTime(), anchor - 1), Number.POSITIVE_INFINITY, count);
  return times.map((time) => new Date(time));
}
