import { type Kaal, KaalError, type Page, type Run, type RunFilter } from '@kaal/core';
import { show } from '@kaal/core/internal';
import { groupOf } from './error-group';

/** A filter that the backend applies, and tests that are applied to each run that it gives. */
export interface Selection extends RunFilter {
  /** Text to find, in any letter case. */
  search?: string | undefined;
  /** Where to find it. Default: everywhere. */
  in?: keyof typeof PLACES | undefined;
  /** An error group's id. */
  group?: string | undefined;
}

export interface Paging {
  limit?: number | undefined;
  after?: string | null | undefined;
}

const PLACES = {
  name: (run: Run) => [run.id, run.key, run.job, run.uniqueKey],
  error: (run: Run) => [run.reason, ...run.errors.map(({ name, message, code = '' }) => `${name}: ${message} ${code}`)],
  payload: (run: Run) => [JSON.stringify(run.payload)],
};

const LONGEST_SEARCH = 200;
/** A payload may be 1 MiB, so pages are small. */
const PAGE = 250;

const invalid = (name: string, value: unknown, expected: string): KaalError =>
  new KaalError('INVALID_OPTION', `${name}: expected ${expected}, but got ${show(value)}.`);

export function searchText(search: unknown): string {
  if (typeof search === 'string' && search.trim() && search.length <= LONGEST_SEARCH)
    return search.trim().toLowerCase();
  throw invalid('search', search, `1 to ${LONGEST_SEARCH} characters`);
}

/** `test` is absent where the filter says it all. */
export function readSelection(selection: Selection): { filter: RunFilter; test?: (run: Run) => boolean } {
  const { search, in: place, group, ...filter } = selection;
  if (place !== undefined && !Object.hasOwn(PLACES, place)) throw invalid('in', place, "'name', 'error' or 'payload'");
  if (group !== undefined && !(typeof group === 'string' && /^[\da-f]{12}$/.test(group))) {
    throw invalid('group', group, 'the id of a group of failures');
  }
  if (search === undefined && group === undefined) return { filter };
  const text = search === undefined ? '' : searchText(search);
  // A payload is searched as JSON, in which a quote or a backslash within a string is escaped.
  const forms = [text, JSON.stringify(text).slice(1, -1)];
  const has = (value: string | null | undefined): boolean => forms.some((form) => value?.toLowerCase().includes(form));
  const places = place === undefined ? Object.values(PLACES) : [PLACES[place]];
  const test = (run: Run): boolean =>
    (group === undefined || groupOf(run) === group) && (text === '' || places.some((read) => read(run).some(has)));
  return { filter, test };
}

/**
 * The same selection for a reader that stops after so many runs. No backend has an index of ended runs by queue or by node,
 * and each would read past all the others, so those two become tests.
 */
export function readBounded(selection: Selection): ReturnType<typeof readSelection> {
  const read = readSelection(selection);
  const { queue, node, ...filter } = read.filter;
  const unfinished = [filter.state].flat().every((state) => state === 'waiting' || state === 'running');
  if (unfinished || (queue === undefined && node === undefined)) return read;
  const test = (run: Run): boolean =>
    run.queue === (queue ?? run.queue) && run.node === (node ?? run.node) && (read.test?.(run) ?? true);
  return { filter, test };
}

/**
 * `runs.list`. A backend finds a job's failures by reading past those of other jobs. So the job's own newest runs are read
 * first, which is enough if it has no more, or if they are all in such a state.
 */
export async function listRuns(kaal: Kaal, query: RunFilter & Paging): Promise<Page<Run>> {
  const { job, state, limit = 100, ...others } = query;
  if (job === undefined || state === undefined) return kaal.runs.list(query);
  const own = await kaal.runs.list({ job, ...others, limit });
  const items = own.items.filter((run) => [state].flat().includes(run.state));
  // Where none is in such a state, the state may be mistyped, which only the backend's call would say.
  const enough = items.length > 0 && (own.next === null || items.length === own.items.length);
  return enough ? { items, next: own.next } : kaal.runs.list(query);
}

/** The runs of a filter, newest first, `most` at most. `more` says that others follow the page. */
export async function* runPages(
  kaal: Kaal,
  filter: RunFilter,
  most: number,
  from?: string,
): AsyncGenerator<{ runs: Run[]; more: boolean }> {
  let after: string | null | undefined = from;
  for (let left = most; left > 0 && after !== null; left -= PAGE) {
    const { items, next } = await listRuns(kaal, { ...filter, after, limit: Math.min(PAGE, left) });
    yield { runs: items, more: next !== null };
    after = next;
  }
}
