import { type CatchUpPolicy, type Gap, gapOf, planCatchUp } from './catch-up';
import type { Definition } from './definition';
import { ceilSecond, floorSecond, latest, recurrenceOf } from './recurrence';
import type { ScheduleBody, ScheduleRecord } from './schedule-record';
import { hasReplaced, readStored, replacing, type StoredDefinition, sameTiming } from './stored-definition';

/** A schedule's next stored form, and what becomes of the occurrences that the change leaves behind. */
export interface Edit {
  readonly body: ScheduleBody | null;
  readonly left?: { readonly under: Definition; readonly fire: readonly number[]; readonly gap: Gap | null };
}

export interface Redefinition {
  readonly definition: Definition;
  readonly source: ScheduleBody['source'];
  readonly manifest?: string;
  readonly now: number;
  policy(definition: Definition): CatchUpPolicy;
  /** For `tick()`: leave the latest occurrence within the lookback still to fire, if it is after this. */
  readonly backdateAfter?: number | undefined;
  /** For a schedule that vanished from the backend: up to when it is known to have fired, and on what grid. */
  readonly vanished?: { readonly since: number; readonly anchor: number | undefined } | undefined;
}

const PAUSED = (): string => 'The schedule was paused.';
const EMPTIED = (): string => 'The backend lost the schedule, so these occurrences may not have run.';

export function bodyOf({ source, definition, paused, cursor, nextAt, expect }: ScheduleRecord): ScheduleBody {
  return { source, definition, paused, cursor, nextAt, expect };
}

function expectation(definition: Definition, since: number, active: boolean): ScheduleBody['expect'] {
  const within = definition.expectSuccessWithin;
  if (within === undefined || !active) return null;
  return { since: Math.max(since, definition.startAt ?? 0), within };
}

function anchorFor(definition: Definition, now: number, kept: number | undefined): number | undefined {
  if (definition.every === undefined) return undefined;
  return definition.startAt === undefined ? (kept ?? floorSecond(now)) : ceilSecond(definition.startAt);
}

/** An initial delay counts from when the schedule was first stored. Once it has passed, no edit brings it back. */
function firstAtFor(
  old: StoredDefinition | undefined,
  { definition, now, vanished }: Redefinition,
): number | undefined {
  const delay = definition.initialDelay;
  if (delay === undefined) return undefined;
  if (!old) return vanished?.anchor ?? ceilSecond(now + delay);
  if (old.firstAt === undefined || old.firstAt <= now || old.initialDelay === delay) return old.firstAt;
  return ceilSecond(Math.max(now + 1, old.firstAt - (old.initialDelay ?? 0) + delay));
}

/** A `startAt` this recent was "now" when it was written, and its occurrences are due though the write came later. */
const JUST_STARTED = 60_000;
/** Up to this age, a lone occurrence that passed before the write is recorded. An older `startAt` only sets a rhythm. */
const LATELY_STARTED = 3_600_000;
const STORED_LATE = (): string => 'Its startAt had passed when the schedule was stored.';

/** Accounts for what is due under the stored timing, before that timing is replaced or resumed. */
function closeOut(current: ScheduleRecord, now: number, policy: CatchUpPolicy | null, busy = false) {
  const under = readStored(current);
  const recurrence = recurrenceOf(under, current.nextAt);
  if (policy) return { under, ...planCatchUp(recurrence, dueAfter(under, current), now, policy) };
  // A schedule that counts from its last run's end was not due before that run had ended.
  const idleFrom = busy ? now : ceilSecond((current.last?.finishedAt ?? 0) + (under.every ?? 0)) - 1;
  const after = under.from === 'finish' ? Math.max(current.cursor, idleFrom) : current.cursor;
  const gap = after < now ? gapOf(recurrence, after, now, 'skipped', PAUSED) : null;
  return { under, fire: [], gap, cursor: gap?.last ?? current.cursor };
}

/** The time after which a schedule's occurrences are still to be accounted for. */
export function dueAfter(definition: Definition, { cursor, nextAt }: Pick<ScheduleBody, 'cursor' | 'nextAt'>): number {
  return definition.from === 'finish' && nextAt !== null ? nextAt - 1 : cursor;
}

