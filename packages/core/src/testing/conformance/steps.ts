import assert from 'node:assert/strict';
import type { Claim, Lease, NewRun, Outcome, RunRecord, RunState } from '../../model/runs/run-record';
import type { ScheduleBody, ScheduleRecord } from '../../model/schedules/schedule-record';
import type { Store } from '../../storage/contract';
import { present } from './case';
import { creation, ids, newClaim, newLease, newRun } from './samples';

export async function readRun(store: Store, { id }: { readonly id: string }): Promise<RunRecord> {
  return present((await store.getRuns([id]))[0], `the run ${id}`);
}

export async function readSchedule(store: Store, key: string): Promise<ScheduleRecord> {
  return present((await store.getSchedules([key]))[0], `the schedule '${key}'`);
}

/** In the order given, with `undefined` for a run that does not exist. */
export async function statesOf(
  store: Store,
  runs: readonly { readonly id: string }[],
): Promise<(RunState | undefined)[]> {
  const states = new Map((await store.getRuns(ids(runs))).map((run) => [run.id, run.state]));
  return runs.map((run) => states.get(run.id));
}

export async function addSchedule(
  store: Store,
  key: string,
  body: Partial<ScheduleBody> = {},
): Promise<ScheduleRecord> {
  assert.deepEqual(await store.writeSchedules([creation(key, body)]), new Set([key]));
  return readSchedule(store, key);
}

export async function addRuns(store: Store, runs: readonly NewRun[]): Promise<void> {
  for (let from = 0; from < runs.length; from += 1000) {
    assert.deepEqual(await store.enqueue(runs.slice(from, from + 1000)), new Map(), 'No run should be a duplicate.');
  }
}

export async function addRun(store: Store, fields: Partial<NewRun> = {}): Promise<NewRun> {
  const run = newRun(fields);
  await addRuns(store, [run]);
  return run;
}

export async function take(store: Store, claim: Partial<Claim> = {}): Promise<RunRecord[]> {
  return (await store.claim(newClaim(claim))).runs;
}

/** Claims, and checks that exactly these runs came, in this order. */
export async function takeExactly(
  store: Store,
  runs: readonly { readonly id: string }[],
  claim: Partial<Claim> = {},
): Promise<RunRecord[]> {
  const taken = await take(store, claim);
  assert.deepEqual(ids(taken), ids(runs));
  return taken;
}

/** Adds a run and claims it. No other run may be claimable. */
export async function start(
  store: Store,
  fields: Partial<NewRun> = {},
  lease: Partial<Lease> = {},
): Promise<RunRecord> {
  const run = await addRun(store, fields);
  return present((await takeExactly(store, [run], { lease: newLease(lease) }))[0]);
}

export function outcome(run: RunRecord, fields: Partial<Outcome> = {}): Outcome {
  return { id: run.id, token: present(run.token, 'a token'), state: 'succeeded', ...fields };
}

/** Settles running runs, and checks that each took the state asked for. */
export async function finish(store: Store, runs: readonly RunRecord[], fields: Partial<Outcome> = {}): Promise<void> {
  const outcomes = runs.map((run) => outcome(run, fields));
  assert.deepEqual(await store.settle(outcomes), new Map(outcomes.map(({ id, state }) => [id, state])));
}

/** Adds a run and takes it to a final state. No other run may be claimable. */
export async function addFinished(
  store: Store,
  end: Partial<Outcome>,
  fields: Partial<NewRun> = {},
): Promise<RunRecord> {
  const run = await start(store, fields);
  await finish(store, [run], end);
  return readRun(store, run);
}
