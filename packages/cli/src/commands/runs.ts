import { KaalError, type Run, type RunFilter } from '@kaal/core';
import { show } from '@kaal/core/internal';
import { formatTime, print, table } from '../output/text';
import { type ProjectOptions, withProject } from '../project/open';

type RunsOptions = ProjectOptions & RunFilter & { limit: number; after?: string };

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

function details(run: Run): string[] {
  return table([
    ['Run', run.id],
    ['Schedule', run.key],
    ['Job', run.job],
    ['State', run.reason ? `${run.state}: ${run.reason}` : run.state],
    ['Queue', run.queue],
    ['Fire time', formatTime(run.fireTime)],
    ['Started', run.startedAt && formatTime(run.startedAt)],
    ['Finished', run.finishedAt && formatTime(run.finishedAt)],
    ['Node', run.node],
    ['Attempt', `${run.attempt} of ${run.maxAttempts}`],
    ['Payload', JSON.stringify(run.payload) ?? null],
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
    const { key, job, queue, node, state, since, until, limit, after } = options;
    const page = await kaal.runs.list({ key, job, queue, node, state, since, until, limit, after });
    const head = ['RUN', 'OF', 'STATE', 'FIRE TIME', 'ATTEMPT', 'NODE', 'NOTE'];
    const lines = page.items.length > 0 ? table([head, ...page.items.map(row)]) : ['No runs.'];
    print(options, page, page.next === null ? lines : [...lines, '', `There are more: add --after ${page.next}.`]);
  });
}
