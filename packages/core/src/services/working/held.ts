import type { Linked } from '../../basics/linked-set';
import type { RunRecord } from '../../model/runs/run-record';
import type { Attempt } from './attempt';
import type { Slot } from './slots';

/** A run that this node has the lease of. */
export interface Held extends Linked {
  readonly run: RunRecord;
  /** A run that is only being given its terms has none. */
  readonly slot: Slot | undefined;
  /** By the node's monotonic clock, and no later than the backend has it. */
  leaseEnds: number;
  /** From the start of its handler until it has ended. */
  attempt: Attempt | undefined;
  /** Its result is on the way to the backend. */
  ended: boolean;
  /** It has given up its slot. */
  freed: boolean;
}
