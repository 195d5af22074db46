import type { RunQuery, RunState } from '../../model/runs/run-record';
import type { RunRow } from '../../model/runs/run-row';
import { Groups } from './groups';
import { JobTable } from './job-table';
import { QueueTable } from './queue-table';
import { SortedSet } from './sorted-set';
import { byId } from './text-order';

function matches(run: RunRow, { key, job, queue, node, states }: RunQuery): boolean {
  return (
    (key === undefined || run.key === key) &&
    (job === undefined || run.job === job) &&
    (queue === undefined || run.queue === queue) &&
    (node === undefined || run.node === node) &&
    (states === undefined || states.includes(run.state))
  );
}

const by =
  (field: 'leaseUntil' | 'finishedAt' | 'keptUntil' | 'turn') =>
  (a: RunRow, b: RunRow): number =>
    Number(a[field]) - Number(b[field]) || byId(a, b);

/** The runs of one namespace, with their indexes. Rows are never changed in place, so callers may keep them. */
export class RunTable {
  readonly queues = new QueueTable();
  readonly jobs = new JobTable();
  readonly lines = new Groups<string, RunRow>(by('turn'));
  /** By run, then by name. */
  readonly entries = new Map<string, Map<string, string>>();
  readonly #runs = new Map<string, RunRow>();
  readonly #byState = new Groups<RunState, RunRow>(byId);
  readonly #byKey = new Groups<string, RunRow>(byId);
  readonly #byParent = new Groups<string, RunRow>(byId);
  readonly #leased = new SortedSet(by('leaseUntil'));
  readonly #finished = new SortedSet(by('finishedAt'));
  readonly #kept = new SortedSet(by('keptUntil'));
  readonly #runningByLimit = new Map<string, number>();

  get(id: string): RunRow | undefined {
    return this.#runs.get(id);
  }

  /** Adds the run, or replaces the one with its id. */
  put(run: RunRow): RunRow {
    const old = this.#runs.get(run.id);
    if (old) this.#index(old, 'delete');
    this.#runs.set(run.id, run);
    this.#index(run, 'add');
    return run;
  }

  delete(id: string): void {
    const run = this.#runs.get(id);
    if (run) this.#index(run, 'delete');
    this.#runs.delete(id);
    this.entries.delete(id);
  }

  runningUnder(limitId: string): number {
    return this.#runningByLimit.get(limitId) ?? 0;
  }

  lapsed(now: number, limit: number): RunRow[] {
    return this.#leased.leading((run) => Number(run.leaseUntil) <= now, limit);
  }

  prune(before: number, now: number, limit: number): number {
    const old = this.#finished.leading((run) => Number(run.finishedAt) < before, limit);
    const runs = [...old, ...this.#kept.leading((run) => Number(run.keptUntil) <= now, limit - old.length)];
    for (const run of runs) this.delete(run.id);
    return runs.length;
  }

  list(query: RunQuery): RunRow[] {
    const { key, parent, states, from = '', before, limit } = query;
    let groups: (SortedSet<RunRow> | undefined)[];
    if (parent !== undefined) groups = [this.#byParent.get(parent)];
    else if (key !== undefined) groups = [this.#byKey.get(key)];
    else groups = [...new Set(states ?? this.#byState.names())].map((state) => this.#byState.get(state));
    const found = groups.flatMap((group) => {
      const runs: RunRow[] = [];
      for (const run of group?.descending(({ id }) => before !== undefined && id >= before) ?? []) {
        if (runs.length >= limit || run.id < from) break;
        if (matches(run, query)) runs.push(run);
      }
      return runs;
    });
    return found.sort((a, b) => byId(b, a)).slice(0, limit);
  }

  #index(run: RunRow, change: 'add' | 'delete'): void {
    this.#byState[change](run.state, run);
    this.jobs[change](run);
    if (run.key !== null) this.#byKey[change](run.key, run);
    if (run.parent !== undefined) this.#byParent[change](run.parent, run);
    if (run.line !== undefined) this.lines[change](run.line, run);
    if (run.finishedAt === null) this.queues[change](run);
    else (run.keptUntil === undefined ? this.#finished : this.#kept)[change](run);
    if (run.state !== 'running') return;
    this.#leased[change](run);
    for (const { id, window } of run.revising ? [] : run.limits) {
      if (window !== null) continue;
      const running = this.runningUnder(id) + (change === 'add' ? 1 : -1);
      if (running === 0) this.#runningByLimit.delete(id);
      else this.#runningByLimit.set(id, running);
    }
  }
}
