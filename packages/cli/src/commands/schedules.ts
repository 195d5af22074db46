import { scheduleTable } from '../output/schedule-table';
import { formatTime, print } from '../output/text';
import { type ProjectOptions, withProject } from '../project/open';

interface ListOptions extends ProjectOptions {
  prefix?: string;
  overdue?: boolean;
  limit: number;
  after?: string;
}

export function list(options: ListOptions): Promise<void> {
  const { prefix, overdue, limit, after } = options;
  return withProject(options, async (kaal) => {
    const page = await kaal.schedules.list({ prefix, overdue, limit, after });
    const more = page.next === null ? [] : ['', `There are more: add --after '${page.next}'.`];
    print(options, page, [...scheduleTable(page.items), ...more]);
  });
}

export function trigger(key: string, options: ProjectOptions): Promise<void> {
  return withProject(options, async (kaal) => {
    const nodes = await kaal.nodes.list();
    const run = await kaal.schedules.trigger(key);
    const idle = nodes.length === 0 ? ["No node is alive, so it waits for 'kaal start' or 'kaal tick'."] : [];
    print(options, run, [`Triggered '${key}': run ${run.id} is ${run.state}.`, ...(run.reason ? [run.reason] : idle)]);
  });
}

export function pause(key: string, options: ProjectOptions): Promise<void> {
  return withProject(options, async (kaal) => print(options, await kaal.schedules.pause(key), [`Paused '${key}'.`]));
}

export function resume(key: string, options: ProjectOptions): Promise<void> {
  return withProject(options, async (kaal) => {
    const schedule = await kaal.schedules.resume(key);
    const { nextFireTime, timeZone, state } = schedule;
    const coming = nextFireTime ? `Its next run is at ${formatTime(nextFireTime, timeZone)}.` : `It is ${state}.`;
    print(options, schedule, [`Resumed '${key}'. ${coming}`]);
  });
}
