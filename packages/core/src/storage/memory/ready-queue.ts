import type { RunRow } from '../../model/runs/run-row';
import { SortedSet } from './sorted-set';
import { byId } from './text-order';

export const byDue = (a: RunRow, b: RunRow): number => a.priority - b.priority || a.runAt - b.runAt || byId(a, b);

/**
 * Names what holds a run back, or gives `null` for a run that may start. Runs that have been given the same name
 * are held back by it at the same times. If `among` is given, only those names count.
 */
export type Obstacle = (run: RunRow, among?: readonly string[]) => string | null;

interface Lane {
  readonly id: string;
  /** What has held back every run in the lane, at one time or another. */
  readonly obstacles: readonly string[];
  readonly runs: SortedSet<RunRow>;
}

const head = (lane: Lane): RunRow => lane.runs.first() as RunRow;

/**
 * The due runs of one queue. A run that is held back moves to a lane with the others that met the same obstacles, so
 * a claim passes over a whole backlog in one step. A run can meet six obstacles, so it moves six times at most.
 */
export class ReadyQueue {
  readonly #lanes = new Map<string, Lane>();
  readonly #laneOf = new Map<string, Lane>();
  readonly #heads = new SortedSet<Lane>((a, b) => this.#order(head(a), head(b)));
  readonly #order: typeof byDue;

  constructor(order: typeof byDue = byDue) {
    this.#order = order;
  }

  get size(): number {
    return this.#laneOf.size;
  }

  add(run: RunRow, obstacles: readonly string[] = []): void {
    const id = obstacles.join('\n');
    const lane = this.#lanes.get(id) ?? { id, obstacles, runs: new SortedSet(this.#order) };
    this.#laneOf.set(run.id, lane);
    this.#change(lane, () => lane.runs.add(run));
  }

  delete(run: RunRow): void {
    const lane = this.#laneOf.get(run.id);
    if (!lane) return;
    this.#laneOf.delete(run.id);
    this.#change(lane, () => lane.runs.delete(run));
  }

  /** The first run after `after` that nothing holds back. */
  next(after: RunRow | undefined, obstacle: Obstacle): RunRow | undefined {
    let passed = after;
    for (;;) {
      const lane = this.#heads.first((other) => !passed || this.#order(head(other), passed) > 0);
      if (!lane) return undefined;
      passed = head(lane);
      if (obstacle(passed, lane.obstacles) !== null) continue;
      const met = obstacle(passed);
      if (met === null) return passed;
      this.delete(passed);
      this.add(passed, [...lane.obstacles, met].sort());
    }
  }

  #change(lane: Lane, change: () => void): void {
    if (lane.runs.size > 0) this.#heads.delete(lane);
    change();
    if (lane.runs.size > 0) {
      this.#heads.add(lane);
      this.#lanes.set(lane.id, lane);
    } else {
      this.#lanes.delete(lane.id);
    }
  }
}
