import type { StartedNode } from './node-file';

/** A child has this variable. It holds an `Assignment` as JSON. */
export const SUPERVISED = 'KAAL_SUPERVISED';

export interface Assignment {
  /** Without one, the child joins the config's first group, if groups apply. */
  readonly group?: string | undefined;
}

/** How many nodes to keep running. */
export interface Headcount extends Assignment {
  readonly count: number;
}

export type ChildMessage =
  /** Sent before the node can take a run. */
  | { kaal: 'opened'; node: string; groups: readonly Headcount[] }
  | { kaal: 'started'; node: StartedNode }
  | { kaal: 'stopping' }
  | { kaal: 'runs ended'; node: string };

export type SupervisorMessage = { kaal: 'exit' } | { kaal: 'end runs'; node: string };
