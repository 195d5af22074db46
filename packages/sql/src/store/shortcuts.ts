import type { Claim, Claimed, Fired, Firing, Lease, NewRun, Outcome, RunState, RunWrite } from '@kaal/core/backend';
import type { Session } from '../query/session';
import { handling } from './handling';

/** Whole calls in one statement. Each resolves to `undefined`, having changed nothing, for a case it does not cover. */
export interface Shortcuts {
  fire(db: Session, firings: readonly Firing[], lease: Lease): Promise<Fired | undefined>;
  enqueue(db: Session, runs: readonly NewRun[]): Promise<Map<string, string> | undefined>;
  claim(db: Session, claim: Claim): Promise<Claimed | undefined>;
  record(db: Session, writes: readonly RunWrite[]): Promise<Set<string> | undefined>;
  settle(db: Session, outcomes: readonly Outcome[]): Promise<Map<string, RunState> | undefined>;
  /**
   * Deletes those of these runs whose success concerns nothing else: they have no schedule, limit, entry, parent or
   * follower. It waits for no lock, and so need not keep to their order. Resolves to the ids of those that are gone.
   */
  forget(db: Session, outcomes: readonly Outcome[]): Promise<string[]>;
}

const HANDLED = handling<Outcome>('id', 'token', 'state', 'forget');

export const isPlainSuccess = (outcome: Outcome): boolean => outcome.state === 'succeeded' && HANDLED(outcome);
