import type { NewRun, Outcome, Store } from '@kaal/core/backend';

const BATCH = 1_000;
export const SCHEDULES = 50;

function newRun(index: number, time: number): NewRun {
  const id = time.toString(36).padStart(9, '0') + index.toString(36).padStart(15, '0');
  const key = index % 10 === 0 ? `schedule-${(index / 10) % SCHEDULES}` : null;
  const blank = { details: null, reason: null, hold: null, draft: false, limits: [], priority: 0, maxAttempts: 1 };
  const payload = JSON.stringify({ orderId: index });
  return { ...blank, id, key, job: 'noisy', state: 'waiting', queue: 'default', payload, fireTime: time, runAt: time };
}

/** Every other run fails, so that the reads which stop at 5,000 runs do so at both sizes. */
async function addBatch(store: Store, from: number): Promise<void> {
  const now = await store.now();
  await store.enqueue(Array.from({ length: BATCH }, (_, index) => newRun(from + index, now)));
  const lease = { node: 'filler', token: from.toString(36), ttl: 600_000 };
  const room = { slots: new Map(), otherSlots: BATCH, shares: new Map(), otherShare: BATCH };
  const { runs } = await store.claim({ lease, ...room, jobs: new Set(['noisy']), callbacks: new Set() });
  if (runs.length !== BATCH) throw new Error(`Expected to claim ${BATCH} runs, but got ${runs.length}.`);
  const outcomes = runs.map(({ id }, index): Outcome => {
    const errors = JSON.stringify([{ attempt: 1, at: now, name: 'Error', message: `Order ${from + index} is gone.` }]);
    return { id, token: lease.token, ...(index % 2 ? { state: 'failed', errors } : { state: 'succeeded' }) };
  });
  await store.settle(outcomes);
}

/** Stores about `count` ended runs of the job `noisy`. A tenth of them belong to schedules. */
export async function addKept(store: Store, count: number): Promise<void> {
  for (let from = 0; from < count; from += BATCH) await addBatch(store, from);
}
