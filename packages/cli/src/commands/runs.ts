import { KaalError, type Run } from '@kaal/core';
import { show } from '@kaal/core/internal';
import { findRuns } from '@kaal/host/internal';
import { withRunCount } from '../output/progress';
import { runDetails } from '../output/run-details';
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

export function runs(id: string | undefined, options: RunsOptions): Promise<void> {
  return withProject(options, async (kaal) => {
    if (id !== undefined) {
      const run = await kaal.runs.get(id);
      if (!run) throw new KaalError('NOT_FOUND', `There is no run ${show(id)}. For a schedule's runs, use --key.`);
      const gone = run.state === 'running' && !(await kaal.nodes.list()).some((node) => node.id === run.node);
      return print(options, run, runDetails(run, gone));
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
