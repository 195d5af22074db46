import type { Placing } from '../../../model/runs/extended-record';
import type { Limit, NewRun, RunRecord, RunTerms } from '../../../model/runs/run-record';
import type { Inputs } from '../model-inputs';
import { HOUR, hold, limit, newRun } from '../samples';
import { line, merging } from './steps';

export const NAMES: readonly string[] = ['a', 'A', 'a '];
export const GROUPS: readonly string[] = ['g', 'G'];

const FAMILY = limit('family', 1).id;
const WHOLE: Limit = { ...limit('whole', 3), whole: true };
export const LIMITS: readonly Limit[] = [
  { ...limit('a', 1), family: FAMILY },
  { ...limit('b', 2), family: FAMILY },
  limit('rate', 4, HOUR),
];
export const SIZED: readonly Pick<Limit, 'id' | 'window'>[] = [...LIMITS, WHOLE, { id: FAMILY, window: null }];

export const version = (random: Inputs): string => (random.chance(92) ? 'v1' : 'v2');

export function terms(random: Inputs, job: string | null): RunTerms {
  return { ...random.terms(), limits: [...random.some(LIMITS, 15), ...(job === 'other' ? [WHOLE] : [])] };
}

/** Never `fair`, since the contract does not settle the order of turns. */
export function placing(random: Inputs, job: string | null): Placing {
  const name = `${job}${random.below(2)}`;
  return random.maybe(65, { line: random.chance(55) ? line(name) : merging(name, random.pick([null, HOUR])) });
}

/** The runs of one call have one version, or are all drafts, as those of one node are. */
export function runMaker(random: Inputs): () => NewRun {
  const shared = random.chance(12) ? null : version(random);
  return () => {
    const job = random.chance(70) ? 'job' : 'other';
    const run = newRun({ id: random.id(), job, payload: `${random.below(99)}`, runAt: random.time() });
    if (shared === null) return { ...run, draft: true };
    const place = placing(random, job);
    const unique = random.maybe(place.line?.merge ? 0 : 10, { hold: hold('a') });
    return { ...run, ...terms(random, job), version: shared, ...place, ...unique };
  };
}

/**
 * Those of the runs whose changes give one result in any order and at any times: no parent beside its child, and the
 * children of one parent at most.
 */
export function unrelated(runs: readonly RunRecord[]): RunRecord[] {
  const parent = runs.find((run) => run.parent !== undefined)?.parent;
  return runs.filter((run) => run.id !== parent && (run.parent ?? parent) === parent);
}
