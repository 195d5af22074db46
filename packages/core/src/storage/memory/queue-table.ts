import type { QueueRecord, RunRecord } from '../../model/runs/run-record';
import { ReadyQueue } from './ready-queue';
import { SortedSet } from './sorted-set';
import { byId, compareText } from './text-order';

const byRunAt = (a: RunRecord, b: RunRecord): number => a.runAt - b.runAt || byId(a, b);

/** The queue from which a run is claimed. */
const claimedFrom = (run: RunRecord): string => (run.draft ? '' : run.queue);

/** The waiting and running runs of one namespace, by queue. */
export class QueueTable {
  readonly paused = new Set<string>();
  readonly #queues = new Map<string, { readonly waiting: SortedSet<RunRecord>; running: number }>();
  /** Each waiting run is in one of these two. */
  readonly #delayed = new SortedSet(byRunAt);
  readonly #ready = new Map<string, ReadyQueue>();
  #readyAt = Number.NEGATIVE_INFINITY;

  add(run: RunRecord): void {
    const queue = this.#queues.get(run.queue) ?? { waiting: new SortedSet(byRunAt), running: 0 };
    this.#queues.set(run.queue, queue);
    if (run.state === 'running') {
      queue.running++;
    } else {
      queue.waiting.add(run);
      this.#delayed.add(run);
    }
  }

  delete(run: RunRecord): void {
    const queue = this.#queues.get(run.queue);
    if (!queue) return;
    if (run.state === 'running') {
      queue.running--;
    } else {
      queue.waiting.delete(run);
      if (!this.#delayed.delete(run)) this.#unready(run);
    }
    if (queue.running + queue.waiting.size === 0) this.#queues.delete(run.queue);
  }

  /** The queues that have due runs and are not paused, in name order, and when the next of the other runs is due. */
  ready(now: number): { queues: [string, ReadyQueue][]; laterAt: number | null } {
    if (now < this.#readyAt) this.#rewind(now);
    this.#readyAt = now;
    for (const run of this.#delayed.leading(({ runAt }) => runAt <= now)) {
      this.#delayed.delete(run);
      const ready = this.#ready.get(claimedFrom(run)) ?? new ReadyQueue();
      this.#ready.set(claimedFrom(run), ready);
      ready.add(run);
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

  #unready(run: RunRecord): void {
    const ready = this.#ready.get(claimedFrom(run));
    ready?.delete(run);
    if (ready?.size === 0) this.#ready.delete(claimedFrom(run));
  }

  /** The clock was set back, so some runs are no longer due. */
  #rewind(now: number): void {
    for (const { waiting } of this.#queues.values()) {
      const early = waiting.range(
        (run) => run.runAt > now,
        (run) => run.runAt <= this.#readyAt,
        Number.POSITIVE_INFINITY,
      );
      for (const run of early) {
        if (!this.#delayed.delete(run)) this.#unready(run);
        this.#delayed.add(run);
      }
    }
  }
}
