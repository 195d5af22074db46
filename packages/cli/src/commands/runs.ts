import { KaalError, type Run, type RunDetail } from '@kaal/core';
import { show } from '@kaal/core/internal';
import { findRuns } from '@kaal/host/internal';
import { withRunCount } from '../output/progress';
import { formatTime, print, table } from '../output/text';
import { type ProjectOptions, withProject } from '../project/open';
import { howFar, type SelectionOptions, selectionOf } from './selection';

type RunsOptions = ProjectOptions & SelectionOptions & { limit: number; scan?: number; after?: string };

const LONGEST_NOTE = 100;

function row(run: Run): (string | null)[] {
  const note = run.reason ?? run.errors.at(-1)?.message ?? '';
  return [
    run.id,
    run.key ?? run.job,
    run.count > 1 ? `${run.state} ×${run.count}` : run.state,
    formatTime(run.fireTime),
    `${run.attempt}/${run.maxAttempts}`,
    run.node,
    note.length > LONGEST_NOTE ? `${note.slice(0, LONGEST_NOTE)}…` : note,
  ];
}

function details(run: RunDetail): string[] {
  const { waitingFor, progress, parentId, result } = run;
  const amount = [progress?.done, progress?.total].filter((part) => part !== undefined).join(' of ');
  return table([
    ['Run', run.id],
    ['Schedule', run.key],
    ['Job', run.job],
    ['State', run.reason ? `${run.state}: ${run.reason}` : run.state],
    ...(waitingFor ? [['Waiting for', waitingFor === 'time' ? formatTime(run.runAt) : waitingFor]] : []),
    ...(progress ? [['Progress', `${amount} ${progress.message ?? ''}`.trim()]] : []),
    ...(parentId ? [['Parent', parentId]] : []),
    ['Queue', run.queue],
    ['Fire time', formatTime(run.fireTime)],
    ['Started', run.startedAt && formatTime(run.startedAt)],
    ['Finished', run.finishedAt && formatTime(run.finishedAt)],
    ['Node', run.node],
    ['Attempt', `${run.attempt} of ${run.maxAttempts}`],
    ['Payload', JSON.stringify(run.payload) ?? null],
    ...(result === null ? [] : [['Result', JSON.stringify(result)]]),
    ...run.steps.map(({ name, kind, endedAt }) => [
      'Step',
      `${name} (${kind}): ${endedAt ? `ended at ${formatTime(endedAt)}` : 'not ended'}`,
    ]),
    ...run.logs.map(({ at, level, message }) => ['Log', `${formatTime(at)} ${level} ${message}`]),
    ...run.errors.map((error) => ['Error', error.message]),
  ]);
}

export function runs(id: string | undefined, options: RunsOptions): Promise<void> {
  return withProject(options, async (kaal) => {
    if (id !== undefined) {
      const run = await kaal.runs.get(id);
      if (!run) throw new KaalError('NOT_FOUND', `There is no run ${show(id)}. For a schedule's runs, use --key.`);
      return print(options, run, details(run));
    }
    const { limit, after, scan } = options;
    const query = { ...selectionOf(options), limit, after, scan };
    const page = await withRunCount('Searching', (onProgress) => findRuns(kaal, { ...query, onProgress }));
    const head = ['RUN', 'OF', 'STATE', 'FIRE TIME', 'ATTEMPT', 'NODE', 'NOTE'];
    const lines = page.items.length > 0 ? table([head, ...page.items.map(row)]) : ['No runs.'];
    if (page.looked) lines.push('', howFar(page.looked, 'run'));
    print(options, page, page.next === null ? lines : [...lines, '', `There are more: add --after ${page.next}.`]);
  });
}
