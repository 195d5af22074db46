import assert from 'node:assert/strict';
import { clockPasses, present } from '../case';
import { FUTURE, firing, hold, ids, limit, newLease, newRun, PAST, times } from '../samples';
import { addRun, addRuns, addSchedule, finish, readRun, start, takeExactly } from '../steps';
import type { ExtendedCases } from './case';
import { fieldOf, inLine, line, outdated, park, rekey, revise, revised } from './steps';

const [A, B] = [line('a'), line('A')];

export const lineCases: ExtendedCases = {
  async 'runs start as they joined, whatever their ids, times, priorities and queues'(store) {
    const runs = times(4, (i) => inLine(A, { runAt: PAST + i, priority: i, queue: `queue:${i % 2}` })).reverse();
    await addRuns(store, runs.slice(0, 3));
    await addRuns(store, runs.slice(3));
    assert.deepEqual(await fieldOf(store, 'behind', runs), [undefined, true, true, true]);
    for (const run of runs) {
      const taken = await takeExactly(store, [run]);
      assert.equal('behind' in present(taken[0]), false);
      await takeExactly(store, []);
      await finish(store, taken);
    }
    await start(store, { version: 'v1', line: A });
  },

  async 'a long line hides neither other lines nor other runs, and counts as waiting'(store) {
    const [long, other, plain] = [times(300, () => inLine(A)), inLine(B), newRun({ version: 'v1' })];
    await addRuns(store, [...long, other, plain]);
    await takeExactly(store, [...long.slice(0, 1), other, plain], { otherSlots: 3 });
    await addRuns(store, [inLine(A, { runAt: FUTURE })]);
    assert.deepEqual(await store.waitingJobs(), ['job']);
    assert.deepEqual(await store.listQueues(), [
      { queue: 'default', paused: false, due: 299, oldestDueAt: PAST, delayed: 1, running: 3 },
    ]);
  },

  async 'the head keeps its turn while it is delayed, held back, lapsed, retried or parked'(store) {
    const limits = [limit('a', 1)];
    const holder = await start(store, { limits });
    const [head, next] = [inLine(A, { runAt: FUTURE, limits }), inLine(A)];
    await addRuns(store, [head, next]);
    await takeExactly(store, []);
    await store.alter([head.id, next.id], { runAt: PAST });
    await takeExactly(store, []);
    await finish(store, [holder]);
    const lapsed = await takeExactly(store, [head], { lease: newLease({ ttl: 1 }) });
    await clockPasses(store, present(lapsed[0]?.leaseUntil));
    await store.prune(FUTURE, 1000);
    await takeExactly(store, []);
    await finish(store, lapsed, { state: 'waiting', ifLapsed: true });
    await park(store, present((await takeExactly(store, [head]))[0]), 'signal');
    await takeExactly(store, []);
    await store.signal(head.id, 'go', '');
    const last = await takeExactly(store, [head]);
    await store.amend('cancel', [head.id]);
    await takeExactly(store, []);
    await finish(store, last, { state: 'cancelled' });
    await takeExactly(store, [next]);
  },

  async 'the turn passes however the head ends or goes'(store) {
    const ends = [{}, { forget: true }, { keep: 1 }, { state: 'failed' }, { state: 'lost' }] as const;
    const runs = times(ends.length + 5, () => inLine(A));
    await addRuns(store, runs);
    const shift = () => runs.splice(0, 1);
    for (const end of ends) await finish(store, await takeExactly(store, shift()), end);
    await store.amend('cancel', ids(shift()));
    await store.amend('discard', ids(shift()));
    await store.alter(ids(shift()), { lose: 'Gone.' });
    const { id, token } = present((await takeExactly(store, shift()))[0]);
    await store.amend('cancel', [id]);
    await store.settle([{ id, token: present(token), state: 'waiting' }]);
    await takeExactly(store, runs);
  },

  async 'runs leave from the middle, from the end, and several at once'(store) {
    const runs = times(7, () => inLine(A));
    const some = (...places: number[]) => places.map((place) => present(runs[place]));
    await addRuns(store, runs);
    await store.amend('cancel', ids(some(2)));
    await store.amend('discard', ids(some(6)));
    assert.deepEqual(await fieldOf(store, 'behind', some(0, 1, 2, 3)), [undefined, true, undefined, true]);
    await store.amend('cancel', ids(some(0, 1, 3)));
    const late = await addRun(store, { version: 'v1', line: A });
    for (const run of [...some(4, 5), late]) await finish(store, await takeExactly(store, [run]));
  },

  async 'a run that ended in a line is a draft, and joins at the end when it is retried'(store) {
    const [first, second] = [inLine(A), inLine(A)];
    await addRuns(store, [first, second]);
    await finish(store, await takeExactly(store, [first]), { state: 'failed' });
    const failed = await readRun(store, first);
    assert.deepEqual([failed.draft, 'version' in failed], [true, false]);
    await store.amend('retry', [first.id]);
    await revise(store, [first], { version: 'v1', line: A });
    for (const run of [second, first]) await finish(store, await takeExactly(store, [run]));
  },

  async 'a new run is a draft while its job has a run whose line is not known'(store) {
    const drafts = { draft: { draft: true }, unversioned: {}, old: { version: 'v0', runAt: FUTURE }, revising: {} };
    await addRun(store, { job: 'other', draft: true });
    for (const [kind, fields] of Object.entries(drafts)) {
      const early = await addRun(store, fields);
      const revising = kind === 'revising' ? await outdated(store, 'v1') : [];
      const [late, plain] = [inLine(A), newRun({ version: 'v1' })];
      await addRuns(store, [late, plain]);
      const stored = await readRun(store, late);
      assert.deepEqual([stored.draft, 'version' in stored, 'behind' in stored], [true, false, false], kind);
      assert.deepEqual(await fieldOf(store, 'draft', [plain]), [false]);
      await store.amend('discard', [plain.id]);
      await finish(store, revising, { state: 'waiting', refund: true });
      await revise(store, [early, late], { version: 'v1', line: A });
      await store.alter([early.id], { runAt: PAST });
      for (const run of [early, late]) await finish(store, await takeExactly(store, [run]));
    }
    await start(store, { version: 'v0' });
    assert.equal((await start(store, { version: 'v1', line: A })).draft, false);
  },

  async 'revisions join in the order given, and one to the same line keeps its place'(store) {
    const runs = times(4, () => newRun({ draft: true })).reverse();
    await addRuns(store, runs);
    await revise(store, runs, { version: 'v1', line: A });
    const taken = await outdated(store, 'v2');
    assert.deepEqual(await fieldOf(store, 'behind', runs), [undefined, true, true, true]);
    for (const run of taken.toReversed()) {
      await takeExactly(store, []);
      await store.settle([revised(run, { version: 'v2', line: A })]);
    }
    for (const run of runs) await finish(store, await takeExactly(store, [run]));
  },

  async 'a revision moves a run to another line or to none, and its turn passes'(store) {
    const [other, moved, freed, stays] = [inLine(B), inLine(A), inLine(A), inLine(A)];
    await addRuns(store, [other, moved, freed, stays]);
    const places = [{ line: B }, { line: B }, {}, { line: A }];
    const taken = await outdated(store, 'v2');
    await store.settle(taken.map((run, i) => revised(run, { version: 'v2', ...places[i] })));
    await finish(store, await takeExactly(store, [other, freed, stays]));
    await takeExactly(store, [moved]);
  },

  async 'runs that get new keys stand as they arrived, though some keep their line'(store) {
    for (const batch of [1, 5, 12]) {
      const runs = times(12, (i) => inLine(line(`${i % 3}`)));
      const lineOf = new Map(runs.map(({ id }, i) => [id, line(`${i % 2}`)]));
      await addRuns(store, runs);
      await rekey(store, runs.length, batch, (run) => present(lineOf.get(run.id)));
      while (runs.length > 0) await finish(store, await takeExactly(store, runs.splice(0, 2)));
    }
  },

  async 'a head that has started keeps its turn when an earlier run is revised into its line'(store) {
    const early = await addRun(store, { version: 'v1', line: B, runAt: FUTURE });
    const head = await start(store, { version: 'v1', line: A });
    await finish(store, [head], { state: 'waiting' });
    await revise(store, [early, head], { version: 'v2', line: A });
    await store.alter([early.id], { runAt: PAST });
    for (const run of [head, early]) await finish(store, await takeExactly(store, [run]));
  },

  async 'the turn reaches a run while it is revising'(store) {
    const head = await start(store, { version: 'v1', line: A });
    const next = await addRun(store, { version: 'v1', line: A });
    const taken = await outdated(store, 'v2');
    await finish(store, [head]);
    await takeExactly(store, []);
    await store.settle(taken.map((run) => revised(run, { version: 'v2', line: A })));
    await takeExactly(store, [next]);
  },

  async 'fired runs join, and duplicates, repeats and missed runs do not'(store) {
    const first = inLine(A, { hold: hold('a') });
    await store.enqueue([first]);
    await store.enqueue([first]);
    await store.enqueue([inLine(A, { hold: hold('a') }), inLine(A, { hold: hold('a'), key: 'key' })]);
    const runs = [inLine(A, { key: 'key', state: 'missed' }), inLine(A, { key: 'key' })];
    await store.fire([firing(await addSchedule(store, 'key'), { runs })], newLease());
    await finish(store, await takeExactly(store, [first]));
    await finish(store, await takeExactly(store, runs.slice(1)));
    await start(store, { version: 'v1', line: A });
  },
};
