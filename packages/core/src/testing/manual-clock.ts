import type { Clock } from '../basics/clock';
import { type Duration, parseDuration } from '../basics/duration';
import { instant } from '../basics/options/checks';
import { ownDate } from '../basics/own-date';
import { within } from '../basics/within';
import { nextTurn } from '../services/loop';

/** A clock that moves only when told to. Give it to `createKaal({ clock })`, with the memory backend. */
export interface ManualClock extends Clock {
  /** Moves forward, firing each occurrence at its own time and letting its handler end before going on. */
  advance(by: Duration): Promise<void>;
  advanceTo(time: Date | string): Promise<void>;
  /** Moves forward all at once, as when the machine sleeps or the event loop is blocked, and then lets Kaal catch up. */
  jump(by: Duration): Promise<void>;
  /** For handlers that should take simulated time. */
  sleep(duration: Duration): Promise<void>;
}

interface Timer {
  readonly at: number;
  readonly wake: () => void;
  readonly idle: boolean;
}

/** Work that has not ended after this much real time counts as hanging, and the clock moves on without it. */
const PATIENCE = 1_000;
/** Over a longer span than this, idle polls are bunched into a few rounds. That is what makes a month quick. */
const FAITHFUL_SPAN = 120_000;
const POLL_ROUNDS = 8;

/**
 * @example
 * const clock = manualClock('2030-01-01T00:00:00Z');
 * const kaal = createKaal({ clock });
 * kaal.register({ key: 'invoices', cron: '0 6 1 * *', enqueue: sendInvoices });
 * await kaal.start();
 * await clock.advance('31d');
 */
export function manualClock(start: Date | string = new Date()): ManualClock {
  let now = instant(ownDate(start), 'The start of manualClock()');
  const timers = new Set<Timer>();
  const working = new Set<Promise<unknown>>();
  let sleepers = 0;
  let changed = (): void => {};

  const settle = async (): Promise<void> => {
    for (await nextTurn(); working.size > sleepers; await nextTurn()) {
      const change = new Promise<void>((resolve) => {
        changed = resolve;
      });
      if (!(await within(PATIENCE, change))) working.clear();
    }
  };

  const timer: Clock['timer'] = (ms, wake, idle = false) => {
    const entry = { at: now + Math.max(0, Math.ceil(ms)), wake, idle };
    timers.add(entry);
    return () => void timers.delete(entry);
  };

  const runUntil = async (end: number): Promise<void> => {
    const from = now;
    const step = end - from > FAITHFUL_SPAN ? Math.ceil((end - from) / POLL_ROUNDS) : 1;
    const dueAt = ({ at, idle }: Timer): number =>
      idle && at <= end ? Math.min(end, from + Math.ceil((at - from) / step) * step) : at;
    for (await settle(); ; await settle()) {
      let next = Number.POSITIVE_INFINITY;
      for (const entry of timers) next = Math.min(next, dueAt(entry));
      if (next > end) break;
      now = Math.max(now, next);
      const due = [...timers].filter((entry) => dueAt(entry) <= now).sort((a, b) => a.at - b.at);
      for (const entry of due) if (timers.delete(entry)) entry.wake();
    }
    now = Math.max(now, end);
  };

  return {
    now: () => now,
    elapsed: () => now,
    timer,
    track(work) {
      const done = (): void => {
        working.delete(work);
        changed();
      };
      working.add(work);
      work.then(done, done);
    },
    advance: async (by) => runUntil(now + parseDuration(by, 'The span for advance()')),
    advanceTo: async (time) => runUntil(Math.max(now, instant(ownDate(time), 'The time for advanceTo()'))),
    async jump(by) {
      const span = parseDuration(by, 'The span for jump()');
      await settle();
      now += span;
      await runUntil(now);
    },
    sleep(duration) {
      const ms = parseDuration(duration, 'The span for sleep()');
      return new Promise((resolve) => {
        sleepers++;
        changed();
        timer(ms, () => {
          sleepers--;
          resolve();
        });
      });
    },
  };
}
