import { internalsOf } from '@kaal/core/internal';
import { groupFailures, queueStates, problems as readProblems } from '@kaal/host/internal';
import { withRunCount } from '../output/progress';
import { counted, formatTime, print, table } from '../output/text';
import { type ProjectOptions, withProject } from '../project/open';
import { howFar, type SelectionOptions, selectionOf } from './selection';

const LONG_WAIT = 5 * 60_000;

export function problems(options: ProjectOptions): Promise<void> {
  return withProject(options, async (kaal) => {
    const [found, queues, nodes] = await Promise.all([readProblems(kaal), queueStates(kaal), kaal.nodes.list()]);
    const now = await internalsOf(kaal).now();
    const stuck = queues.filter(
      ({ unworked, paused, oldestWaitingAt: at }) => at && (unworked || paused || now - +at >= LONG_WAIT),
    );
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
      ...stuck.map(({ queue, paused, unworked, waiting, oldestWaitingAt }) => [
        paused ? 'paused' : unworked ? 'unworked' : 'behind',
        `queue ${queue}`,
        waiting,
        unworked && !paused
          ? 'No live node works it.'
          : oldestWaitingAt && `Waiting since ${formatTime(oldestWaitingAt)}.`,
      ]),
    ];
    const lines =
      rows.length > 0 ? table([['STATE', 'OF', 'RUNS', 'NOTE'], ...rows]) : ['Nothing is failing, missed or overdue.'];
    const notes = [
      ...(found.runs.some(({ more }) => more) ? ["A + marks a lower bound. 'kaal failures' counts further."] : []),
      ...(found.unlisted ? ['There are more than these.'] : []),
      ...(nodes.length === 0 ? ['No node is alive. Nothing fires or runs until one starts or a tick comes.'] : []),
    ];
    print(
      options,
      { ...found, queues: stuck, nodes: nodes.length },
      notes.length > 0 ? [...lines, '', ...notes] : lines,
    );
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
