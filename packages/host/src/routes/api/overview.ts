import type { Kaal, Schedule } from '@kaal/core';
import { comingTimes, internalsOf } from '@kaal/core/internal';
import type { Activity, Lane, RunMark, Timeline } from '@kaal/dashboard';
import { DECLARED_READ } from '../../operate/problems';
import { isFailing, type Mark, marks, readEach, timeOf } from '../../operate/summaries';

const HOUR = 3_600_000;
const LANES = 12;
const MARKS = 60;

type View = Pick<Timeline, 'from' | 'now' | 'to'> & { trouble: readonly Mark[] };

export async function activity(kaal: Kaal, hours: number): Promise<Activity> {
  const internals = internalsOf(kaal);
  const [now, minutes] = await Promise.all([internals.now(), internals.activity()]);
  const items = minutes.filter(({ at }) => at >= now - hours * HOUR).map((one) => ({ ...one, at: new Date(one.at) }));
  return { from: new Date(now - hours * HOUR), to: new Date(now), items };
}

/** Its runs that went wrong before `cutAt`. They are sought only where the nodes marked some, and not past every success. */
async function wentWrong(kaal: Kaal, { key, job }: Schedule, view: View, cutAt: Date): Promise<RunMark[]> {
  const own = view.trouble.filter((mark) => (mark.key === null ? mark.job === job : mark.key === key));
  const times = own.flatMap(({ first, ids }) => [first, ...ids].map(timeOf));
  const [from, to] = [Math.max(+view.from, Math.min(...times)), Math.min(+cutAt, Math.max(...times) + 1)];
  if (from >= to) return [];
  const range = { since: new Date(from), until: new Date(to) };
  return (await marks(kaal, { key, ...range, state: ['failed', 'lost', 'missed'] }, MARKS)).runs;
}

async function lane(kaal: Kaal, schedule: Schedule, view: View): Promise<Lane> {
  const { from: since, now, to } = view;
  const { key, description, state } = schedule;
  const { runs, more } = await marks(kaal, { key, since }, MARKS);
  const cutAt = more ? runs.at(-1)?.fireTime : undefined;
  // Where a frequent schedule has too many runs to draw, those that went wrong are still drawn.
  const earlier = cutAt ? await wentWrong(kaal, schedule, view, cutAt) : [];
  const times = state === 'active' ? comingTimes(schedule, now, MARKS + 1).filter((time) => time <= to) : [];
  return {
    key,
    description,
    state,
    runs: [...runs, ...earlier],
    moreBefore: cutAt ?? null,
    coming: times.slice(0, MARKS),
    moreComing: times.length > MARKS,
  };
}

/** Schedules in trouble come first, then declared ones, then runtime ones. */
export async function timeline(kaal: Kaal, hours: number): Promise<Timeline> {
  const [time, trouble, ...pages] = await Promise.all([
    internalsOf(kaal).now(),
    internalsOf(kaal).operator.trouble(),
    kaal.schedules.list({ overdue: true, limit: LANES }),
    kaal.schedules.list({ source: 'declared', limit: DECLARED_READ }),
    kaal.schedules.list({ source: 'runtime', limit: LANES + 1 }),
  ]);
  const urgency = (schedule: Schedule): number => Number(schedule.overdue || isFailing(schedule));
  const found = new Map(pages.flatMap((page) => page.items).map((schedule) => [schedule.key, schedule]));
  const shown = [...found.values()].sort((a, b) => urgency(b) - urgency(a)).slice(0, LANES);
  const [from, now, to] = [new Date(time - hours * HOUR), new Date(time), new Date(time + (hours * HOUR) / 2)];
  const lanes = await readEach(shown, (schedule) => lane(kaal, schedule, { from, now, to, trouble }));
  return { from, now, to, lanes, more: found.size > LANES };
}
