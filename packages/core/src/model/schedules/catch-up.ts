import { formatDuration } from '../../basics/duration';
import type { Recurrence } from '../../timing';
import type { Definition } from './definition';
import { latest } from './recurrence';

/** Occurrences in a row that did not run. */
export interface Gap {
  readonly state: 'missed' | 'skipped';
  readonly first: number;
  readonly last: number;
  readonly count: number;
  readonly reason: string;
}

/** What becomes of the occurrences that are due. */
export interface Plan {
  /** Oldest first. */
  readonly fire: readonly number[];
  readonly gap: Gap | null;
  readonly cursor: number;
  readonly nextAt: number | null;
}

export interface CatchUpPolicy {
  readonly catchUp: 'all' | 'latest' | 'none';
  /** How late an occurrence may still fire. */
  readonly lookback: number;
  /** Occurrences before this were missed while no node ran, and recovery is off. */
  readonly notBefore: number;
}

const MOST_CAUGHT_UP = 1_000;
/** However short the lookback, an occurrence this late is on time. */
const ON_TIME = 1_000;

export const LATE = 'No node fired it within the lookback';

export function policyOf(
  definition: Definition,
  settings: { readonly windowLookback: number; readonly tickInterval: number },
  notBefore = 0,
): CatchUpPolicy {
  const { windowLookback, tickInterval } = settings;
  const { catchUp = 'all' } = definition;
  // Another node's change can take a tick to be seen, so that much lateness is not catching up.
  const { lookback = catchUp === 'none' ? Math.min(windowLookback, tickInterval) : windowLookback } = definition;
  const window = lookback === 'forever' ? Number.POSITIVE_INFINITY : lookback;
  return {
    catchUp: definition.from === 'finish' && catchUp === 'all' ? 'latest' : catchUp,
    lookback: Math.max(ON_TIME, window),
    notBefore,
  };
}

/** All the occurrences in (after, until] as one gap, or `null` if there is none. */
export function gapOf(
  recurrence: Recurrence,
  after: number,
  until: number,
  state: Gap['state'],
  reason: (last: number) => string,
): Gap | null {
  const first = recurrence.next(after);
  if (first === null || first > until) return null;
  const [last = first] = latest(recurrence, after, until, 1);
  return { state, first, last, count: recurrence.count(after, until), reason: reason(last) };
}

/** Accounts for every occurrence in (cursor, now]: each either fires or is in the gap. */
export function planCatchUp(recurrence: Recurrence, cursor: number, now: number, policy: CatchUpPolicy): Plan {
  const oldest = Math.max(now - policy.lookback, policy.notBefore);
  const fire = latest(recurrence, Math.max(cursor, oldest - 1), now, policy.catchUp === 'all' ? MOST_CAUGHT_UP : 1);
  const gap = gapOf(recurrence, cursor, (fire[0] ?? now + 1) - 1, 'missed', (last) => whyMissed(last, now, policy));
  const accounted = fire.at(-1) ?? gap?.last ?? cursor;
  return { fire, gap, cursor: accounted, nextAt: recurrence.next(accounted) };
}

function whyMissed(time: number, now: number, { catchUp, lookback, notBefore }: CatchUpPolicy): string {
  if (catchUp === 'none') return "It was not fired on time, and catchUp is 'none'.";
  if (time < now - lookback) return `${LATE} of ${formatDuration(lookback)}.`;
  if (time < notBefore) return 'It fell due before the node started, and enableDispatchRecovery is false.';
  return catchUp === 'latest'
    ? "A later occurrence was due as well, and catchUp is 'latest'."
    : `Only the newest ${MOST_CAUGHT_UP.toLocaleString('en')} overdue occurrences are caught up.`;
}
