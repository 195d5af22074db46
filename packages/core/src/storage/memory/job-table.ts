import type { RunRow } from '../../model/runs/run-row';
import { Groups } from './groups';
import { byId } from './text-order';

const byArrival = (a: RunRow, b: RunRow): number => a.seq - b.seq || byId(a, b);

/** The runs of each job that are waiting, by version, and those that are being revised. */
export class JobTable {
  readonly #waiting = new Map<string, Groups<string | undefined, RunRow>>();
  readonly #revising = new Groups<string, RunRow>(byId);

  add(run: RunRow): void {
    if (run.job === null) return;
    if (run.revising) this.#revising.add(run.job, run);
    if (run.state !== 'waiting') return;
    const versions = this.#waiting.get(run.job) ?? new Groups(byArrival);
    this.#waiting.set(run.job, versions);
    versions.add(run.version, run);
  }

  delete(run: RunRow): void {
    if (run.job === null) return;
    if (run.revising) this.#revising.delete(run.job, run);
    if (run.state !== 'waiting') return;
    const versions = this.#waiting.get(run.job);
    versions?.delete(run.version, run);
    if (versions?.names().length === 0) this.#waiting.delete(run.job);
  }

  names(): string[] {
    return [...this.#waiting.keys()];
  }

  revising(job: string): boolean {
    return this.#revising.get(job) !== undefined;
  }

  /** The first runs that lack the version. */
  outdated(job: string, version: string, limit: number): RunRow[] {
    const versions = this.#waiting.get(job);
    if (!versions) return [];
    const others = versions.names().filter((other) => other !== version);
    const runs = others.flatMap((other) => versions.get(other)?.leading(() => true, limit) ?? []);
    return runs.sort(byArrival).slice(0, limit);
  }
}
