import { anything, identifier } from '../basics/options/checks';
import { invalid, readOptions } from '../basics/options/read-options';
import { show } from '../basics/show';
import type { Enqueued } from '../model/jobs/job';
import type { Instance } from '../node/instance';
import { traceEnqueue } from '../node/tracing';
import { checkPayloads, ENQUEUE_CHECKS, type Item, learnTerms, newRun, toItem } from '../services/enqueueing/new-runs';
import { storeRuns } from './store-runs';

const ONE = { ...ENQUEUE_CHECKS, tx: anything };
const ITEM = { ...ENQUEUE_CHECKS, payload: anything };

export async function enqueueOne(
  instance: Instance,
  name: string,
  payload: unknown,
  given: unknown,
): Promise<Enqueued> {
  const owner = `job ${show(name)}`;
  const options = readOptions(given, ONE, owner);
  const [run] = await enqueue(instance, name, [toItem(name, options, payload, owner)], options.tx);
  return run as Enqueued;
}

/** Nothing is stored unless every item is good. */
export async function enqueueMany(
  instance: Instance,
  name: string,
  list: unknown,
  given: unknown,
): Promise<Enqueued[]> {
  const job = `job ${show(name)}`;
  if (!Array.isArray(list)) throw invalid(`The items for ${job}`, list, 'a list such as [{ payload }]');
  const { tx } = readOptions(given, { tx: anything }, `enqueueMany() of ${job}`);
  const items = Array.from(list, (item, index) => {
    const owner = `item ${index} of ${job}`;
    const options = readOptions(item ?? null, ITEM, owner);
    return toItem(name, options, options.payload, owner);
  });
  return enqueue(instance, name, items, tx);
}

async function enqueue(instance: Instance, name: string, items: readonly Item[], appTx: unknown): Promise<Enqueued[]> {
  const tx = instance.connection.join(appTx);
  const known = instance.registry.jobs.has(identifier(name, 'The name of a job'));
  if (known) await checkPayloads(instance, items);
  return traceEnqueue(name, items.length, async (trace) => {
    // Asking the backend for the time or the terms could wait for the very connection that the transaction holds.
    const now = await instance.connection.now(tx === undefined ? 'recent' : 'offline');
    if (!known && tx === undefined) await learnTerms(instance, name);
    const extra = { trace };
    return storeRuns(
      instance,
      items.map((item) => newRun(instance, item, now, extra)),
      now,
      tx,
    );
  });
}
