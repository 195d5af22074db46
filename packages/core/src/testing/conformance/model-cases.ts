import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { systemClock } from '../../basics/clock';
import type { Store } from '../../storage/contract';
import { memoryBackend } from '../../storage/memory';
import { type Cases, clockPasses } from './case';
import { Inputs } from './model-inputs';
import { inIdOrder, OPERATIONS, type Operations, type State } from './model-operations';
import { HOUR, times } from './samples';

const SEEDS = [1, 20_240_229, 3_141_592_653];
const STEPS = 160;
const STEPS_PER_COMPARISON = 4;

/** The value with each time that came from a clock rounded to the hour, counted from `origin`. */
function timeless(value: unknown, origin: number): unknown {
  if (typeof value === 'number' && Math.abs(value - origin) < 24 * HOUR)
    return `now + ${Math.round((value - origin) / HOUR)}h`;
  if (Array.isArray(value)) return value.map((item) => timeless(item, origin));
  if (typeof value !== 'object' || value === null || value instanceof Map || value instanceof Set) return value;
  return Object.fromEntries(Object.entries(value).map(([field, item]) => [field, timeless(item, origin)]));
}

async function stateOf(store: Store): Promise<State> {
  return { schedules: await store.listSchedules({ limit: 1001 }), runs: await store.listRuns({ limit: 1001 }) };
}

export async function viewOf(store: Store): Promise<unknown> {
  return {
    ...(await stateOf(store)),
    lapsed: inIdOrder(await store.lapsedRuns(1000)),
    queues: await store.listQueues(),
    notices: inIdOrder(await store.notices('node')),
  };
}

/** Plays the same operations on the store and on the memory backend, which has every method that a store can have. */
export async function compare<S extends Store>(
  store: S,
  seed: number,
  operations: Operations<S>,
  view: (store: S) => Promise<unknown>,
): Promise<void> {
  const weighted = Object.entries(operations).flatMap(([name, [weight, make]]) =>
    times(weight, () => ({ name, make })),
  );
  const origin = await store.now();
  let now = origin;
  const model = memoryBackend().open({
    namespace: 'model',
    clock: { ...systemClock, now: () => now },
    timeout: HOUR,
  }) as S;
  const random = new Inputs(seed);
  const agree = async (read: (from: S) => Promise<unknown>): Promise<void> =>
    assert.deepEqual(timeless(await read(store), origin), timeless(await read(model), origin));

  for (let step = 1; step <= STEPS; step++) {
    const { name, make } = random.pick(weighted);
    const { input, apply } = make(random, await stateOf(model));
    let subject = 'its result';
    try {
      await agree(apply);
      // On both sides, whatever lasts a millisecond has ended before the next step.
      now += 10;
      await clockPasses(store, (await store.now()) + 1);
      subject = `the state, which is compared every ${STEPS_PER_COMPARISON} steps`;
      if (step % STEPS_PER_COMPARISON === 0) await agree(view);
    } catch (cause) {
      const where = `Seed ${seed}, step ${step}: ${name} ${inspect(input, { depth: 6, breakLength: 160 })}`;
      const what = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`${where}\nThe backend (+) and the memory backend (-) differ in ${subject}.\n${what}`, { cause });
    }
  }
}

export const modelCases: Cases = Object.fromEntries(
  SEEDS.map((seed) => [
    `random operations agree with the memory backend (seed ${seed})`,
    (store: Store) => compare(store, seed, OPERATIONS, viewOf),
  ]),
);
