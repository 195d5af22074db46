import { digest } from '../../basics/ids';
import type { Limit, RunRecord } from './run-record';

/** Keeps the runs of one schedule from running together. */
export function overlapLimit(key: string): Limit {
  return { id: digest('overlap', key), max: 1, window: null };
}

export function keepsOthersOut({ key, limits }: RunRecord): boolean {
  return key !== null && limits.length > 0 && limits.some(({ id }) => id === overlapLimit(key).id);
}
