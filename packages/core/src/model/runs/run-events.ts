import type { Run } from './run';

/** What can happen to a run. An event is raised on the one node where it happened. */
export interface RunEvents {
  /** An occurrence became a run. */
  fired: { run: Run };
  /** An occurrence did not run because of `overlap` or a pause. */
  skipped: { run: Run };
  /** `run.count` occurrences did not run, for `run.reason`. */
  missed: { run: Run };
  /** An enqueue found its unique key held by `run`, or was debounced into it. */
  duplicate: { run: Run };
  started: { run: Run };
  succeeded: { run: Run };
  /** An attempt ended without success, and the run waits for another at `run.runAt`. */
  retrying: { run: Run };
  /** The last attempt failed. */
  failed: { run: Run };
  lost: { run: Run };
  cancelled: { run: Run };
  /** An attempt failed, or (with no `run`) a call to the backend did. Nothing happens if no one listens. */
  error: { error: Error; run?: Run };
}
