import { KaalError, type RuntimeScheduleOptions } from '@kaal/core';
import { comingTimes, internalsOf, SCHEDULE_FIELDS, show } from '@kaal/core/internal';
import type { ScheduleDetail } from '@kaal/dashboard';
import { audited, findSchedules } from '../../operate';
import { readEach, recentRuns, summariseRun, summariseSchedule } from '../../operate/summaries';
import { badInput, type Fields, requiredText } from '../input';
import type { ApiRouteName } from '../table';
import { type Call, type Endpoint, flagOf } from './endpoint';

const MOST_WITH_RECENT = 50;
const COMING = 5;
/** Only data: a route can name a job that the app has, and can bring no code, command or URL of its own. */
const OPTIONS = SCHEDULE_FIELDS.filter((name) => name !== 'enqueue' && name !== 'ping');

async function list({ kaal }: Call, fields: Fields): Promise<unknown> {
  const [{ recent: _, ...filter }, recent] = [fields, flagOf(fields, 'recent')];
  if (recent && Number(filter.limit) > MOST_WITH_RECENT) {
    throw badInput(`limit: with recent, it is ${MOST_WITH_RECENT} at most.`);
  }
  const page = await findSchedules(kaal, { ...(recent && { limit: MOST_WITH_RECENT }), ...filter });
  const items = page.items.map(summariseSchedule);
  if (!recent) return { ...page, items };
  return {
    ...page,
    items: await readEach(items, async (one) => ({ ...one, recent: await recentRuns(kaal, one.key) })),
  };
}

async function get({ kaal, edit }: Call, fields: Fields): Promise<ScheduleDetail> {
  const key = requiredText(fields, 'key');
  const schedule = await kaal.schedules.get(key);
  if (!schedule) throw new KaalError('NOT_FOUND', `There is no schedule ${show(key)}.`);
  const internals = internalsOf(kaal);
  const [now, recent] = await Promise.all([internals.now(), recentRuns(kaal, key)]);
  const coming = comingTimes(schedule, new Date(now), schedule.from === 'finish' ? 1 : COMING);
  const editable = edit && schedule.source === 'runtime';
  return { ...schedule, recent, coming, ...(editable && { options: await internals.operator.optionsOf(key) }) };
}

async function backfill({ kaal, by }: Call, fields: Fields): Promise<unknown> {
  const key = requiredText(fields, 'key');
  const again = flagOf(fields, 'again') || undefined;
  const range = { from: requiredText(fields, 'from'), to: requiredText(fields, 'to'), again };
  if (flagOf(fields, 'dryRun')) return { matched: (await internalsOf(kaal).operator.backfillTimes(key, range)).length };
  const entry = { action: 'schedules.backfill', target: { key, ...range } };
  return { added: (await audited(kaal, by, entry, () => kaal.schedules.backfill(key, range))).length };
}

async function put({ kaal, by }: Call, fields: Fields): Promise<unknown> {
  const [{ create: _, ...options }, key] = [fields, requiredText(fields, 'key')];
  if (flagOf(fields, 'create') && (await kaal.schedules.get(key))) {
    throw new KaalError('CONFLICT', `There is a schedule ${show(key)} already.`);
  }
  const timing = options.cron ?? options.every ?? options.when;
  const target = { key, job: options.job, timing: typeof timing === 'string' ? timing : JSON.stringify(timing) };
  const store = () => kaal.schedules.put(options as unknown as RuntimeScheduleOptions);
  return summariseSchedule(await audited(kaal, by, { action: 'schedules.put', target }, store));
}

const byKey = <T>(
  action: string,
  work: (call: Call, key: string) => Promise<T>,
  answer: (result: T) => unknown,
): Endpoint => [
  ['key'],
  async (call, fields) => {
    const key = requiredText(fields, 'key');
    return answer(
      await audited(call.kaal, call.by, { action: `schedules.${action}`, target: { key } }, () => work(call, key)),
    );
  },
];

export const SCHEDULE_ENDPOINTS: Record<Extract<ApiRouteName, `${string}api/schedule${string}`>, Endpoint> = {
  'GET api/schedules': [['prefix', 'search', 'source', 'overdue', 'recent', 'limit', 'after'], list],
  'GET api/schedule': [['key'], get],
  'POST api/schedules/pause': byKey('pause', ({ kaal }, key) => kaal.schedules.pause(key), summariseSchedule),
  'POST api/schedules/resume': byKey('resume', ({ kaal }, key) => kaal.schedules.resume(key), summariseSchedule),
  'POST api/schedules/trigger': byKey('trigger', ({ kaal }, key) => kaal.schedules.trigger(key), summariseRun),
  'POST api/schedules/backfill': [['key', 'from', 'to', 'again', 'dryRun'], backfill],
  'POST api/schedules/preview': [OPTIONS, ({ kaal }, options) => internalsOf(kaal).operator.preview(options, COMING)],
  'POST api/schedules/put': [[...OPTIONS, 'create'], put],
  'POST api/schedules/remove': byKey(
    'remove',
    ({ kaal }, key) => kaal.schedules.remove(key),
    (removed) => ({ removed }),
  ),
};
