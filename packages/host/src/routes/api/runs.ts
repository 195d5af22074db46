import { KaalError, type RunFilter } from '@kaal/core';
import { isRecord, show } from '@kaal/core/internal';
import { audited, type Change, changeRuns, countRuns, findRuns, groupFailures } from '../../operate';
import { summariseRun } from '../../operate/summaries';
import { allowOnly, badInput, type Fields, requiredText } from '../input';
import type { ApiRouteName } from '../table';
import { type Call, type Endpoint, flagOf } from './endpoint';

const OWNERS = ['key', 'job', 'queue', 'node', 'parentId', 'since', 'until'];
const FAILURES = [...OWNERS, 'search', 'in', 'group'];
const SELECTION = [...FAILURES, 'state'];

async function listRuns({ kaal }: Call, query: Fields): Promise<unknown> {
  const page = await findRuns(kaal, query);
  return { ...page, items: page.items.map(summariseRun) };
}

async function getRun({ kaal, id }: Call): Promise<unknown> {
  const run = await kaal.runs.get(id);
  if (!run) throw new KaalError('NOT_FOUND', `There is no run ${show(id)}.`);
  return run;
}

function filterOf({ filter }: Fields, names: readonly string[]): RunFilter {
  // A forgotten body must not read as the filter that matches everything.
  if (!isRecord(filter)) throw badInput(`filter: expected an object, but got ${show(filter)}.`);
  allowOnly(filter, names);
  return filter;
}

const changeOne = (change: Change): Endpoint => [
  [],
  async ({ kaal, id, by }) => ({
    changed: await audited(kaal, by, { action: `runs.${change}`, target: { id } }, () => kaal.runs[change](id)),
  }),
];

const changeMany = (change: Change): Endpoint => [
  ['filter', 'dryRun', 'newest'],
  async ({ kaal, by }, fields) => {
    const filter = filterOf(fields, SELECTION);
    const options = { newest: fields.newest === undefined ? undefined : requiredText(fields, 'newest') };
    if (flagOf(fields, 'dryRun')) return countRuns(kaal, change, filter, options);
    const entry = { action: `runs.${change}`, target: filter };
    return {
      changed: await audited(kaal, by, entry, (begin) => changeRuns(kaal, change, filter, { ...options, begin })),
    };
  },
];

async function reschedule({ kaal, id, by }: Call, fields: Fields): Promise<unknown> {
  const { filter: _, ...when } = fields;
  const target = id || filterOf(fields, OWNERS);
  const entry = { action: 'runs.reschedule', target: { ...(typeof target === 'string' ? { id } : target), ...when } };
  return { changed: await audited(kaal, by, entry, () => kaal.runs.reschedule(target, when)) };
}

async function signal({ kaal, id, by }: Call, fields: Fields): Promise<unknown> {
  const name = requiredText(fields, 'name');
  await audited(kaal, by, { action: 'runs.signal', target: { id, name } }, () =>
    kaal.runs.signal(id, name, fields.data),
  );
  return { id, name };
}

export const RUN_ENDPOINTS: Record<Extract<ApiRouteName, `${string}api/${'runs' | 'failures'}${string}`>, Endpoint> = {
  'GET api/runs': [[...SELECTION, 'scan', 'limit', 'after'], listRuns],
  'GET api/runs/:id': [[], getRun],
  'GET api/failures': [[...FAILURES, 'scan'], ({ kaal }, query) => groupFailures(kaal, query)],
  'POST api/runs/retry': changeMany('retry'),
  'POST api/runs/cancel': changeMany('cancel'),
  'POST api/runs/discard': changeMany('discard'),
  'POST api/runs/reschedule': [['filter', 'at', 'delay'], reschedule],
  'POST api/runs/:id/retry': changeOne('retry'),
  'POST api/runs/:id/cancel': changeOne('cancel'),
  'POST api/runs/:id/discard': changeOne('discard'),
  'POST api/runs/:id/reschedule': [['at', 'delay'], reschedule],
  'POST api/runs/:id/signal': [['name', 'data'], signal],
};
