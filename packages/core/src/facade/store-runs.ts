import type { Enqueued } from '../model/jobs/job';
import { asStored, toRun } from '../model/runs/run';
import type { NewRun, RunRecord } from '../model/runs/run-record';
import type { Instance } from '../node/instance';
import { enqueueWithResends, Gatherer } from '../services/enqueueing/gatherer';
import { inBatches } from '../storage/call-size';

const gatherers = new WeakMap<Instance, Gatherer>();

function write(instance: Instance, runs: NewRun[], tx: unknown): Promise<ReadonlyMap<string, string>> {
  const { store } = instance.connection;
  if (tx !== undefined) return store.enqueue(runs, tx);
  const [run] = runs;
  // On SQL a unique key may be locked by an app's open transaction, and other callers must not wait for that.
  const mayWait = run?.hold && !['redis', 'memory'].includes(instance.settings.backend.name);
  if (!run || runs.length > 1 || mayWait) return enqueueWithResends(store, runs);
  const gatherer = gatherers.get(instance) ?? new Gatherer(store);
  gatherers.set(instance, gatherer);
  return gatherer.enqueue(run);
}

/** Stores runs that this node made outside a firing, and tells what became of each. */
export async function storeRuns(instance: Instance, runs: NewRun[], now: number, tx?: unknown): Promise<Enqueued[]> {
  const { store } = instance.connection;
  const { namespace } = instance.settings;
  const results: Enqueued[] = [];
  for (const batch of inBatches(runs, (run) => run.payload?.length ?? 0)) {
    const describe = (): Enqueued[] => batch.map((run) => notDuplicate(asStored(run, now), namespace));
    const writing = write(instance, batch, tx);
    const [duplicates, asNew] = batch.length > 1 ? await meanwhile(writing, describe) : [await writing, describe()];
    const held = duplicates.size > 0 ? batch.flatMap((run) => duplicates.get(run.id) ?? []) : [];
    if (held.length < batch.length) instance.notify('runs');
    // The runs are stored, so failing to read the holders must not fail the call.
    const holders = held.length > 0 && tx === undefined ? await store.getRuns([...new Set(held)]).catch(() => []) : [];
    const holderById = new Map(holders.map((holder) => [holder.id, holder]));
    if (duplicates.size === 0) {
      results.push(...asNew);
      continue;
    }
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
