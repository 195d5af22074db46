import type { Kaal, Page, Run, Schedule, ScheduleFilter } from '@kaal/core';
import { integer, internalsOf } from '@kaal/core/internal';
import type { FailureGroup, Failures, Looked } from '@kaal/dashboard';
import { groupOf, patternOf } from './error-group';
import { listRuns, readBounded, readSelection, runPages, type Selection, searchText } from './selection';
import { summariseRun } from './summaries';

/** How many records a search reads, unless it is told otherwise. */
const USUAL_SCAN = 5_000;
const MOST_GROUPS = 200;

interface Reach {
  scan?: number | undefined;
  /** Told how many have been read. */
  onProgress?: ((done: number) => void) | undefined;
}

type Paged = Reach & { limit?: number | undefined; after?: string | undefined };

const scanOf = (scan = USUAL_SCAN): number => integer(1, 100_000)(scan, 'scan');
const limitOf = (limit = 100): number => integer(1, 1_000)(limit, 'limit');

/** The time by which runs are ordered. */
const placeOf = (run: Run): Date => (run.key === null ? run.createdAt : run.lastFireTime);

/** A page of runs. A search reads a bounded number of them, and `next` goes on from the last one that it read. */
export async function findRuns(kaal: Kaal, query: Selection & Paged): Promise<Page<Run> & { looked?: Looked }> {
  const { scan, onProgress, limit, after, ...selection } = query;
  const { filter, test } = (scan === undefined ? readSelection : readBounded)(selection);
  const [most, wanted] = [scanOf(scan), limitOf(limit)];
  if (!test) return listRuns(kaal, { ...filter, limit, after });
  const id = selection.search?.trim().toLowerCase() ?? '';
  const narrowed = [...Object.values(filter), selection.group, after].some((value) => value !== undefined);
  if (!narrowed && /^[\da-z]{24}$/.test(id)) {
    const items = (await internalsOf(kaal).operator.runs([id])).filter(test);
    if (items.length > 0) return { items, next: null };
  }
  const items: Run[] = [];
  let [count, last, rest]: [number, Run | undefined, boolean] = [0, undefined, false];
  for await (const { runs, more } of runPages(kaal, filter, most, after)) {
    for (const run of runs) {
      if (items.length === wanted) break;
      [count, last] = [count + 1, run];
      if (test(run)) items.push(run);
    }
    rest = more || (runs.length > 0 && last !== runs.at(-1));
    onProgress?.(count);
    if (items.length === wanted) break;
  }
  return { items, next: (rest && last?.id) || null, looked: { count, to: last ? placeOf(last) : null, all: !rest } };
}

/** The newest failed and lost runs by job and error, the largest group first. */
export async function groupFailures(kaal: Kaal, query: Omit<Selection, 'state'> & Reach): Promise<Failures> {
  const { scan, onProgress, ...selection } = query;
  const { filter, test = () => true } = readSelection(selection);
  const groups = new Map<string, FailureGroup>();
  const looked: Looked = { count: 0, to: null, all: true };
  for await (const { runs, more } of runPages(kaal, { ...filter, state: ['failed', 'lost'] }, scanOf(scan))) {
    for (const run of runs) {
      [looked.count, looked.to] = [looked.count + 1, placeOf(run)];
      if (!test(run)) continue;
      const [id, at] = [groupOf(run), run.finishedAt ?? run.createdAt];
      const group = groups.get(id) ?? {
        id,
        error: patternOf(run),
        count: 0,
        first: at,
        last: at,
        latest: summariseRun(run),
      };
      group.count++;
      if (at < group.first) group.first = at;
      if (at > group.last) group.last = at;
      groups.set(id, group);
    }
    looked.all = !more;
    onProgress?.(looked.count);
  }
  const items = [...groups.values()].sort((a, b) => b.count - a.count);
  return { items: items.slice(0, MOST_GROUPS), moreGroups: Math.max(0, items.length - MOST_GROUPS), looked };
}

/** A page of schedules, with `search` for text anywhere in the key. */
export async function findSchedules(
  kaal: Kaal,
  { search, ...filter }: ScheduleFilter & { search?: string | undefined },
): Promise<Page<Schedule> & { looked?: Looked }> {
  if (search === undefined) return kaal.schedules.list(filter);
  const [text, wanted] = [searchText(search), limitOf(filter.limit)];
  const items: Schedule[] = [];
  let [count, next] = [0, filter.after ?? null];
  do {
    const page = await kaal.schedules.list({ ...filter, after: next, limit: 500 });
    next = page.next;
    for (const schedule of page.items) {
      count++;
      if (!schedule.key.toLowerCase().includes(text) || items.push(schedule) < wanted) continue;
      if (schedule !== page.items.at(-1)) next = schedule.key;
      break;
    }
  } while (next !== null && items.length < wanted && count < USUAL_SCAN);
  return { items, next, looked: { count, to: null, all: next === null } };
}
