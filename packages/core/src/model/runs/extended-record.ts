/**
 * The unfinished runs that name one line stand in the order in which they joined it, and only the first can be claimed.
 * A run leaves its line when it ends or is deleted. One that ends there becomes a draft, so a retry joins afresh.
 */
export interface Line {
  /** 22 characters of base64url. All the runs of a line have one job. */
  readonly id: string;
  /**
   * Debounces: if the last run of the line is waiting and has the joining run's version, and neither has started or has
   * a `key` or a `parent`, the joining run is a duplicate. The last run takes its payload, details and terms, and its
   * `runAt` too, but no later than `within` after its own `createdAt`. The duplicate frees its hold.
   */
  readonly merge?: { readonly within: number | null };
}

/** Where a run stands among the other runs of its job. It has one of the two at most, and a draft has neither. */
export interface Placing {
  /**
   * Extension. A new run must not overtake one whose line is not known yet. So it is stored as a draft, with no version
   * and no line, if its job has a run that is `revising` or that `takeOutdated` would find for this run's version. So is
   * one that joins the app's transaction.
   */
  readonly line?: Line;
  /**
   * Extension: 22 characters of base64url. Among the due runs of one job, queue and priority, the values of `fair` take
   * turns, and a newcomer waits two rounds at most. The run whose turn it is competes with other jobs by its `runAt`.
   */
  readonly fair?: string;
}

/**
 * A run that is in the given line already keeps its place, unless the last of that line arrived before it and it is not a
 * head that has started: then it joins afresh. A run that is merged into another is deleted.
 */
export interface Revision extends Placing {
  readonly version: string;
}

export type Waits = 'signal' | 'children';

/** Texts of up to 1.1 MiB, by names of up to 64 characters of printable ASCII. They are deleted with their run. */
export type Entries = ReadonlyMap<string, string>;
