import { internalsOf } from '@kaal/core/internal';
import { groupFailures, queueStates, problems as readProblems } from '@kaal/host/internal';
import { withRunCount } from '../output/progress';
import { counted, formatTime, print, table } from '../output/text';
import { type ProjectOptions, withProject } from '../project/open';
import { howFar, type SelectionOptions, selectionOf } from './selection';

export function problems(options: ProjectOptions): Promise<void> {
  return withProject(options, async (kaal) => {
    const [found, queues] = await Promise.all([readProblems(kaal), queueStates(kaal)]);
    const stuck = queues.filter(({ unworked, paused, waiting }) => waiting > 0 && (unworked || paused));
    const rows = [
      ...found.overdue.map(({ key, expectSuccessWithin }) => [
        'overdue',
        key,
        null,
        `No success within ${expectSuccessWithin}.`,
      ]),
      ...found.failing.map(({ key, lastRun }) => [
        lastRun?.state ?? null,
        key,
        null,
        `Its last run was ${lastRun?.id}.`,
      ]),
      ...found.runs.map(({ latest: { state, key, job, reason, lastError }, count, more }) => [
        state,
        key ?? job,
        `${count}${more ? '+' : ''}`,
        reason ?? lastError?.message ?? null,
      ]),
      ...found.stranded.map((job) => [
        'unworked',
        `job ${job}`,
        null,
        'No live node has its handler and works its queue.',
      ]),
      ...stuck.map(({ queue, paused, waiting }) =>
        paused
          ? ['paused', `queue ${queue}`, waiting, null]
          : ['unworked', `queue ${queue}`, waiting, 'No live node works it.'],
      ),
    ];
    const lines =
      rows.length > 0 ? table([['STATE', 'OF', 'RUNS', 'NOTE'], ...rows]) : ['Nothing is failing, missed or overdue.'];
    print(options, { ...found, queues: stuck }, found.unlisted ? [...lines, '', 'There are more than these.'] : lines);
  });
}

export function failures(options: ProjectOptions & SelectionOptions & { scan?: number }): Promise<void> {
  return withProject(options, async (kaal) => {
    const query = { ...selectionOf(options), scan: options.scan };
    const found = await withRunCount('Grouping', (onProgress) => groupFailures(kaal, { ...query, onProgress }));
    const rows = found.items.map(({ id, count, latest, last, error }) => [
      id,
      count,
      latest.job ?? latest.key,
      formatTime(last),
      error,
    ]);
    print(options, found, [
      ...(rows.length > 0 ? [...table([['GROUP', 'RUNS', 'OF', 'LAST', 'ERROR'], ...rows]), ''] : []),
      ...(found.moreGroups > 0 ? [`${counted(found.moreGroups, 'smaller group')} not shown.`] : []),
      howFar(found.looked, 'failed or lost run') + (found.looked.all ? '' : ' --scan looks further.'),
    ]);
  });
}

export function audit(options: ProjectOptions & { limit: number }): Promise<void> {
  return withProject(options, async (kaal) => {
    const items = (await internalsOf(kaal).operator.audit()).slice(0, options.limit);
    const rows = items.map(({ at, actor, via, action, count, target }) => [
      formatTime(at),
      actor,
      via,
      action,
      count ?? 'not finished',
      Object.entries(target)
        .map(([name, value]) => `${name}=${value}`)
        .join(' '),
    ]);
    print(
      options,
      { items },
      rows.length > 0
        ? table([['WHEN', 'WHO', 'VIA', 'WHAT', 'CHANGED', 'TARGET'], ...rows])
        : ['No change is on record.'],
    );
  });
}
