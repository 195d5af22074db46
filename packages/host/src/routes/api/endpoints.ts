import { type Kaal, KaalError, type RunFilter, type ScheduleFilter } from '@kaal/core';
import { comingTimes, internalsOf, isRecord, show, VERSION } from '@kaal/core/internal';
import type { ApiStatus, ScheduleDetail } from '@kaal/dashboard';
import { allowOnly, badInput, type Fields, queryFields, readFields, requiredText } from '../input';
import type { ApiRouteName } from '../table';
import { activity, problems, timeline } from './overview';
import { readEach, recentRuns, summariseRun, summariseSchedule } from './summaries';

interface Call {
  readonly kaal: Kaal;
  /** The run's id, where the path has one. */
  readonly id: string;
  readonly readOnly: boolean;
  readonly session: boolean;
}

/** The fields that it takes, and what it answers. Core checks the values, so they are passed on as they came. */
type Endpoint = readonly [fields: readonly string[], answer: (call: Call, fields: Fields) => Promise<unknown>];

const MOST_WITH_RECENT = 50;
const COMING = 5;

function hoursOf({ hours = 24 }: Fields): number {
  if (typeof hours === 'number' && hours >= 1 && hours <= 24) return hours;
  throw badInput(`hours: expected a whole number from 1 to 24, but got ${show(hours)}.`);
}

async function status({ kaal, readOnly, session }: Call): Promise<ApiStatus> {
  const internals = internalsOf(kaal);
  return {
    version: VERSION,
    namespace: kaal.namespace,
    backend: kaal.backend.name,
    now: new Date(await internals.now(true)),
    running: kaal.running,
    keepsSuccesses: internals.settings.enableLogDispatchRegistry,
    readOnly,
    session,
  };
}

async function listSchedules({ kaal }: Call, { recent = false, ...filter }: Fields): Promise<unknown> {
  if (typeof recent !== 'boolean') throw badInput(`recent: expected true or false, but got ${show(recent)}.`);
  if (recent && Number(filter.limit) > MOST_WITH_RECENT) {
    throw badInput(`limit: with recent, it is ${MOST_WITH_RECENT} at most.`);
  }
  const page = await kaal.schedules.list({ ...(recent && { limit: MOST_WITH_RECENT }), ...(filter as ScheduleFilter) });
  const items = page.items.map(summariseSchedule);
  if (!recent) return { ...page, items };
  return {
    ...page,
    items: await readEach(items, async (one) => ({ ...one, recent: await recentRuns(kaal, one.key) })),
  };
}

async function getSchedule({ kaal }: Call, fields: Fields): Promise<ScheduleDetail> {
  const key = requiredText(fields, 'key');
  const schedule = await kaal.schedules.get(key);
  if (!schedule) throw new KaalError('NOT_FOUND', `There is no schedule ${show(key)}.`);
  const [now, recent] = await Promise.all([internalsOf(kaal).now(), recentRuns(kaal, key)]);
  return { ...schedule, recent, coming: comingTimes(schedule, new Date(now), schedule.from === 'finish' ? 1 : COMING) };
}

async function listRuns({ kaal }: Call, filter: Fields): Promise<unknown> {
  const page = await kaal.runs.list(filter as RunFilter);
  return { ...page, items: page.items.map(summariseRun) };
}

async function getRun({ kaal, id }: Call): Promise<unknown> {
  const run = await kaal.runs.get(id);
  if (!run) throw new KaalError('NOT_FOUND', `There is no run ${show(id)}.`);
  return run;
}

async function backfill({ kaal }: Call, fields: Fields): Promise<unknown> {
  const range = { from: requiredText(fields, 'from'), to: requiredText(fields, 'to') };
  return { added: (await kaal.schedules.backfill(requiredText(fields, 'key'), range)).length };
}

type RunChange = 'retry' | 'cancel' | 'discard';

const changeRun = (change: RunChange): Endpoint => [
  [],
  async ({ kaal, id }) => ({ changed: await kaal.runs[change](id) }),
];

const changeRuns = (change: RunChange): Endpoint => [
  ['filter'],
  async ({ kaal }, { filter }) => {
    // A forgotten body must not read as the filter that matches everything.
    if (!isRecord(filter)) throw badInput(`filter: expected an object, but got ${show(filter)}.`);
    return { changed: await kaal.runs[change](filter as RunFilter) };
  },
];

const changeSchedule = (change: 'pause' | 'resume'): Endpoint => [
  ['key'],
  async ({ kaal }, fields) => summariseSchedule(await kaal.schedules[change](requiredText(fields, 'key'))),
];

const changeQueue = (change: 'pause' | 'resume'): Endpoint => [
  ['queue'],
  async ({ kaal }, fields) => {
    const queue = requiredText(fields, 'queue');
    await kaal.queues[change](queue);
    return { queue, paused: change === 'pause' };
  },
];

const ENDPOINTS: Record<ApiRouteName, Endpoint> = {
  'GET api/status': [[], status],
  'GET api/problems': [[], ({ kaal }) => problems(kaal)],
  'GET api/activity': [['hours'], ({ kaal }, fields) => activity(kaal, hoursOf(fields))],
  'GET api/timeline': [['hours'], ({ kaal }, fields) => timeline(kaal, hoursOf(fields))],
  'GET api/schedules': [['prefix', 'source', 'overdue', 'recent', 'limit', 'after'], listSchedules],
  'GET api/schedule': [['key'], getSchedule],
  'GET api/runs': [['key', 'job', 'queue', 'node', 'state', 'since', 'until', 'limit', 'after'], listRuns],
  'GET api/runs/:id': [[], getRun],
  'GET api/queues': [[], async ({ kaal }) => ({ items: await kaal.queues.stats() })],
  'GET api/nodes': [[], async ({ kaal }) => ({ items: await kaal.nodes.list() })],
  'POST api/schedules/pause': changeSchedule('pause'),
  'POST api/schedules/resume': changeSchedule('resume'),
  'POST api/schedules/trigger': [
    ['key'],
    async ({ kaal }, fields) => summariseRun(await kaal.schedules.trigger(requiredText(fields, 'key'))),
  ],
  'POST api/schedules/backfill': [['key', 'from', 'to'], backfill],
  'POST api/runs/retry': changeRuns('retry'),
  'POST api/runs/cancel': changeRuns('cancel'),
  'POST api/runs/discard': changeRuns('discard'),
  'POST api/runs/:id/retry': changeRun('retry'),
  'POST api/runs/:id/cancel': changeRun('cancel'),
  'POST api/runs/:id/discard': changeRun('discard'),
  'POST api/queues/pause': changeQueue('pause'),
  'POST api/queues/resume': changeQueue('resume'),
};

export async function callApi(name: ApiRouteName, request: Request, call: Call): Promise<unknown> {
  const [names, answer] = ENDPOINTS[name];
  const { searchParams } = new URL(request.url);
  const posted = request.method === 'POST';
  if (posted && searchParams.size > 0) throw badInput('A change takes its fields in a JSON body, not in the URL.');
  const fields = posted ? await readFields(request) : queryFields(searchParams);
  allowOnly(fields, names);
  return answer(call, fields);
}
