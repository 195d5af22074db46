import { formatDuration } from '../../basics/duration';
import { show } from '../../basics/show';
import type { Claim, RunRecord } from '../../model/runs/run-record';
import type { Parts } from '../../node/parts';

type Handled = Pick<RunRecord, 'job' | 'key'>;

const nameOf = ({ job, key }: Handled): string => (job === null ? `schedule ${show(key)}` : `job ${show(job)}`);

/** The time that a tick has for handlers. One needs its `timeout`, or else as long as it has taken in this tick. */
export class Budget {
  /** By the node's monotonic clock. */
  endsAt: number;
  /** Whether a handler was left out for want of time. */
  ranShort = false;
  readonly #parts: Parts<'settings' | 'registry'>;
  readonly #whole: number;
  readonly #needs = { job: new Map<string, number>(), key: new Map<string, number>() };
  readonly #hopeless = new Map<string, number>();

  constructor(parts: Parts<'settings' | 'registry'>, endsAt: number) {
    this.#parts = parts;
    this.endsAt = endsAt;
    this.#whole = this.left;
  }

  get left(): number {
    return this.endsAt - this.#parts.settings.clock.elapsed();
  }

  /** Notes that a run of this handler needs, or took, this long. */
  note({ job, key }: Handled, ms: number): void {
    const [needs, name] = job === null ? [this.#needs.key, key ?? ''] : [this.#needs.job, job];
    needs.set(name, Math.max(needs.get(name) ?? 0, ms));
  }

  admits(run: Handled): boolean {
    const { jobs, schedules } = this.#parts.registry;
    const { job, key } = run;
    const timeout = job === null ? schedules.get(key ?? '')?.definition.timeout : jobs.get(job)?.timeout;
    const noted = (job === null ? this.#needs.key.get(key ?? '') : this.#needs.job.get(job)) ?? 0;
    const need = Math.max(noted, typeof timeout === 'number' ? timeout : 0);
    if (need < this.left) return true;
    this.ranShort = true;
    if (need >= this.#whole) this.#hopeless.set(nameOf(run), need);
    return false;
  }

  handlers(): Pick<Claim, 'jobs' | 'callbacks'> {
    const { jobNames, callbacks } = this.#parts.registry;
    const fitting = [...callbacks].filter((key) => this.admits({ job: null, key }));
    return {
      jobs: new Set([...jobNames].filter((job) => this.admits({ job, key: null }))),
      callbacks: fitting.length === callbacks.size ? callbacks : new Set(fitting),
    };
  }

  /** Names the handlers that no tick of this length can start. */
  get advice(): string {
    const some = [...this.#hopeless].slice(0, 5).map(([name, need]) => `${name} (${formatDuration(Math.ceil(need))})`);
    return some.length > 0 ? ` These need more time than such a tick has: ${some.join(', ')}.` : '';
  }
}
