import { createHash } from 'node:crypto';
import type { RunRow } from '@kaal/core/internal';

// No name has a control character, and these two sort before every character that one can have.
export const BETWEEN = '\x1f';
export const BEFORE_GATE = '\x1e';

/**
 * A lane holds the due runs of one queue, job and version that either take turns or do not. A claim can then pass over
 * a paused queue, an absent handler or another version in one step into the index. Runs that a limit holds back move
 * to a gate, whose name is their lane's with a suffix.
 */
export interface Lane {
  readonly name: string;
  /** `''` for drafts. */
  readonly queue: string;
  /** `''` for schedules' callbacks. */
  readonly job: string;
  readonly version: string;
  readonly fair: boolean;
}

export function laneOf(run: Pick<RunRow, 'draft' | 'queue' | 'job' | 'version' | 'fair'>): string {
  const order = run.fair === undefined ? 'time' : 'fair';
  return [run.draft ? '' : run.queue, run.job ?? '', run.version ?? '', order].join(BETWEEN);
}

/** The lane that a value of the column names, itself or by one of its gates. Format 1 wrote only a queue, and has none. */
export function readLane(value: string): Lane | undefined {
  const [name = ''] = value.split(BEFORE_GATE);
  const [queue = '', job = '', version = '', order] = name.split(BETWEEN);
  return order === undefined ? undefined : { name, queue, job, version, fair: order === 'fair' };
}

/** Whether the lane alone gives the oldest due run of its queue, for each priority. */
export const listsByTime = ({ queue, fair }: Lane): boolean => queue !== '' && !fair;

/** What sorts after a gate and all the others of its lane. */
export const pastGates = (value: string): string =>
  value.includes(BEFORE_GATE) ? value.slice(0, value.indexOf(BEFORE_GATE)) + BETWEEN : value;

/** The runs of a job that are being revised sort first, and then those that wait, by version. */
export function backlogOf({ job, version, revising }: Pick<RunRow, 'job' | 'version' | 'revising'>): string | null {
  if (job === null) return null;
  return revising ? job + BEFORE_GATE : job + BETWEEN + (version ?? '');
}

export const digest = (text: string): string => createHash('sha256').update(text).digest('base64url').slice(0, 22);

/** The order of the database. */
export const byBytes = (a: string, b: string): number => (a === b ? 0 : Buffer.compare(Buffer.from(a), Buffer.from(b)));
