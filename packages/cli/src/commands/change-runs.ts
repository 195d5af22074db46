import type { Duration } from '@kaal/core';
import { type Change, changeRuns, countRuns } from '@kaal/host/internal';
import type { Command } from 'commander';
import { withRunCount } from '../output/progress';
import { counted, formatTime, print } from '../output/text';
import { logged } from '../project/actor';
import { type ProjectOptions, withProject } from '../project/open';
import { type SelectionOptions, selectionOf } from './selection';

type ChangeOptions = ProjectOptions & SelectionOptions & { all?: boolean; dryRun?: boolean };

const WORDS = {
  retry: ['Retrying', 'Retried'],
  cancel: ['Cancelling', 'Cancelled'],
  discard: ['Discarding', 'Discarded'],
} as const;

const NONE = "None matched in a state that allows it. 'kaal runs' takes the same filter.";

export function change(name: Change, id: string | undefined, options: ChangeOptions, command: Command): Promise<void> {
  const selection = selectionOf(options);
  // --in alone narrows nothing.
  const filtered = Object.keys(selection).some((field) => field !== 'in');
  if (id !== undefined && (filtered || options.all || options.dryRun)) {
    command.error('error: an id cannot go with a filter, --all or --dry-run');
  }
  if (id === undefined && !filtered && !options.all)
    command.error("error: give a run's id, a filter such as --job, or --all");
  const [doing, done] = WORDS[name];
  return withProject(options, async (kaal) => {
    if (options.dryRun) {
      const count = await withRunCount('Counting', (onProgress) => countRuns(kaal, name, selection, { onProgress }));
      return print(options, count, [
        `This would ${name} ${counted(count.matched, 'run')}${count.more ? ' or more' : ''}.`,
      ]);
    }
    const changed = await logged(kaal, `runs.${name}`, id === undefined ? selection : { id }, (begin) =>
      id === undefined
        ? withRunCount(doing, (onProgress) => changeRuns(kaal, name, selection, { begin, onProgress }))
        : kaal.runs[name](id),
    );
    print(options, { changed }, [`${done} ${counted(changed, 'run')}.`, ...(changed === 0 ? [NONE] : [])]);
  });
}

export function reschedule(id: string, options: ProjectOptions & { at?: Date; delay?: Duration }): Promise<void> {
  const { at, delay } = options;
  return withProject(options, async (kaal) => {
    const changed = await logged(kaal, 'runs.reschedule', { id, at, delay }, () =>
      kaal.runs.reschedule(id, { at, delay }),
    );
    const waits = (await kaal.runs.get(id))?.steps.filter(({ kind, endedAt }) => kind !== 'step' && !endedAt) ?? [];
    print(options, { changed }, [
      `Run ${id} is due ${at ? `at ${formatTime(at)}` : delay ? `in ${delay}` : 'now'}.`,
      ...waits.map(({ name, kind }) => `That does not end its wait '${name}' (${kind}).`),
    ]);
  });
}

export function signal(
  id: string,
  name: string,
  options: ProjectOptions & { data?: { value: unknown } },
): Promise<void> {
  return withProject(options, async (kaal) => {
    await logged(kaal, 'runs.signal', { id, name }, () => kaal.runs.signal(id, name, options.data?.value));
    print(options, { id, name }, [`Sent '${name}' to run ${id}.`]);
  });
}
