import { show } from '@kaal/core/internal';
import { appEngineTiming } from './app-engine-schedule';
import { type Entry, listOf, othersIn, type Reading, recordOf, slug, textOf } from './entries';
import { request } from './shell';

function readTask(item: unknown, index: number): Entry {
  const task = recordOf(item);
  const [path, timing] = [textOf(task.url), appEngineTiming(textOf(task.schedule).slice(0, 1000))];
  const entry = { place: `cron[${index}]`, name: slug(path.replace(/\?.*/s, '')) };
  if (!timing) return { ...entry, fields: `${show(task.schedule)} is not one of App Engine's schedules.` };
  if (!path.startsWith('/')) return { ...entry, fields: "Its url does not start with '/'." };
  const retries = recordOf(task.retry_parameters);
  return {
    ...entry,
    fields: {
      description: task.description,
      ...timing,
      time_zone: task.timezone ?? 'UTC',
      max_attempts: task.retry_parameters ? Number(retries.job_retry_limit ?? 5) + 1 : undefined,
      command: request(path),
    },
    notes: [
      ...othersIn(task, ['url', 'schedule', 'timezone', 'description', 'retry_parameters']),
      ...othersIn(retries, ['job_retry_limit']),
    ],
  };
}

export function readAppEngine(document: unknown): Reading {
  return {
    entries: listOf(recordOf(document).cron).map(readTask),
    notes: [
      'Each command requests its url with curl. Set APP_URL for it.',
      'The requests have no X-Appengine-Cron header, so a handler that checks for it needs another check.',
    ],
  };
}
