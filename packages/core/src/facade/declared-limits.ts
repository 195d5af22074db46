import { formatDuration } from '../basics/duration';
import { familyOf, LIMIT_OPTIONS } from '../model/jobs/limits';
import type { Instance } from '../node/instance';
import type { LimitSize } from './limits';

/** A limit as the deployed code has it. With `keyed`, each key has this size. */
export type DeclaredLimit = { name: string; keyed: boolean } & LimitSize;

/** By the name that `limits.set` takes, so the jobs of a group give one. */
export async function declaredLimits({ connection, settings, terms }: Instance): Promise<DeclaredLimit[]> {
  await connection.now();
  await terms.read(settings.tickInterval);
  const limits = new Map<string, DeclaredLimit>();
  for (const [name, known] of terms.known()) {
    const job = terms.published(name) ?? known.terms;
    for (const option of LIMIT_OPTIONS) {
      const given = job[option];
      if (!given) continue;
      const size =
        'limit' in given ? { limit: given.limit } : { rate: given.rate, interval: formatDuration(given.interval) };
      limits.set(familyOf(job, option), { name: given.group ?? name, keyed: known.keyed.includes(option), ...size });
    }
  }
  return [...limits.values()].sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
}
