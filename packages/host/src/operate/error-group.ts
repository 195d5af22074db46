import { createHash } from 'node:crypto';
import type { Run } from '@kaal/core';

const LONGEST = 200;
/** A word that holds a digit or an `@` is taken for an id, a time, an amount or an address. A status code is kept. */
const VARYING =
  /(\b(?:status|code|http|answered|returned)\b\W{1,3}\d{1,3}\b(?![\w.-]*\w))|[\w.+-]*(?:\d|\w@)[\w.@+-]*(?<!\.)/gi;

/** A run's last error or its reason, with `#` for what differs from one run to the next. */
export function patternOf({ state, reason, errors }: Run): string {
  const error = state === 'lost' ? undefined : errors.at(-1);
  const [line = ''] = (error?.message ?? reason ?? '').trim().slice(0, LONGEST).split('\n');
  const pattern = line.replace(VARYING, (_, status?: string) => status ?? '#');
  return error ? `${error.name}: ${pattern}` : pattern;
}

/** Names the runs of one job, or of one schedule's callback, that ended with one kind of error. */
export function groupOf(run: Run): string {
  const parts = JSON.stringify([run.job, run.job === null && run.key, patternOf(run)]);
  return createHash('sha256').update(parts).digest('hex').slice(0, 12);
}
