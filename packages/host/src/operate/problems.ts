import type { Kaal, Run } from '@kaal/core';
import { internalsOf } from '@kaal/core/internal';
import type { Problems, RunGroup } from '@kaal/dashboard';
import { isFailing, type Mark, readEach, summariseRun, summariseSchedule, timeOf } from './summaries';

const LISTED = 200;
const RUNS_READ = 100;
export const DECLARED_READ = 200;
/** How many marks one call follows past their own runs. The rest wait for the next call. */
const MOST_SEARCHES = 4;

/** What each search found, so that it is not repeated with every refresh of a page. */
const searched = new WeakMap<Kaal, Map<string, string | null>>();

const nameOf = ({ state, key, job }: Pick<Run, 'state' | 'key' | 'job'>): string =>
  JSON.stringify([state, key, key === null && job]);

function addGroups(groups: Map<string, RunGroup>, runs: readonly Run[], more: (run: Run) => boolean): void {
  const earlier = new Set(groups.keys());
  for (const run of runs.filter((one) => !earlier.has(nameOf(one)))) {
    const group = groups.get(nameOf(run)) ?? { latest: summariseRun(run), count: 0, more: more(run) };
    group.count += run.count;
    groups.set(nameOf(run), group);
  }
}

/** The runs that the marks point to and that are still in trouble. Where none of a mark's is, an older one may be. */
async function markedRuns(
  kaal: Kaal,
  marks: readonly Mark[],
): Promise<{ runs: Run[]; partial: Set<string>; more: boolean }> {
  const known = searched.get(kaal) ?? new Map<string, string | null>();
  const tagOf = (mark: Mark): string => `${nameOf(mark)} ${mark.postedAt}`;
  const idsOf = (mark: Mark): string[] => [...mark.ids, known.get(tagOf(mark)) ?? []].flat();
  const found = new Map((await internalsOf(kaal).operator.runs(marks.flatMap(idsOf))).map((run) => [run.id, run]));
  const held = new Map(
    marks.map((mark) => [
      mark,
      idsOf(mark)
        .flatMap((id) => found.get(id) ?? [])
        .filter((run) => run.state === mark.state),
    ]),
  );
  const longer = marks.filter((mark) => !mark.ids.includes(mark.first));
  const unknown = longer.filter((mark) => held.get(mark)?.length === 0 && known.get(tagOf(mark)) !== null);
  await readEach(unknown.slice(0, MOST_SEARCHES), async (mark) => {
    const { state, key, job, first, ids } = mark;
    const since = new Date(timeOf(first));
    const owner = key === null ? { job: job ?? undefined } : { key };
    const { items } = await kaal.runs.list({ ...owner, state, since, after: ids.at(-1), limit: 1 });
    held.set(mark, items);
    known.set(tagOf(mark), items[0]?.id ?? null);
  });
  const tags = new Set(marks.map(tagOf));
  searched.set(kaal, new Map([...known].filter(([tag]) => tags.has(tag))));
  const partial = new Set(longer.flatMap((mark) => held.get(mark) ?? []).map(({ id }) => id));
  return { runs: [...held.values()].flat(), partial, more: unknown.length > MOST_SEARCHES };
}

/** Each schedule and job in trouble: those among the newest runs, and those that the nodes marked as it happened. */
export async function problems(kaal: Kaal): Promise<Problems> {
  const [overdue, declared, failed, missed, marks, stranded] = await Promise.all([
    kaal.schedules.list({ overdue: true, limit: LISTED }),
    kaal.schedules.list({ source: 'declared', limit: DECLARED_READ }),
    kaal.runs.list({ state: ['failed', 'lost'], limit: RUNS_READ }),
    kaal.runs.list({ state: 'missed', limit: RUNS_READ }),
    internalsOf(kaal).operator.trouble(),
    internalsOf(kaal).stranded(),
  ]);
  const groups = new Map<string, RunGroup>();
  for (const page of [failed, missed]) addGroups(groups, page.items, () => page.next !== null);
  const failing = declared.items.filter((one) => isFailing(one) && !failed.items.some(({ key }) => key === one.key));
  const listed = (mark: Mark): boolean =>
    groups.has(nameOf(mark)) || failing.some(({ key, lastRun }) => key === mark.key && lastRun?.state === mark.state);
  const hidden = marks.filter((mark) => (mark.state === 'missed' ? missed : failed).next !== null && !listed(mark));
  const marked = await markedRuns(kaal, hidden.slice(0, 3 * LISTED));
  addGroups(groups, marked.runs, (run) => marked.partial.has(run.id));
  return {
    overdue: overdue.items.map(summariseSchedule),
    failing: failing.map(summariseSchedule),
    runs: [...groups.values()],
    stranded: stranded.jobs.slice(0, LISTED),
    more: [overdue, failed, missed].some((page) => page.next !== null),
    unlisted: overdue.next !== null || hidden.length > 3 * LISTED || marked.more || stranded.jobs.length > LISTED,
  };
}
