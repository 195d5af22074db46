import { type Entry, listOf, othersIn, type Reading, recordOf, slug, textOf } from './entries';
import { quote } from './shell';

/** A workflow's steps need GitHub's runners, so its schedules start it there. `file` is the workflow's file name. */
export function readWorkflow(document: unknown, file: string): Reading {
  const workflow = recordOf(document);
  const triggers = recordOf(workflow.on);
  const entries = listOf(triggers.schedule).map((item, index): Entry => {
    const task = recordOf(item);
    return {
      place: `on.schedule[${index}]`,
      name: slug(textOf(workflow.name) || file.replace(/\.\w+$/, '')),
      fields: { cron: task.cron, time_zone: task.timezone ?? 'UTC', command: `gh workflow run -- ${quote(file)}` },
      notes: othersIn(task, ['cron', 'timezone']),
    };
  });
  const notes = [
    "The workflow's steps are not carried over: each command starts the workflow with gh. Set GH_TOKEN and GH_REPO for it.",
    ...('workflow_dispatch' in triggers
      ? []
      : ["Add workflow_dispatch to the workflow's triggers, so that gh can start it."]),
    ...(JSON.stringify(workflow).includes('github.event.schedule')
      ? ['The workflow reads github.event.schedule, which is empty when gh starts it.']
      : []),
  ];
  return { entries, notes };
}
