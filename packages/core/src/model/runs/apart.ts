// Any of the runs that were on a dead node may have killed it. They get one more limit, which starts them apart, so that
// the one which does is soon alone when it does. At first they are only spaced out, as most nodes die of something else.
// After a second death, or before their last attempt, they run one at a time.
import { digest } from '../../basics/ids';
import type { Limit, RunRecord, RunTerms } from './run-record';
import { termsIn } from './transitions';

const [SPACED, SINGLE] = ['apart-s-', 'apart-1-'];
const WIDEST_SPACE = 250;
const WHOLE_SPREAD = 2_000;

export const isApart = ({ id }: Limit): boolean => id.startsWith(SPACED) || id.startsWith(SINGLE);

/** The run's terms without that limit, if it has one. */
export function reunited(run: RunRecord): RunTerms | undefined {
  if (!run.limits.some(isApart)) return undefined;
  return { ...termsIn(run), limits: run.limits.filter((limit) => !isApart(limit)) };
}

/** New terms by id, for the runs that were at work on one dead node. `most` is how many limits a run may have. */
export function setApart(runs: readonly RunRecord[], most: number): Map<string, RunTerms> {
  const terms = new Map<string, RunTerms>();
  const earlier = runs.flatMap((run) => run.limits.filter(isApart))[0];
  if (runs.length < 2 && !earlier) return terms;
  const group = earlier?.id.slice(SPACED.length) ?? digest(runs[0]?.node ?? '').slice(SPACED.length);
  const window = Math.ceil(Math.min(WIDEST_SPACE, WHOLE_SPREAD / runs.length));
  for (const run of runs) {
    const others = run.limits.filter((limit) => !isApart(limit));
    const single = others.length < run.limits.length || run.attempt + 1 >= run.maxAttempts;
    const limit = single ? { id: SINGLE + group, max: 1, window: null } : { id: SPACED + group, max: 1, window };
    if (others.length < most) terms.set(run.id, { ...termsIn(run), limits: [...others, limit] });
  }
  return terms;
}
