import type { Kaal, Schedule } from '@kaal/core';
import { comingTimes, internalsOf } from '@kaal/core/internal';
import type { Activity, Lane, Timeline } from '@kaal/dashboard';
import { DECLARED_READ } from '../../operate/problems';
import { isFailing, marks, readEach } from '../../operate/summaries';

const HOUR = 3_600_000;
const LANES = 12;
const MARKS = 60;

export async function activity(kaal: Kaal, hours: number): Promise<Activity> {
  const internals = internalsOf(kaal);
  const [now, minutes] = await Promise.all([internals.now(), internals.activity()]);
  const items = minutes.filter(({ at }) => at >= now - hours * HOUR).map((one) => ({ ...one, at: new Date(one.at) }));
  return { from: new Date(now - hours * HOUR), to: new Date(now), items };
}

async function lane(kaal: Kaal, schedule: Schedule, since: Date, now: Date, to: Date): Promise<Lane> {
  const { key, description, state } = schedule;
  const { runs, more } = await marks(kaal, { key, since }, MARKS);
  const cutAt = more ? runs.at(-1)?.fireTime : undefined;
  // Where a frequent schedule has too many runs to draw, those that went wrong are still drawn.
  const earlier =
    cutAt && (await marks(kaal, { key, since, until: cutAt, state: ['failed', 'lost', 'missed'] }, MARKS));
  const times = state === 'active' ? comingTimes(schedule, now, MARKS + 1).filter((time) => time <= to) : [];
  return {
    key,
    description,
    state,
    runs: [...runs, ...(earlier?.runs ?? [])],
    moreBefore: cutAt ?? null,
    coming: times.slice(0, MARKS),
    moreComing: times.length > MARKS,
  };
}

/** Schedules in trouble come first, then declared ones, then runtime ones. */
export async function timeline(kaal: Kaal, hours: number): Promise<Timeline> {
  const [time, ...pages] = await Promise.all([
    internalsOf(kaal).now(),
    kaal.schedules.list({ overdue: true, limit: LANES }),
    kaal.schedules.list({ source: 'declared', limit: DECLARED_READ }),
    kaal.schedules.list({ source: 'runtime', limit: LANES + 1 }),
  ]);
  const trouble = (schedule: Schedule): number => Number(schedule.overdue || isFailing(schedule));
  const found = new Map(pages.flatMap((page) => page.items).map((schedule) => [schedule.key, schedule]));
  const shown = [...found.values()].sort((a, b) => trouble(b) - trouble(a)).slice(0, LANES);
  const [from, now, to] = [new Date(time - hours * HOUR), new Date(time), new Date(time + (hours * HOUR) / 2)];
  const lanes = await readEach(shown, (schedule) => lane(kaal, schedule, from, now, to));
  return { from, now, to, lanes, more: found.size > LANES };
}
