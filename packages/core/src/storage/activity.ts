import type { GuardedStore } from './connection';

/** What happened in one minute. Lateness is from when an attempt was due to when it began, in milliseconds. */
export interface ActivityMinute {
  at: number;
  started: number;
  succeeded: number;
  failed: number;
  missed: number;
  latenessSum: number;
  latenessMax: number;
}

const NOTICE = 'activity';
const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

const emptyMinute = (at: number): ActivityMinute => {
  return { at, started: 0, succeeded: 0, failed: 0, missed: 0, latenessSum: 0, latenessMax: 0 };
};

/** A node's counts by the minute. They are kept for a day apart from the runs, most of which are deleted on success. */
export class Activity {
  readonly #hours = new Map<number, Map<number, ActivityMinute>>();
  readonly #changed = new Set<number>();
  /** The minute last asked for, while its hour counts as changed. */
  #latest: ActivityMinute | undefined;

  /** The counts to add to for something that happened at `time`. */
  minute(time: number): ActivityMinute {
    if (this.#latest && time >= this.#latest.at && time < this.#latest.at + MINUTE) return this.#latest;
    const [hour, at] = [Math.floor(time / HOUR), time - (time % MINUTE)];
    let minutes = this.#hours.get(hour);
    if (!minutes) {
      minutes = new Map();
      this.#hours.set(hour, minutes);
      for (const old of this.#hours.keys()) if (Math.abs(hour - old) > 1) this.#forget(old);
    }
    const counts = minutes.get(at) ?? emptyMinute(at);
    minutes.set(at, counts);
    this.#changed.add(hour);
    this.#latest = counts;
    return counts;
  }

  #forget(hour: number): void {
    this.#hours.delete(hour);
    this.#changed.delete(hour);
  }

  async publish(store: GuardedStore, node: string): Promise<void> {
    for (const hour of [...this.#changed]) {
      this.#changed.delete(hour);
      this.#latest = undefined;
      try {
        await store.post(
          NOTICE,
          `${node}:${hour}`,
          JSON.stringify([...(this.#hours.get(hour)?.values() ?? [])]),
          25 * HOUR,
        );
      } catch (error) {
        if (this.#hours.has(hour)) this.#changed.add(hour);
        throw error;
      }
    }
  }
}

/** The whole cluster's minutes in which something happened, oldest first. */
export async function readActivity(store: GuardedStore): Promise<ActivityMinute[]> {
  const totals = new Map<number, ActivityMinute>();
  for (const notice of await store.notices(NOTICE)) {
    for (const minute of JSON.parse(notice.data) as ActivityMinute[]) {
      const total = totals.get(minute.at) ?? emptyMinute(minute.at);
      for (const count of ['started', 'succeeded', 'failed', 'missed', 'latenessSum'] as const)
        total[count] += minute[count];
      total.latenessMax = Math.max(total.latenessMax, minute.latenessMax);
      totals.set(minute.at, total);
    }
  }
  return [...totals.values()].sort((a, b) => a.at - b.at);
}
