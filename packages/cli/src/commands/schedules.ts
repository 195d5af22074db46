import type { Kaal } from '@kaal/core';
import { internalsOf } from '@kaal/core/internal';
import { findSchedules } from '@kaal/host/internal';
import { withProgress } from '../output/progress';
import { scheduleTable } from '../output/schedule-table';
import { counted, formatTime, print } from '../output/text';
import { logged } from '../project/actor';
import { type ProjectOptions, withProject } from '../project/open';

interface ListOptions extends ProjectOptions {
  prefix?: string;
  search?: string;
  overdue?: boolean;
  limit: number;
  after?: string;
}

interface BackfillOptions extends ProjectOptions {
  from: Date | string;
  to: Date | string;
  again?: boolean;
  dryRun?: boolean;
}

export function list(options: ListOptions): Promise<void> {
  const { prefix, search, overdue, limit, after } = options;
  return withProject(options, async (kaal) => {
    const page = await findSchedules(kaal, { prefix, search, overdue, limit, after });
    const more = page.next === null ? [] : ['', `There are more: add --after '${page.next}'.`];
    print(options, page, [...scheduleTable(page.items), ...more]);
  });
}

export function trigger(key: string, options: ProjectOptions): Promise<void> {
  const use = async (kaal: Kaal): Promise<void> => {
    const nodes = await kaal.nodes.list();
    const run = await logged(kaal, 'schedules.trigger', { key }, () => kaal.schedules.trigger(key));
    const idle = nodes.length === 0 ? ["No node is alive, so it waits for 'kaal start' or 'kaal tick'."] : [];
    print(options, run, [`Triggered '${key}': run ${run.id} is ${run.state}.`, ...(run.reason ? [run.reason] : idle)]);
  };
  return withProject(options, use, 'writes');
}

export function backfill(key: string, options: BackfillOptions): Promise<void> {
  const { from, to, again, dryRun } = options;
  const range = { from, to, again };
  const use = async (kaal: Kaal): Promise<void> => {
    if (dryRun) {
      const matched = (await internalsOf(kaal).operator.backfillTimes(key, range)).length;
      return print(options, { matched }, [`This would add ${counted(matched, 'run')} of '${key}'.`]);
    }
    const add = () => logged(kaal, 'schedules.backfill', { key, ...range }, () => kaal.schedules.backfill(key, range));
    const added = (await withProgress(() => `Backfilling '${key}'`, add)).length;
    const why = added === 0 ? ' The range has no past occurrence that is still to be backfilled.' : '';
    print(options, { added }, [`Added ${counted(added, 'run')} of '${key}'.${why}`]);
  };
  return withProject(options, use, dryRun ? 'reads' : 'writes');
}

function changeQueue(change: 'pause' | 'resume', queue: string, options: ProjectOptions): Promise<void> {
  const use = async (kaal: Kaal): Promise<void> => {
    await logged(kaal, `queues.${change}`, { queue }, () => kaal.queues[change](queue));
    const paused = change === 'pause';
    const stats = paused ? (await kaal.queues.stats()).find((one) => one.queue === queue) : undefined;
    const empty = stats && stats.waiting + stats.delayed + stats.running === 0 ? ' It has no runs now.' : '';
    print(options, { queue, paused }, [`${paused ? 'Paused' : 'Resumed'} the queue '${queue}'.${empty}`]);
  };
  return withProject(options, use, 'writes');
}

export function pause(key: string, options: ProjectOptions & { queue?: boolean }): Promise<void> {
  if (options.queue) return changeQueue('pause', key, options);
  return withProject(options, async (kaal) => {
    print(options, await logged(kaal, 'schedules.pause', { key }, () => kaal.schedules.pause(key)), [
      `Paused '${key}'.`,
    ]);
  });
}

export function resume(key: string, options: ProjectOptions & { queue?: boolean }): Promise<void> {
  if (options.queue) return changeQueue('resume', key, options);
  return withProject(options, async (kaal) => {
    const schedule = await logged(kaal, 'schedules.resume', { key }, () => kaal.schedules.resume(key));
    const { nextFireTime, timeZone, state } = schedule;
    const coming = nextFireTime ? `Its next run is at ${formatTime(nextFireTime, timeZone)}.` : `It is ${state}.`;
    print(options, schedule, [`Resumed '${key}'. ${coming}`]);
  });
}
