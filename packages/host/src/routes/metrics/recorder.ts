import type { Kaal, Run } from '@kaal/core';
import { internalsOf } from '@kaal/core/internal';

const LATENESS_BUCKETS: readonly number[] = [0.005, 0.025, 0.1, 0.5, 1, 5, 15, 60, 300, 3600];
const DURATION_BUCKETS: readonly number[] = [0.01, 0.05, 0.25, 1, 5, 15, 60, 300, 1800, 7200];
export const OUTCOMES = ['succeeded', 'retrying', 'failed', 'lost', 'cancelled'] as const;
const OCCURRENCES = ['fired', 'skipped', 'missed'] as const;
/** Past this many pairs of queue and job, the rest are counted together. */
const MOST_SERIES = 200;

export class Histogram {
  readonly bounds: readonly number[];
  /** How many values were at or below each bound. */
  readonly counts: number[];
  count = 0;
  sum = 0;

  constructor(bounds: readonly number[]) {
    this.bounds = bounds;
    this.counts = bounds.map(() => 0);
  }

  observe(ms: number): void {
    const seconds = Math.max(0, ms) / 1000;
    this.count++;
    this.sum += seconds;
    this.bounds.forEach((bound, index) => {
      if (seconds <= bound) this.counts[index] = (this.counts[index] ?? 0) + 1;
    });
  }
}

export interface Series {
  /** Not `job`, which Prometheus keeps for the scrape's own name. */
  readonly labels: { queue: string; job_name: string };
  readonly outcomes: Record<(typeof OUTCOMES)[number], number>;
  readonly lateness: Histogram;
  readonly duration: Histogram;
}

/** Counts what happens in this process. A schedule's key is never a label here: there may be 100,000 of them. */
export class Recorder {
  readonly series: Map<string, Series> = new Map();
  readonly occurrences: Record<(typeof OCCURRENCES)[number], number> = { fired: 0, skipped: 0, missed: 0 };
  backendErrors = 0;

  constructor(kaal: Kaal) {
    const internals = internalsOf(kaal);
    // Timed around the handler, since a run that waits for a retry has no `finishedAt`.
    kaal.around(async (context, next) => {
      const began = internals.settings.clock.elapsed();
      try {
        return await next();
      } finally {
        this.#of(context).duration.observe(internals.settings.clock.elapsed() - began);
      }
    });
    kaal.on('started', ({ run }) => this.#of(run).lateness.observe(Number(run.startedAt) - Number(run.runAt)));
    for (const outcome of OUTCOMES) kaal.on(outcome, ({ run }) => void this.#of(run).outcomes[outcome]++);
    for (const name of OCCURRENCES) {
      kaal.on(name, ({ run }) => {
        this.occurrences[name] += run.count;
      });
    }
    kaal.on('error', ({ run }) => {
      if (!run) this.backendErrors++;
    });
  }

  #of(run: Pick<Run, 'queue' | 'job'>): Series {
    const own = this.series.size < MOST_SERIES || this.series.has(`${run.queue}\n${run.job ?? ''}`);
    const [queue, job] = own ? [run.queue, run.job ?? ''] : ['(other)', '(other)'];
    let series = this.series.get(`${queue}\n${job}`);
    if (!series) {
      series = {
        labels: { queue, job_name: job },
        outcomes: { succeeded: 0, retrying: 0, failed: 0, lost: 0, cancelled: 0 },
        lateness: new Histogram(LATENESS_BUCKETS),
        duration: new Histogram(DURATION_BUCKETS),
      };
      this.series.set(`${queue}\n${job}`, series);
    }
    return series;
  }
}

const RECORDER = Symbol.for('kaal.metrics');

/** One for each instance, however many handlers or bundled copies of this module serve it. */
export function recorderOf(kaal: Kaal): Recorder {
  const internals = internalsOf(kaal);
  if (!(RECORDER in internals)) Reflect.set(internals, RECORDER, new Recorder(kaal));
  return Reflect.get(internals, RECORDER);
}
