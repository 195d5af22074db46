import type { RunQuery, RunRecord, RunState } from '../../model/runs/run-record';
import { QueueTable } from './queue-table';
import { SortedSet } from './sorted-set';
import { byId } from './text-order';

function join<K>(groups: Map<K, SortedSet<RunRecord>>, name: K, run: RunRecord): void {
  const group = groups.get(name) ?? new SortedSet<RunRecord>(byId);
  groups.set(name, group);
  group.add(run);
}

function leave<K>(groups: Map<K, SortedSet<RunRecord>>, name: K, run: RunRecord): void {
  const group = groups.get(name);
  group?.delete(run);
  if (group?.size === 0) groups.delete(name);
}

function matches(run: RunRecord, { job, queue, node, states }: RunQuery): boolean {
  return (
    (job === undefined || run.job === job) &&
    (queue === undefined || run.queue === queue) &&
    (node === undefined || run.node === node) &&
    (states === undefined || states.includes(run.state))
  );
}

/** The runs of one namespace, with their indexes. Records are never changed in place, so callers may keep them. */
export class RunTable {
  readonly queues = new QueueTable();
  readonly #runs = new Map<string, RunRecord>();
  readonly #byState = new Map<RunState, SortedSet<RunRecord>>();
  readonly #byKey = new Map<string, SortedSet<RunRecord>>();
  readonly #leased = new SortedSet<RunRecord>((a, b) => Number(a.leaseUntil) - Number(b.leaseUntil) || byId(a, b));
  readonly #finished = new SortedSet<RunRecord>((a, b) => Number(a.finishedAt) - Number(b.finishedAt) || byId(a, b));
  readonly #runningByLimit = new Map<string, number>();

  get(id: string): RunRecord | undefined {
    return this.#runs.get(id);
  }

  /** Adds the run, or replaces the one with its id. */
  put(run: RunRecord): RunRecord {
    const old = this.#runs.get(run.id);
    if (old) this.#unindex(old);
    this.#runs.set(run.id, run);
    join(this.#byState, run.state, run);
    if (run.key !== null) join(this.#byKey, run.key, run);
    if (run.finishedAt === null) this.queues.add(run);
    else this.#finished.add(run);
    if (run.state === 'running') {
      this.#leased.add(run);
      this.#count(run, 1);
    }
    return run;
  }

  delete(id: string): void {
    const run = this.#runs.get(id);
    if (run) this.#unindex(run);
    this.#runs.delete(id);
  }

  runningUnder(limitId: string): number {
    return this.#runningByLimit.get(limitId) ?? 0;
  }

  lapsed(now: number, limit: number): RunRecord[] {
    return this.#leased.leading((run) => Number(run.leaseUntil) <= now, limit);
  }

  prune(before: number, limit: number): number {
    const runs = this.#finished.leading((run) => Number(run.finishedAt) < before, limit);
    for (const run of runs) this.delete(run.id);
    return runs.length;
  }

  list(query: RunQuery): RunRecord[] {
    const { key, states, from = '', before, limit } = query;
    const groups =
      key === undefined
        ? [...new Set(states ?? this.#byState.keys())].map((state) => this.#byState.get(state))
        : [this.#byKey.get(key)];
    const found = groups.flatMap((group) => {
      const runs: RunRecord[] = [];
      for (const run of group?.descending(({ id }) => before !== undefined && id >= before) ?? []) {
        if (runs.length >= limit || run.id < from) break;
        if (matches(run, query)) runs.push(run);
      }
      return runs;
    });
    return found.sort((a, b) => byId(b, a)).slice(0, limit);
  }

  #unindex(run: RunRecord): void {
    leave(this.#byState, run.state, run);
    if (run.key !== null) leave(this.#byKey, run.key, run);
    if (run.finishedAt === null) this.queues.delete(run);
    else this.#finished.delete(run);
    if (run.state === 'running') {
      this.#leased.delete(run);
      this.#count(run, -1);
    }
  }

  #count(run: RunRecord, change: 1 | -1): void {
    for (const { id, window } of run.limits) {
      if (window !== null) continue;
      const running = this.runningUnder(id) + change;
      if (running === 0) this.#runningByLimit.delete(id);
      else this.#runningByLimit.set(id, running);
    }
  }
}
