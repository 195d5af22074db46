import type { Entries } from '../model/runs/extended-record';
import type { Lease, Limit, NewRun, RunRecord } from '../model/runs/run-record';
import type { Store } from './contract';

export interface WantedVersion {
  readonly version: string;
  /** Nothing of the job is taken while one of its runs is `revising`, so that its runs are revised in order. */
  readonly inOrder: boolean;
}

/** What a handler records. It applies only while the run is running under `token`. */
export interface RunWrite {
  readonly id: string;
  readonly token: string;
  /** Each replaces the entry of its name. No name begins with `#` or `~`. */
  readonly entries: Entries;
  /** A write with children is refused once the run has `cancelRequested`. */
  readonly children?: {
    /** The name of one of `entries`. If the run has that entry already, the write counts as applied and changes nothing. */
    readonly once: string;
    /** Up to 1,000, stored as `enqueue` would store them, each with `parent` and `report`. */
    readonly runs: readonly NewRun[];
    /** With the first children of a group: sets the entry `#group` to how many it will have in all. */
    readonly expects?: { readonly group: string; readonly count: number };
  };
}

/** A size that replaces the `max` and `window` of the runs' own limits. It has a window if and only if they do. */
export interface Size extends Pick<Limit, 'max' | 'window'> {
  /** Opaque to the backend, of up to 4 KiB. */
  readonly label: string;
}

/** A notice of this kind, under a run's id and with no data, asks the nodes to cancel that run's children. */
export const CASCADE_NOTICE = 'cascade';
export const CASCADE_TTL: number = 365 * 86_400_000;

/**
 * What a store adds for job options that follow a deploy, flow control, results and steps. With it come the fields that
 * are marked "Extension" in the other types; each is absent, not `undefined`, from a record that has no value for it.
 *
 * To *poke* a run: if it is waiting and has `waits`, it loses that and is due no later than now; if it is running, its
 * outcome is told (see `Outcome.waits`). When `amend` cancels or discards a run with children, it also posts a
 * {@link CASCADE_NOTICE}. `runs` is notified when a run is poked, comes to the head of its line, or a size changes.
 */
export interface ExtendedStore extends Store {
  /** The version of the extension. */
  extension(): Promise<2>;

  /**
   * Leases up to `limit` waiting runs of these jobs that are drafts or lack the wanted version, whether or not they
   * could be claimed. Each job's come in the order in which the backend took or last retried them. They are `revising`,
   * and keep their `startedAt`. With none to find, its cost must not depend on how many runs wait.
   */
  takeOutdated(jobs: ReadonlyMap<string, WantedVersion>, lease: Lease, limit: number): Promise<RunRecord[]>;

  /** The jobs that have a waiting run, in any order. Its cost must not depend on how many runs wait. */
  waitingJobs(): Promise<string[]>;

  /** Moves waiting runs to `runAt`, or ends them as `lost` for that reason. Resolves to the ids that it applied to. */
  alter(ids: readonly string[], change: { readonly runAt: number } | { readonly lose: string }): Promise<Set<string>>;

  /** Resolves to the ids of the writes that applied. */
  record(writes: readonly RunWrite[]): Promise<Set<string>>;

  /** Gives an unfinished run an entry that it does not have yet, and pokes it. A resend may resolve to `repeated`. */
  signal(id: string, name: string, data: string): Promise<'stored' | 'repeated' | 'ended' | 'absent'>;

  /** The entries of these runs, or those of them with these names. A run that has none is left out. */
  entries(ids: readonly string[], names?: readonly string[]): Promise<Map<string, Map<string, string>>>;

  /**
   * How the children in one of a run's groups (up to 22 characters of base64url) ended, by their index. The first time
   * that a child ends or is deleted, if its parent exists, it leaves `${now} ${state} ${id} ${outcome.report ?? ''}`,
   * with `cancelled` for one deleted. That takes one from the parent's entry `#group`, and at 0 pokes the parent.
   */
  reports(id: string, group: string): Promise<Map<number, string>>;

  /** Sets or removes the size for a limit's `id` or `family`. It applies from the next claim on, to waiting runs too. */
  resize(id: string, size: Size | null): Promise<void>;

  /** By id. */
  sizes(): Promise<Map<string, Size>>;

  /** Whether one of these limits would hold a run back now. */
  full(limits: readonly Limit[]): Promise<boolean>;
}

/** A store that wraps another may answer to any method's name, so only the answer tells. */
export async function isExtended(store: Store): Promise<boolean> {
  try {
    return (await (store as Partial<ExtendedStore>).extension?.()) === 2;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}
