import type { Kaal, Run, RunFilter, Schedule } from '@kaal/core';
import type { internalsOf } from '@kaal/core/internal';
import type { RunMark, RunSummary, ScheduleSummary } from '@kaal/dashboard';

const LONGEST_MESSAGE = 300;
const RECENT_RUNS = 12;

/** A run as lists give it: a payload may be 1 MiB, and its errors 200 kB. */
export function summariseRun({ payload: _, errors, ...run }: Run): RunSummary {
  const last = errors.at(-1);
  return { ...run, lastError: last ? { name: last.name, message: last.message.slice(0, LONGEST_MESSAGE) } : null };
}

export function summariseSchedule({ payload: _, metadata: __, ...schedule }: Schedule): ScheduleSummary {
  return schedule;
}

/** Newest first. `more` says that older ones match too. */
export async function marks(kaal: Kaal, filter: RunFilter, limit: number): Promise<{ runs: RunMark[]; more: boolean }> {
  const { items, next } = await kaal.runs.list({ ...filter, limit });
  return { runs: items.map(({ id, state, fireTime, count }) => ({ id, state, fireTime, count })), more: next !== null };
}

export async function recentRuns(kaal: Kaal, key: string): Promise<RunMark[]> {
  return (await marks(kaal, { key }, RECENT_RUNS)).runs;
}

export function isFailing({ lastRun }: Schedule): boolean {
  return lastRun?.state === 'failed' || lastRun?.state === 'lost';
}

const AT_ONCE = 4;

/** A few reads at a time, so that a page does not take the whole pool from the scheduler beside it. */
export async function readEach<T, Result>(items: readonly T[], read: (item: T) => Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  for (let from = 0; from < items.length; from += AT_ONCE) {
    results.push(...(await Promise.all(items.slice(from, from + AT_ONCE).map(read))));
  }
  return results;
}

export type Mark = Awaited<ReturnType<ReturnType<typeof internalsOf>['operator']['trouble']>>[number];

/** A run's id begins with the time by which runs are listed. */
export const timeOf = (id: string): number => Number.parseInt(id.slice(0, 9), 36);
