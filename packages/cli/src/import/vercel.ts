import { type Entry, listOf, othersIn, type Reading, recordOf, slug, textOf } from './entries';
import { request } from './shell';

/** The header goes through standard input, since other users of a machine can see a command line. */
const SECRET = `printf 'Authorization: Bearer %s' "$CRON_SECRET" | `;

export function readVercel(document: unknown): Reading {
  const entries = listOf(recordOf(document).crons).map((item, index): Entry => {
    const task = recordOf(item);
    const path = textOf(task.path);
    return {
      place: `crons[${index}]`,
      name: slug(path.replace(/\?.*/s, '')),
      fields: path.startsWith('/')
        ? { cron: task.schedule, time_zone: 'UTC', command: SECRET + request(path, '--header @-') }
        : "Its path does not start with '/'.",
      notes: othersIn(task, ['path', 'schedule']),
    };
  });
  return { entries, notes: ['Each command requests its path with curl. Set APP_URL and CRON_SECRET for it.'] };
}
