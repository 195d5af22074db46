import type { Claim, Claimed, Fired, Firing, Lease, NewRun, Outcome, RunState, RunWrite } from '@kaal/core/backend';
import type { Session } from '../query/session';

/** Whole calls in one statement. Each resolves to `undefined`, having changed nothing, for a case it does not cover. */
export interface Shortcuts {
  fire(db: Session, firings: readonly Firing[], lease: Lease): Promise<Fired | undefined>;
  enqueue(db: Session, runs: readonly NewRun[]): Promise<Map<string, string> | undefined>;
  claim(db: Session, claim: Claim): Promise<Claimed | undefined>;
  record(db: Session, writes: readonly RunWrite[]): Promise<Set<string> | undefined>;
  /** It may take only some of the outcomes, if they have no bearing on those that are `left`. */
  settle(
    db: Session,
    outcomes: readonly Outcome[],
  ): Promise<{ states: Map<string, RunState>; left: readonly Outcome[] }>;
}
