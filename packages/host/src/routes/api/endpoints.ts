import { type AuditEntry, integer, internalsOf, show, VERSION } from '@kaal/core/internal';
import type { ApiStatus } from '@kaal/dashboard';
import { audited, limitSizes, problems, queueStates } from '../../operate';
import { allowOnly, badInput, type Fields, queryFields, readFields, requiredText } from '../input';
import type { ApiRouteName } from '../table';
import { calendar } from './calendar';
import type { Call, Endpoint } from './endpoint';
import { activity, timeline } from './overview';
import { RUN_ENDPOINTS } from './runs';
import { SCHEDULE_ENDPOINTS } from './schedules';

function hoursOf({ hours = 24 }: Fields): number {
  if (typeof hours === 'number' && hours >= 1 && hours <= 24) return hours;
  throw badInput(`hours: expected a whole number from 1 to 24, but got ${show(hours)}.`);
}

async function status({ kaal, readOnly, edit, session }: Call): Promise<ApiStatus> {
  const internals = internalsOf(kaal);
  return {
    version: VERSION,
    namespace: kaal.namespace,
    backend: kaal.backend.name,
    now: new Date(await internals.now(true)),
    running: kaal.running,
    keepsSuccesses: internals.settings.enableLogDispatchRegistry,
    readOnly,
    edit,
    session,
  };
}

async function audit({ kaal }: Call, fields: Fields): Promise<{ items: AuditEntry[]; next: string | null }> {
  const limit = integer(1, 1_000)(fields.limit ?? 100, 'limit');
  const after = fields.after === undefined ? undefined : requiredText(fields, 'after');
  const entries = (await internalsOf(kaal).operator.audit()).filter(({ id }) => after === undefined || id < after);
  return { items: entries.slice(0, limit), next: (entries.length > limit && entries[limit - 1]?.id) || null };
}

const changeQueue = (change: 'pause' | 'resume'): Endpoint => [
  ['queue'],
  async ({ kaal, by }, fields) => {
    const queue = requiredText(fields, 'queue');
    await audited(kaal, by, { action: `queues.${change}`, target: { queue } }, () => kaal.queues[change](queue));
    return { queue, paused: change === 'pause' };
  },
];

const changeLimit = (change: 'set' | 'clear'): Endpoint => [
  ['name', 'key', ...(change === 'set' ? ['limit', 'rate', 'interval'] : [])],
  async ({ kaal, by }, fields) => {
    const { name: _, key, ...size } = fields;
    const [name, scope] = [requiredText(fields, 'name'), key === undefined ? {} : { key: requiredText(fields, 'key') }];
    await audited<unknown>(kaal, by, { action: `limits.${change}`, target: fields }, () =>
      change === 'set'
        ? kaal.limits.set(name, size as Parameters<typeof kaal.limits.set>[1], scope)
        : kaal.limits.clear(name, scope),
    );
    return { items: await kaal.limits.list() };
  },
];

const ENDPOINTS: Record<ApiRouteName, Endpoint> = {
  ...RUN_ENDPOINTS,
  ...SCHEDULE_ENDPOINTS,
  'GET api/status': [[], status],
  'GET api/problems': [[], ({ kaal }) => problems(kaal)],
  'GET api/activity': [['hours'], ({ kaal }, fields) => activity(kaal, hoursOf(fields))],
  'GET api/timeline': [['hours'], ({ kaal }, fields) => timeline(kaal, hoursOf(fields))],
  'GET api/calendar': [['offset'], ({ kaal }, { offset = 0 }) => calendar(kaal, integer(0, 59)(offset, 'offset'))],
  'GET api/queues': [[], async ({ kaal }) => ({ items: await queueStates(kaal) })],
  'GET api/nodes': [[], async ({ kaal }) => ({ items: await kaal.nodes.list() })],
  'GET api/limits': [[], ({ kaal }) => limitSizes(kaal)],
  'GET api/audit': [['limit', 'after'], audit],
  'POST api/queues/pause': changeQueue('pause'),
  'POST api/queues/resume': changeQueue('resume'),
  'POST api/limits/set': changeLimit('set'),
  'POST api/limits/clear': changeLimit('clear'),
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
