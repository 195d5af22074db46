import { setTimeout as sleep } from 'node:timers/promises';
import { KaalError } from '../basics/errors';
import type { Enqueued } from '../model/jobs/job';
import { asStored, toRun } from '../model/runs/run';
import type { NewRun, RunRecord } from '../model/runs/run-record';
import type { Instance } from '../node/instance';
import { inBatches } from '../storage/call-size';

const RESEND_WAITS = [50, 250, 1_000];

/** Stores runs that this node made outside a firing, and tells what became of each. */
export async function storeRuns(instance: Instance, runs: NewRun[], now: number, tx?: unknown): Promise<Enqueued[]> {
  const { store } = instance.connection;
  const { namespace } = instance.settings;
  const results: Enqueued[] = [];
  for (const batch of inBatches(runs, (run) => run.payload?.length ?? 0)) {
    const [duplicates, asNew] = await meanwhile(
      tx === undefined ? withResends(() => store.enqueue(batch)) : store.enqueue(batch, tx),
      () => batch.map((run) => notDuplicate(asStored(run, now), namespace)),
    );
    if (duplicates.size < batch.length) instance.notify('runs');
    // The runs are stored, so failing to read the holders must not fail the call.
    const holders =
      duplicates.size > 0 && tx === undefined
        ? await store.getRuns([...new Set(duplicates.values())]).catch(() => [])
        : [];
    const holderById = new Map(holders.map((holder) => [holder.id, holder]));
    for (const [index, run] of batch.entries()) {
      const id = duplicates.get(run.id);
      if (id === undefined) {
        results.push(asNew[index] as Enqueued);
        continue;
      }
      if (run.key !== null) {
        const skipped = asStored(run, now, true);
        instance.journal.created(skipped);
        results.push(notDuplicate(skipped, namespace));
        continue;
      }
      // A holder that has just ended, or that only the transaction can see, is known by its id alone.
      const holder = toRun(holderById.get(id) ?? { ...asStored(run, now), id }, namespace);
      instance.events.emit('duplicate', () => ({ run: holder }));
      results.push({ ...holder, duplicate: true });
    }
  }
  return results;
}

function notDuplicate(record: RunRecord, namespace: string): Enqueued {
  const run = toRun(record, namespace) as Enqueued;
  run.duplicate = false;
  return run;
}

/** Does `work` once the call is on its way, or else when it has been answered. */
async function meanwhile<A, B>(call: Promise<A>, work: () => B): Promise<[A, B]> {
  let done: B | undefined;
  const turn = setImmediate(() => {
    done = work();
  });
  return [await call.finally(() => clearImmediate(turn)), done ?? work()];
}

/** The backend knows a repeat by its run ids, so a reply that was lost on the way is safe to ask for again. */
async function withResends<T>(call: () => Promise<T>): Promise<T> {
  const began = performance.now();
  for (const wait of RESEND_WAITS) {
    try {
      return await call();
    } catch (error) {
      const unanswered = error instanceof KaalError && error.code === 'BACKEND_UNAVAILABLE';
      if (!unanswered || performance.now() - began > 15_000) throw error;
      await sleep(wait);
    }
  }
  return call();
}
