import type { QueueRecord } from '../../model/runs/run-record';
import type { RunRow } from '../../model/runs/run-row';
import { FairQueue } from './fair-queue';
import { ReadyQueue } from './ready-queue';
import { SortedSet } from './sorted-set';
import { byId, compareText } from './text-order';

const byRunAt = (a: RunRow, b: RunRow): number => a.runAt - b.runAt || byId(a, b);

/** The queue from which a run is claimed. */
const claimedFrom = (run: RunRow): string => (run.draft ? '' : run.queue);
const partOf = (run: RunRow): string => (run.fair === undefined ? '' : `${run.priority} ${run.job}`);

/** A queue's due runs: all that are taken in order, or those of one job and priority that take turns. */
export type Part = ReadyQueue | FairQueue;

/** The waiting and running runs of one namespace, by queue. */
export class QueueTable {
  readonly paused = new Set<string>();
  readonly #queues = new Map<string, { readonly waiting: SortedSet<RunRow>; running: number }>();
  /** Each waiting run is in one of these two, unless it is behind another in its line. */
  readonly #delayed = new SortedSet(byRunAt);
  readonly #ready = new Map<string, Map<string, Part>>();
  #readyAt = Number.NEGATIVE_INFINITY;

  add(run: RunRow): void {
    const queue = this.#queues.get(run.queue) ?? { waiting: new SortedSet(byRunAt), running: 0 };
    this.#queues.set(run.queue, queue);
    if (run.state === 'running') {
      queue.running++;
    } else {
      queue.waiting.add(run);
      if (!run.behind) this.#delayed.add(run);
    }
  }

  delete(run: RunRow): void {
    const queue = this.#queues.get(run.queue);
    if (!queue) return;
    if (run.state === 'running') {
      queue.running--;
    } else {
      queue.waiting.delete(run);
      if (!run.behind && !this.#delayed.delete(run)) this.#unready(run);
    }
    if (queue.running + queue.waiting.size === 0) this.#queues.delete(run.queue);
  }

  /** The queues that have due runs and are not paused, in name order, and when the next of the other runs is due. */
  ready(now: number): { queues: [string, Map<string, Part>][]; laterAt: number | null } {
    if (now < this.#readyAt) this.#rewind(now);
    this.#readyAt = now;
    for (const run of this.#delayed.leading(({ runAt }) => runAt <= now)) {
      this.#delayed.delete(run);
      const parts = this.#ready.get(claimedFrom(run)) ?? new Map<string, Part>();
      const part = parts.get(partOf(run)) ?? (run.fair === undefined ? new ReadyQueue() : new FairQueue());
      this.#ready.set(claimedFrom(run), parts.set(partOf(run), part));
      part.add(run);
    }
    return {
      queues: [...this.#ready]
        .filter(([name]) => name === '' || !this.paused.has(name))
        .sort(([a], [b]) => compareText(a, b)),
      laterAt: this.#delayed.first()?.runAt ?? null,
    };
  }

  list(now: number): QueueRecord[] {
    return [...new Set([...this.paused, ...this.#queues.keys()])].sort(compareText).map((name) => {
      const queue = this.#queues.get(name);
      const due = queue?.waiting.countBefore((run) => run.runAt > now) ?? 0;
      return {
        queue: name,
        paused: this.paused.has(name),
        due,
        oldestDueAt: due > 0 ? (queue?.waiting.first()?.runAt ?? null) : null,
        delayed: (queue?.waiting.size ?? 0) - due,
        running: queue?.running ?? 0,
      };
    });
  }

  #unready(run: RunRow): void {
    const parts = this.#ready.get(claimedFrom(run));
    const part = parts?.get(partOf(run));
    part?.delete(run);
    if (part?.size === 0) parts?.delete(partOf(run));
    if (parts?.size === 0) this.#ready.delete(claimedFrom(run));
  }

  /** The clock was set back, so some runs are no longer due. */
  #rewind(now: number): void {
    for (const { waiting } of this.#queues.values()) {
      const early = waiting.range(
        (run) => run.runAt > now,
        (run) => run.runAt <= this.#readyAt,
        Number.POSITIVE_INFINITY,
      );
      for (const run of early.filter(({ behind }) => !behind)) {
        if (!this.#delayed.delete(run)) this.#unready(run);
        this.#delayed.add(run);
      }
    }
  }
}
