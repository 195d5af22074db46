import { KaalError } from '../../basics/errors';
import { digest } from '../../basics/ids';
import { show } from '../../basics/show';
import type { Limit } from '../runs/run-record';
import type { JobTerms } from './version';

export type LimitOption = 'concurrency' | 'rateLimit';
export const LIMIT_OPTIONS: readonly LimitOption[] = ['concurrency', 'rateLimit'];

/** What names a limit of a job. Stored ids are made of it, so it must not change. */
function ownerOf(job: JobTerms, option: LimitOption): string[] {
  const group = job[option]?.group;
  return [option === 'rateLimit' ? 'rate' : option, ...(group === undefined ? [job.name] : ['group', group])];
}

export const limitId = (job: JobTerms, option: LimitOption, key: string): string =>
  digest(...ownerOf(job, option), key);

const families = { concurrency: new WeakMap<JobTerms, string>(), rateLimit: new WeakMap<JobTerms, string>() };

export function familyOf(job: JobTerms, option: LimitOption): string {
  const family = families[option].get(job) ?? digest('family', ...ownerOf(job, option));
  families[option].set(job, family);
  return family;
}

export function sizeOf(size: { limit: number } | { rate: number; interval: number }): Pick<Limit, 'max' | 'window'> {
  if ('limit' in size) return { max: size.limit, window: null };
  // The backend counts claims, and a handler starts a varying moment later. The margin covers that variation.
  return { max: size.rate, window: size.interval + Math.ceil(Math.min(size.interval / 20, 100)) };
}

/** Throws if two jobs give one group different sizes. */
export function checkGroups(jobs: Iterable<JobTerms>): void {
  const first = new Map<string, JobTerms>();
  for (const job of jobs) {
    for (const option of LIMIT_OPTIONS) {
      const limit = job[option];
      if (limit?.group === undefined) continue;
      const other = first.get(familyOf(job, option)) ?? job;
      first.set(familyOf(job, option), other);
      const [mine, theirs] = [sizeOf(limit), sizeOf(other[option] ?? limit)];
      if (mine.max === theirs.max && mine.window === theirs.window) continue;
      const message = `${option} for job ${show(job.name)}: its size differs from that of job ${show(other.name)}, and both are in the group ${show(limit.group)}. Give them the same size.`;
      throw new KaalError('INVALID_OPTION', message);
    }
  }
}
