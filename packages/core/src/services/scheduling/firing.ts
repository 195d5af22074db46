import { newToken } from '../../basics/ids';
import { asStored } from '../../model/runs/run';
import type { NewRun, RunRecord } from '../../model/runs/run-record';
import type { Plan } from '../../model/schedules/catch-up';
import { plannedRuns } from '../../model/schedules/occurrence-runs';
import type { Firing } from '../../model/schedules/schedule-record';
import type { Parts } from '../../node/parts';
import { BATCH_CHARACTERS, BATCH_ITEMS } from '../../storage/call-size';
import type { Slot } from '../working/slots';
import type { Worker } from '../working/worker';
import type { Entry } from './agenda';

type Needs = Parts<'settings' | 'registry' | 'connection' | 'journal' | 'runSource' | 'notify'>;

const MOST_FIRINGS = 500;

export interface Batch {
  /** The next entry, or `undefined` at the end. It stays the next until `take` is called. */
  peek(): Entry | undefined;
  take(): void;
  plan(entry: Entry, now: number): Plan;
  /** Whether to end the batch when the slots are full, rather than store the remaining runs as waiting. */
  readonly stopWhenFull: boolean;
}

export interface BatchResult {
  /** The firings that applied, out of `tried`. */
  readonly won: readonly Firing[];
  readonly tried: number;
}

/** Fires one batch of due schedules, with the runs already leased to this node as far as it has room. */
export async function fireBatch(parts: Needs, worker: Worker, batch: Batch): Promise<BatchResult> {
  const { connection, journal, settings } = parts;
  let result: BatchResult = { won: [], tried: 0 };
  await worker.lease(async (lease) => {
    const firings = buildFirings(parts, worker, batch);
    if (firings.length === 0) return [];
    const sentAt = settings.clock.elapsed();
    const { at, keys, leased, skipped } = await connection.store.fire(firings, lease);
    // A backend whose clock was set back refuses the firings as early; this is how the node learns of it.
    if (keys.size === 0) connection.time.observe(at, sentAt);
    result = { won: firings.filter(({ key }) => keys.has(key)), tried: firings.length };
    const mine: RunRecord[] = [];
    let waiting = false;
    for (const firing of result.won) {
      for (const run of firing.runs) {
        const stored = asStored(run, at, skipped.has(run.id), leased.has(run.id) ? lease : undefined);
        journal.created(stored);
        if (stored.state === 'running') mine.push(stored);
        waiting ||= stored.state === 'waiting';
      }
    }
    if (waiting) parts.notify('runs');
    return mine;
  });
  return result;
}

function buildFirings(parts: Needs, worker: Worker, batch: Batch): Firing[] {
  const { slots } = worker;
  const { registry, runSource } = parts;
  const now = parts.connection.time.now();
  const firings: Firing[] = [];
  const reserved: Slot[] = [];
  let [runCount, characters] = [0, 0];
  const canWork = (run: NewRun): boolean =>
    worker.accepting &&
    run.state === 'waiting' &&
    !run.draft &&
    run.runAt <= now &&
    run.limits.length === 0 &&
    (run.job === null ? registry.callbacks.has(run.key ?? '') : registry.jobs.has(run.job)) &&
    (worker.budget?.admits(run) ?? true) &&
    slots.capacity(run.queue) > 0;
  try {
    for (let entry = batch.peek(); entry; entry = batch.peek()) {
      const { key, revision } = entry.schedule;
      const plan = batch.plan(entry, now);
      const runs = plannedRuns(runSource, key, entry.definition, plan);
      const [first] = runs;
      if (batch.stopWhenFull && first && canWork(first) && slots.room(first.queue) === 0) break;
      let leases = 0;
      for (const run of runs) {
        if (!canWork(run) || slots.room(run.queue) === 0 || !slots.withinShare(run)) break;
        reserved.push(slots.take(run));
        leases++;
      }
      batch.take();
      firings.push({
        key,
        expected: revision,
        revision: newToken(),
        cursor: plan.cursor,
        nextAt: plan.nextAt,
        runs,
        leases,
      });
      runCount += runs.length;
      characters += runs.length * (first?.payload?.length ?? 0);
      if (firings.length === MOST_FIRINGS || runCount >= BATCH_ITEMS || characters >= BATCH_CHARACTERS) break;
    }
  } finally {
    // The slots are taken for good only by the runs that come back leased.
    for (const slot of reserved) slots.release(slot);
  }
  return firings;
}