/** A new schedule, or one with a new timing, starts from now. Any other edit keeps the cursor. The pause always stays. */
export function redefine(current: ScheduleRecord | undefined, change: Redefinition): Edit {
  const { definition, source, manifest, now, vanished } = change;
  const old = current && readStored(current);
  const paused = current?.paused ?? false;
  // Two versions that take over from each other in turn must not start the interval afresh each time.
  const goesOn = old && (old.every === definition.every || hasReplaced(old, definition));
  const keptAnchor = old ? (goesOn ? old.anchor : undefined) : vanished?.anchor;
  const replaced = old && source === 'declared' ? replacing(old, definition) : undefined;
  const firstAt = firstAtFor(old, change);
  const delayed = firstAt !== undefined && firstAt >= now;
  const anchor = anchorFor(definition, now, delayed ? firstAt : keptAnchor);
  const stored: StoredDefinition = { ...definition, anchor, firstAt, manifest, replaced };
  const fields = { source, definition: JSON.stringify(stored), paused };
  const since = current?.expect?.since ?? now;

  if (current && old && sameTiming(old, definition)) {
    const { cursor, nextAt } = current;
    return { body: { ...fields, cursor, nextAt, expect: expectation(definition, since, nextAt !== null) } };
  }

  const recurrence = recurrenceOf(stored);
  let left: Edit['left'];
  let accounted = 0;
  if (current && old && (paused || current.nextAt !== null)) {
    const closed = closeOut(current, now, paused ? null : change.policy(old));
    left = closed;
    accounted = closed.fire.at(-1) ?? closed.gap?.last ?? 0;
  } else if (vanished && !current) {
    left = { under: definition, fire: [], gap: gapOf(recurrence, vanished.since, now, 'missed', EMPTIED) };
  }
  // The cursor never moves back, whatever the clock does: that is what keeps an occurrence from firing twice.
  accounted = Math.max(accounted, current?.cursor ?? 0);
  let cursor = Math.max(accounted, floorSecond(now));
  const hasPast = definition.every === undefined || definition.startAt !== undefined;
  const wasOff = paused || old?.enabled === false;
  if (change.backdateAfter !== undefined && hasPast && !wasOff && !(vanished && !current)) {
    const after = Math.max(accounted, change.backdateAfter, now - change.policy(definition).lookback - 1);
    const [time] = latest(recurrence, after, now, 1);
    if (time !== undefined) cursor = time - 1;
  }
  const { startAt } = definition;
  if (!wasOff && !(vanished && !current)) {
    if (!old && firstAt !== undefined) cursor = Math.min(cursor, firstAt - 1);
    if (startAt !== undefined && startAt !== old?.startAt && startAt <= cursor) {
      if (now - startAt <= JUST_STARTED) cursor = Math.max(accounted, startAt - 1);
      else if (!old && now - startAt <= LATELY_STARTED && recurrence.count(startAt - 1, cursor) === 1) {
        left = { under: definition, fire: [], gap: gapOf(recurrence, startAt - 1, cursor, 'missed', STORED_LATE) };
      }
    }
  }
  const nextAt = paused ? null : recurrence.next(cursor);
  return { body: { ...fields, cursor, nextAt, expect: expectation(definition, now, nextAt !== null) }, left };
}

export function pause(current: ScheduleRecord): Edit | null {
  if (current.paused) return null;
  // A schedule that counts from its last run's end keeps its place only in `nextAt`.
  const stored = readStored(current);
  const anchor = stored.from === 'finish' ? (current.nextAt ?? stored.anchor) : stored.anchor;
  const definition = JSON.stringify({ ...stored, anchor });
  return { body: { ...bodyOf(current), definition, paused: true, nextAt: null, expect: null } };
}

/** It goes on from now, and one `skipped` record stands for the pause. `busy`: one of its runs has not ended. */
export function resume(current: ScheduleRecord, now: number, busy = false): Edit | null {
  if (!current.paused) return null;
  const left = closeOut(current, now, null, busy);
  const cursor = Math.max(left.cursor, floorSecond(now));
  const nextAt = recurrenceOf(left.under).next(cursor);
  const expect = expectation(left.under, now, nextAt !== null);
  return { body: { ...bodyOf(current), paused: false, cursor, nextAt, expect }, left };
}
