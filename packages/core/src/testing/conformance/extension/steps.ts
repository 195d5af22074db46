import assert from 'node:assert/strict';
import type { Line, Revision, Waits } from '../../../model/runs/extended-record';
import type { NewRun, Outcome, RunRecord, RunTerms } from '../../../model/runs/run-record';
import type { ExtendedStore, RunWrite } from '../../../storage/extension';
import { present } from '../case';
import { FUTURE, ids, newLease, newRun, times } from '../samples';
import { finish, outcome, readRun } from '../steps';

type Named = { readonly id: string };

export const TERMS: RunTerms = { queue: 'default', priority: 0, maxAttempts: 3, limits: [] };

export const line = (name: string): Line => ({ id: name.padEnd(22, '_') });
export const merging = (name: string, within: number | null = null): Line => ({ ...line(name), merge: { within } });
export const texts = (entries: Readonly<Record<string, string>>): Map<string, string> =>
  new Map(Object.entries(entries));

/** A due run of the job `job` at the version `v1`, in a line. */
export function inLine(place: Line, fields: Partial<NewRun> = {}): NewRun {
  return newRun({ version: 'v1', line: place, ...fields });
}

/** The values of one field, in the order given. */
export async function fieldOf<Field extends keyof RunRecord>(
  store: ExtendedStore,
  field: Field,
  runs: readonly Named[],
): Promise<(RunRecord[Field] | undefined)[]> {
  const found = new Map((await store.getRuns(ids(runs))).map((run) => [run.id, run[field]]));
  return runs.map(({ id }) => found.get(id));
}

export function outdated(store: ExtendedStore, version: string, limit = 1000, inOrder = false): Promise<RunRecord[]> {
  return store.takeOutdated(new Map([['job', { version, inOrder }]]), newLease(), limit);
}

export function revised(run: RunRecord, revision: Revision, terms: Partial<RunTerms> = {}): Outcome {
  return outcome(run, { state: 'waiting', refund: true, terms: { ...TERMS, ...terms }, revision });
}

/** Checks that exactly these runs of `job` lack the version, in this order, and gives them all one revision. */
export async function revise(store: ExtendedStore, runs: readonly Named[], revision: Revision): Promise<void> {
  const taken = await outdated(store, revision.version);
  assert.deepEqual(ids(taken), ids(runs));
  const states = await store.settle(taken.map((run) => revised(run, revision)));
  assert.deepEqual([...states.keys()].sort(), ids(runs).sort());
}

/** Takes `count` runs of `job` in order, `batch` at a time, and revises each to `v2` in the line given for it. */
export async function rekey(
  store: ExtendedStore,
  count: number,
  batch: number,
  lineOf: (run: RunRecord) => Line,
): Promise<void> {
  for (let left = count; left > 0; left -= batch) {
    const taken = await outdated(store, 'v2', batch, true);
    await store.settle(taken.map((run) => revised(run, { version: 'v2', line: lineOf(run) })));
  }
}

export function write(run: RunRecord, entries: Readonly<Record<string, string>>): RunWrite {
  return { id: run.id, token: present(run.token, 'a token'), entries: texts(entries) };
}

export function childrenOf(parent: Named, count: number, group = 'g', from = 0): NewRun[] {
  return times(count, (i) => newRun({ job: 'child', parent: parent.id, report: { group, index: from + i } }));
}

/** A write that makes these children of one group, and expects `count` in all. */
export function spawning(parent: RunRecord, runs: readonly NewRun[], count: number = runs.length): RunWrite {
  const { group } = present(runs[0]?.report);
  const once = `all ${group}`;
  return { ...write(parent, { [once]: '' }), children: { once, runs, expects: { group, count } } };
}

export async function spawn(store: ExtendedStore, parent: RunRecord, count: number, group = 'g'): Promise<NewRun[]> {
  const runs = childrenOf(parent, count, group);
  assert.deepEqual(await store.record([spawning(parent, runs)]), new Set([parent.id]));
  return runs;
}

/** The claim of a node that has only the children's job. */
export const CHILDREN: { jobs: ReadonlySet<string> } = { jobs: new Set(['child']) };

export function park(store: ExtendedStore, run: RunRecord, waits: Waits): Promise<void> {
  return finish(store, [run], { state: 'waiting', refund: true, runAt: FUTURE, waits });
}

export async function isParked(store: ExtendedStore, run: Named): Promise<boolean> {
  const { state, waits, runAt } = await readRun(store, run);
  assert.equal(state, 'waiting');
  assert.equal(waits !== undefined, runAt === FUTURE, 'A poke both clears `waits` and makes the run due.');
  return waits !== undefined;
}

export async function entriesOf(store: ExtendedStore, { id }: Named): Promise<Record<string, string>> {
  return Object.fromEntries((await store.entries([id])).get(id) ?? []);
}

/** Without the time with which each begins. */
export async function reportsOf(store: ExtendedStore, { id }: Named, group = 'g'): Promise<Map<number, string>> {
  return new Map([...(await store.reports(id, group))].map(([index, text]) => [index, text.replace(/^\d+ /, '')]));
}
