import type { Lease, NewRun, RunTerms } from '../../model/runs/run-record';
import type { ScheduleBody } from '../../model/schedules/schedule-record';
import { FUTURE, HOUR, hold, limit, newLease, newRun, PAST, times } from './samples';

export const KEYS: readonly string[] = ['a', 'A', 'a:1', 'a ', '😀', '\uffee'];
export const QUEUES: readonly string[] = ['default', 'Mail', 'mail'];
export const JOBS: readonly string[] = ['job', 'other'];

/**
 * Seeded inputs from small sets, so that they collide often. Each time is far in the past or the future, and each span
 * is a millisecond or an hour, so that no result depends on how long a step takes.
 */
export class Inputs {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  below(bound: number): number {
    this.#state = (Math.imul(this.#state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * bound);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }

  /** Each item with this chance, in random order. */
  some<T>(items: readonly T[], percent: number): T[] {
    const chosen: T[] = [];
    for (const item of items) if (this.chance(percent)) chosen.splice(this.below(chosen.length + 1), 0, item);
    return chosen;
  }

  /** The fields, or none of them. */
  maybe<T extends object>(percent: number, fields: T): Partial<T> {
    return this.chance(percent) ? fields : {};
  }

  id(): string {
    return times(24, () => this.below(36).toString(36)).join('');
  }

  time(): number {
    return (this.chance(85) ? PAST : FUTURE) + this.below(4);
  }

  ttl(): number {
    return this.chance(25) ? 1 : HOUR;
  }

  lease(): Lease {
    return newLease({ node: this.pick(['node-1', 'node-2']), token: this.id(), ttl: this.ttl() });
  }

  terms(): RunTerms {
    const limits = [
      limit('a', 1 + this.below(2)),
      limit('b', 2),
      limit(`rate${this.below(3)}`, 2 + this.below(3), HOUR),
    ];
    return {
      queue: this.pick(QUEUES),
      priority: this.below(3) - 1,
      maxAttempts: 1 + this.below(3),
      limits: this.some(limits, 25),
    };
  }

  /** A schedule's runs share a hold with no other's, because the items of a batch may apply in any order. */
  run(key: string | null): NewRun {
    const run = newRun({
      ...this.terms(),
      id: this.id(),
      key,
      job: key !== null && this.chance(40) ? null : this.pick(JOBS),
      payload: this.pick([null, '{"n":1}']),
      fireTime: key === null ? null : PAST + this.below(4),
      runAt: this.time(),
    });
    if (key !== null && this.chance(15))
      return { ...run, state: this.pick(['skipped', 'missed'] as const), reason: 'Why.' };
    if (run.job !== null && this.chance(15)) return { ...run, draft: true, limits: [] };
    const name = key === null ? `job${this.below(3)}` : `key${KEYS.indexOf(key)}`;
    return { ...run, ...this.maybe(35, { hold: hold(name, this.pick([null, null, PAST, FUTURE])) }) };
  }

  body(): ScheduleBody {
    return {
      source: this.pick(['declared', 'runtime'] as const),
      definition: `{"v":${this.below(9)}}`,
      paused: this.chance(15),
      cursor: this.time(),
      nextAt: this.chance(15) ? null : this.time(),
      expect: this.chance(50) ? null : { since: this.time(), within: HOUR },
    };
  }
}
