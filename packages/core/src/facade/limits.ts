import { type Duration, formatDuration } from '../basics/duration';
import { KaalError } from '../basics/errors';
import { identifier } from '../basics/options/checks';
import { didYouMean } from '../basics/options/nearest';
import { type Check, invalid, readOptions } from '../basics/options/read-options';
import { show } from '../basics/show';
import { SIZE_CHECKS } from '../model/jobs/flow-options';
import { familyOf, type LimitOption, limitId, sizeOf } from '../model/jobs/limits';
import type { PublishedTerms } from '../model/jobs/version';
import type { Instance } from '../node/instance';
import { needExtension } from './run-changes';

export type LimitSize = { limit: number } | { rate: number; interval: Duration };

/** A size that was set in place of the declared one. `key` is `null` when it is for all keys. */
export type LimitOverride = { name: string; key: string | null } & LimitSize;

export interface Limits {
  /**
   * Overrides the `concurrency` or `rateLimit` of a group or a job, for all keys or for one. It outlasts deploys, and
   * applies to runs that are already waiting.
   *
   * @example
   * await kaal.limits.set('smtp', { rate: 2, interval: '1s' });
   */
  set(name: string, size: LimitSize, options?: { key?: string | number }): Promise<void>;
  /** Removes what `set` stored for this name and key. Resolves to whether there was anything. */
  clear(name: string, options?: { key?: string | number }): Promise<boolean>;
  /** The overrides, by name and key. */
  list(): Promise<LimitOverride[]>;
}

const key: Check<string> = (value, name) => {
  if ((typeof value === 'string' && value.length <= 500) || Number.isFinite(value)) return String(value);
  throw invalid(name, value, 'a number, or a string of up to 500 characters');
};

/** The jobs that have the limit which this name stands for. */
function jobsUnder(known: readonly PublishedTerms[], name: string, option: LimitOption): PublishedTerms[] {
  const grouped = known.filter(({ terms }) => terms[option]?.group === name);
  if (grouped.length > 0) return grouped;
  const job = known.find(({ terms }) => terms.name === name);
  const limit = job?.terms[option];
  if (job && limit && limit.group === undefined) return [job];
  const names = known.flatMap(({ terms }) => (terms[option] ? [terms[option].group ?? terms.name] : []));
  const hint = limit
    ? ` That job shares the limit of the group ${show(limit.group)}: set that.`
    : didYouMean(name, names);
  throw new KaalError('NOT_FOUND', `No group or job ${show(name)} declares a ${option} of its own.${hint}`);
}

export function limitsApi(instance: Instance): Limits {
  const stored = async (): Promise<[id: string, override: LimitOverride][]> => {
    await needExtension(instance, 'kaal.limits');
    return Array.from(await instance.connection.store.sizes(), ([id, { label }]) => [id, JSON.parse(label)]);
  };
  return {
    async set(name, given, options) {
      const owner = `limits.set(${show(identifier(name, 'The name for limits.set()'))})`;
      const { limit, rate, interval } = readOptions(given ?? null, SIZE_CHECKS, owner);
      const only = readOptions(options, { key }, owner).key;
      const rated =
        rate !== undefined && interval !== undefined && limit === undefined ? { rate, interval } : undefined;
      const size = limit !== undefined && (rate ?? interval) === undefined ? { limit } : rated;
      if (!size) throw new KaalError('INVALID_OPTION', `Give either limit, or rate and interval, for ${owner}.`);
      const option = rated ? 'rateLimit' : 'concurrency';
      await needExtension(instance, 'kaal.limits');
      await instance.terms.read();
      const jobs = jobsUnder([...instance.terms.known().values()], name, option);
      if (only !== undefined && !jobs.some(({ keyed }) => keyed.includes(option))) {
        throw new KaalError('INVALID_OPTION', `key for ${owner}: its ${option} has no key function, so give no key.`);
      }
      const { terms } = jobs[0] as PublishedTerms;
      const label = JSON.stringify({
        name,
        key: only ?? null,
        ...size,
        interval: rated && formatDuration(rated.interval),
      });
      const id = only === undefined ? familyOf(terms, option) : limitId(terms, option, only);
      await instance.connection.store.resize(id, { ...sizeOf(size), label });
      instance.notify('runs');
    },
    async clear(name, options) {
      identifier(name, 'The name for limits.clear()');
      const only = readOptions(options, { key }, `limits.clear(${show(name)})`).key ?? null;
      const found = (await stored()).filter(([, override]) => override.name === name && override.key === only);
      for (const [id] of found) await instance.connection.store.resize(id, null);
      instance.notify('runs');
      return found.length > 0;
    },
    async list() {
      const place = (one: LimitOverride): string => `${one.name}\0${one.key ?? ''}\0${'rate' in one}`;
      return (await stored()).map(([, override]) => override).sort((a, b) => (place(a) < place(b) ? -1 : 1));
    },
  };
}
