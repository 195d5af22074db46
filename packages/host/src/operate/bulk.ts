import { type Kaal, KaalError, type Run, type RunFilter } from '@kaal/core';
import { internalsOf, show } from '@kaal/core/internal';
import type { Matched } from '@kaal/dashboard';
import { readSelection, runPages, type Selection } from './selection';

export type Change = 'retry' | 'cancel' | 'discard';

/** The states that a filter without `state` means, and those that the change applies to. */
const STATES: Record<Change, Record<'usual' | 'possible', Run['state'][]>> = {
  retry: { usual: ['failed', 'lost'], possible: ['failed', 'lost', 'cancelled'] },
  cancel: { usual: ['waiting', 'running'], possible: ['waiting', 'running'] },
  discard: {
    usual: ['failed', 'lost'],
    possible: ['waiting', 'succeeded', 'failed', 'lost', 'cancelled', 'skipped', 'missed'],
  },
};

const MOST_COUNTED = 100_000;

export interface BulkOptions {
  /** The `newest` of a count. Runs that were added after it are left alone. */
  newest?: string | undefined;
  /** Called before each write. */
  begin?: (() => Promise<void>) | undefined;
  /** Told how many runs have been read. */
  onProgress?: ((done: number) => void) | undefined;
}

async function* matching(kaal: Kaal, change: Change, selection: Selection, most: number, options: BulkOptions) {
  const { filter, test = () => true } = readSelection(selection);
  const { usual, possible } = STATES[change];
  const { newest, onProgress } = options;
  if (newest !== undefined && !(typeof newest === 'string' && /^[\da-z]{24}$/.test(newest))) {
    throw new KaalError('INVALID_OPTION', `newest: expected the id of a run, but got ${show(newest)}.`);
  }
  const whole: RunFilter = { state: usual, ...filter };
  let read = 0;
  for await (const { runs, more } of runPages(kaal, whole, most)) {
    const wanted = runs.filter((run) => run.id <= (newest ?? run.id) && possible.includes(run.state) && test(run));
    yield { ids: wanted.map(({ id }) => id), more };
    read += runs.length;
    onProgress?.(read);
  }
}

/** How many runs the change would apply to now. */
export async function countRuns(
  kaal: Kaal,
  change: Change,
  selection: Selection,
  options: BulkOptions,
): Promise<Matched> {
  const count: Matched = { matched: 0, more: false, newest: null };
  for await (const { ids, more } of matching(kaal, change, selection, MOST_COUNTED, options)) {
    Object.assign(count, { matched: count.matched + ids.length, more, newest: count.newest ?? ids[0] ?? null });
  }
  return count;
}

/** Resolves to the number of runs that it changed. */
export async function changeRuns(
  kaal: Kaal,
  change: Change,
  selection: Selection,
  options: BulkOptions,
): Promise<number> {
  let changed = 0;
  for await (const { ids } of matching(kaal, change, selection, Number.POSITIVE_INFINITY, options)) {
    if (ids.length === 0) continue;
    await options.begin?.();
    changed += await internalsOf(kaal).operator.change(change, ids);
  }
  return changed;
}
