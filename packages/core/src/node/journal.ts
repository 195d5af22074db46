import { show } from '../basics/show';
import { describeError } from '../basics/thrown';
import { readDetails } from '../model/runs/details';
import { fireTimeOf, toRun } from '../model/runs/run';
import type { RunRecord } from '../model/runs/run-record';
import { Activity } from '../storage/activity';
import type { Events } from './events';
import type { Settings } from './settings';

export function runTags(run: RunRecord): Record<string, unknown> {
  return { run: run.id, ...(run.key !== null && { key: run.key }), ...(run.job !== null && { job: run.job }) };
}

const title = (run: RunRecord): string => (run.key === null ? `Job ${show(run.job)}` : `Schedule ${show(run.key)}`);

/** Sees runs as they are stored, which costs less than an event does. */
export interface Watcher {
  note(run: RunRecord): void;
  /** The lock monitor of this name has seen trouble or, with `null`, none. */
  monitored(name: string, detail: string | null): void;
}

/** The one place where what happens to a run becomes a log line, an event and a count. */
export class Journal {
  readonly activity: Activity = new Activity();
  watcher: Watcher | undefined;
  readonly #events: Events;
  readonly #settings: () => Settings;

  constructor(events: Events, settings: () => Settings) {
    this.#events = events;
    this.#settings = settings;
  }

  #emit(
    name: 'fired' | 'started' | 'retrying' | Exclude<RunRecord['state'], 'waiting' | 'running'>,
    run: RunRecord,
  ): void {
    if (name !== 'fired') this.watcher?.note(run);
    this.#events.emit(name, () => ({ run: toRun(run, this.#settings().namespace) }));
  }

  /** A schedule's run or record was stored. */
  created(run: RunRecord): void {
    if (run.state !== 'missed' && run.state !== 'skipped') {
      this.#emit('fired', run);
      return;
    }
    const { count = 1 } = readDetails(run.details);
    const time = new Date(fireTimeOf(run)).toISOString();
    const which = count === 1 ? `the occurrence at ${time}` : `${count} occurrences from ${time} on`;
    const level = run.state === 'missed' ? 'warn' : 'info';
    this.#settings().logger[level](runTags(run), `${title(run)} ${run.state} ${which}. ${run.reason}`);
    if (run.state === 'missed') this.activity.minute(run.createdAt).missed += count;
    this.#emit(run.state, run);
  }

  started(run: RunRecord, now: number): void {
    const lateness = Math.max(0, now - run.runAt);
    const minute = this.activity.minute(now);
    minute.started++;
    minute.latenessSum += lateness;
    minute.latenessMax = Math.max(minute.latenessMax, lateness);
    this.#emit('started', run);
  }

  /** An attempt failed. It is told at once, since the backend may be slow to take the result. */
  threw(run: RunRecord, error: Error): void {
    const message = `${title(run)} failed on attempt ${run.attempt} of ${run.maxAttempts}: ${describeError(error).message}`;
    this.#settings().logger[run.state === 'waiting' ? 'warn' : 'error']({ ...runTags(run), err: error }, message);
    this.#events.emit('error', () => ({ error, run: toRun(run, this.#settings().namespace) }));
  }

  /** The backend took the end of an attempt, and `run` is as it now stands. */
  ended(run: RunRecord): void {
    const { state, finishedAt } = run;
    if (state === 'running') return;
    if (state === 'lost') this.#settings().logger.error(runTags(run), `${title(run)} lost a run. ${run.reason}`);
    if (finishedAt !== null && state !== 'cancelled') {
      this.activity.minute(finishedAt)[state === 'succeeded' ? 'succeeded' : 'failed']++;
    }
    this.#emit(state === 'waiting' ? 'retrying' : state, run);
  }

  refused(run: RunRecord): void {
    const message = `${title(run)} ended after this node had lost the run's lease, so the result was not recorded.`;
    this.#settings().logger.warn(runTags(run), message);
  }
}
