import type { DueSchedule, LastRun, ScheduleBody, ScheduleRecord } from '@kaal/core/backend';
import { flag, numberOrNull, unquoted } from './fields';

const LATEST = Number.MAX_SAFE_INTEGER;

/** The schedules of a burst share their times, and writing out a large number is slow. */
let last = { time: Number.NaN, digits: '' };

/** A time as 17 digits that sort as it does. */
export function sortable(time: number | null): string {
  if (time === null) return '';
  if (time === last.time) return last.digits;
  const bounded = Math.max(-LATEST, Math.min(Math.floor(time), LATEST));
  last = {
    time,
    digits: (bounded < 0 ? '0' : '1') + String(bounded < 0 ? bounded + LATEST : bounded).padStart(16, '0'),
  };
  return last.digits;
}

export function fromSortable(digits: string | undefined): number | null {
  return digits ? Number(digits.slice(1)) - (digits.startsWith('0') ? LATEST : 0) : null;
}

/** The fields that a firing replaces. */
export function encodeCursor(revision: string, cursor: number, nextAt: number | null): string {
  return `${revision}\0${cursor}\0${sortable(nextAt)}\0`;
}

/** The last three fields are left to `settle`. */
export function encodeSchedule(revision: string, { cursor, nextAt, source, paused, expect }: ScheduleBody): string {
  const deadline = expect ? `${expect.since}\0${expect.within}` : '\0';
  return `${encodeCursor(revision, cursor, nextAt)}${source}\0${flag(paused)}\0${deadline}\0\0\0\0`;
}

function decodeLast([id, state, fireTime, finishedAt, node]: string[]): LastRun | null {
  if (!id) return null;
  return {
    id,
    state: state as LastRun['state'],
    fireTime: numberOrNull(fireTime),
    finishedAt: Number(finishedAt),
    node: unquoted(node),
  };
}

function decodeDue(key: string, [revision = '', cursor, nextAt, source]: string[], definition: string): DueSchedule {
  return {
    key,
    revision,
    source: source as ScheduleBody['source'],
    definition,
    cursor: Number(cursor),
    nextAt: Number(fromSortable(nextAt)),
  };
}

/** Reads what `replySchedules` appended to a reply. */
export function decodeSchedules(reply: readonly string[]): ScheduleRecord[] {
  const schedules: ScheduleRecord[] = [];
  for (let at = 0; at < reply.length; at += 3) {
    const field = (reply[at + 1] ?? '').split('\0');
    schedules.push({
      ...decodeDue(reply[at] ?? '', field, reply[at + 2] ?? ''),
      nextAt: fromSortable(field[2]),
      paused: field[4] !== '',
      expect: field[5] ? { since: Number(field[5]), within: Number(field[6]) } : null,
      lastSuccessAt: numberOrNull(field[7]),
      last: decodeLast((field[9] ?? '').split('\t')),
    });
  }
  return schedules;
}

export function decodeDueSchedules(reply: readonly string[], from: number): DueSchedule[] {
  const schedules: DueSchedule[] = [];
  for (let at = from; at < reply.length; at += 3) {
    schedules.push(decodeDue(reply[at] ?? '', (reply[at + 1] ?? '').split('\0', 4), reply[at + 2] ?? ''));
  }
  return schedules;
}
