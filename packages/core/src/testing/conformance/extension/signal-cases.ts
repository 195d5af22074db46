import assert from 'node:assert/strict';
import { present, timed } from '../case';
import { FUTURE, hold, ids, limit, newId, newRun, PAST } from '../samples';
import { addFinished, addRun, addRuns, finish, readRun, start, takeExactly } from '../steps';
import type { ExtendedCases } from './case';
import { entriesOf, fieldOf, isParked, park, write } from './steps';

export const signalCases: ExtendedCases = {
  async 'the first signal of a name is stored, on a run that has not ended'(store) {
    const ended = await addFinished(store, { state: 'failed' });
    const running = await start(store);
    const waiting = await addRun(store, { runAt: FUTURE });
    const before = await readRun(store, waiting);
    await store.record([write(running, { step: '1' })]);
    for (const { id } of [running, waiting]) {
      assert.equal(await store.signal(id, 'go', ''), 'stored');
      assert.equal(await store.signal(id, 'go', 'second'), 'repeated');
      assert.equal(await store.signal(id, 'Go', '😀'), 'stored');
    }
    assert.equal(await store.signal(running.id, 'step', '2'), 'repeated');
    const absent = newId();
    assert.deepEqual(
      [await store.signal(ended.id, 'go', ''), await store.signal(absent, 'go', '')],
      ['ended', 'absent'],
    );
    assert.deepEqual(await store.entries([ended.id, absent]), new Map());
    assert.deepEqual(await entriesOf(store, running), { step: '1', go: '', Go: '😀' });
    assert.deepEqual(await readRun(store, waiting), { ...before, attached: 'entries' });
  },

  async 'a parked run frees its limit and keeps its hold, and a signal makes it due'(store) {
    const limits = [limit('a', 1)];
    const run = await start(store, { limits, hold: hold('a') });
    await park(store, run, 'signal');
    const parked = await readRun(store, run);
    assert.deepEqual([parked.waits, parked.attempt], ['signal', 0]);
    await finish(store, [await start(store, { limits })]);
    assert.equal((await store.enqueue([newRun({ hold: hold('a') })])).size, 1);
    const [, during] = await timed(store, () => store.signal(run.id, 'go', ''));
    const woken = await readRun(store, run);
    const { waits: _, ...rest } = parked;
    assert.deepEqual(woken, { ...rest, attached: 'entries', runAt: during(woken.runAt) });
    await takeExactly(store, [run]);
  },

  async 'a poke leaves a run that is due already where it is'(store) {
    const run = await start(store);
    await finish(store, [run], { state: 'waiting', waits: 'children' });
    await store.signal(run.id, 'go', '');
    const { waits, runAt } = await readRun(store, run);
    assert.deepEqual([waits, runAt], [undefined, PAST]);
  },

  async 'a poke during a lease wakes the run as it parks, once, and never shortens a plain wait'(store) {
    const run = await start(store);
    const again = async () => present((await takeExactly(store, [run]))[0]);
    await store.signal(run.id, 'first', '');
    await park(store, run, 'signal');
    assert.equal(await isParked(store, run), false);

    const second = await again();
    await store.signal(run.id, 'first', '');
    await park(store, second, 'signal');
    await store.signal(run.id, 'first', '');
    assert.equal(await isParked(store, run), true);

    await store.signal(run.id, 'second', '');
    const third = await again();
    await store.signal(run.id, 'third', '');
    await finish(store, [third], { state: 'waiting', runAt: FUTURE });
    await takeExactly(store, []);
    await store.alter([run.id], { runAt: PAST });
    await park(store, await again(), 'signal');
    assert.equal(await isParked(store, run), true);
  },

  async 'a parked run is claimed at its time, and has waits until its next outcome or its end'(store) {
    const run = await start(store);
    await finish(store, [run], { state: 'waiting', waits: 'signal' });
    const timedOut = await takeExactly(store, [run]);
    assert.equal(timedOut[0]?.waits, 'signal');
    await finish(store, timedOut, { state: 'waiting' });
    assert.equal('waits' in (await readRun(store, run)), false);
    await park(store, present((await takeExactly(store, [run]))[0]), 'children');
    await store.amend('cancel', [run.id]);
    assert.equal('waits' in (await readRun(store, run)), false);
  },

  async 'alter moves waiting runs, and no others'(store) {
    const others = [await addFinished(store, { state: 'failed' }), await start(store)];
    const [sooner, later] = [newRun({ runAt: FUTURE }), newRun()];
    await addRuns(store, [sooner, later]);
    await takeExactly(store, [], { jobs: new Set() });
    const before = await readRun(store, sooner);
    assert.deepEqual(await store.alter([], { runAt: PAST }), new Set());
    assert.deepEqual(
      await store.alter([...ids(others), newId(), sooner.id], { runAt: PAST + 5 }),
      new Set([sooner.id]),
    );
    assert.deepEqual(await store.alter([later.id], { runAt: FUTURE }), new Set([later.id]));
    assert.deepEqual(await readRun(store, sooner), { ...before, runAt: PAST + 5 });
    for (const other of others) assert.deepEqual(await readRun(store, other), other);
    assert.deepEqual(await store.listQueues(), [
      { queue: 'default', paused: false, due: 1, oldestDueAt: PAST + 5, delayed: 1, running: 1 },
    ]);
    await takeExactly(store, [sooner]);
  },

  async 'alter ends waiting runs as lost, which frees their holds and can be retried'(store) {
    const others = [await addFinished(store, {}), await start(store)];
    const run = await addRun(store, { hold: hold('a') });
    const before = await readRun(store, run);
    const [applied, during] = await timed(store, () => store.alter([...ids(others), run.id], { lose: 'No node. 😀' }));
    assert.deepEqual(applied, new Set([run.id]));
    const lost = await readRun(store, run);
    assert.deepEqual(lost, { ...before, state: 'lost', reason: 'No node. 😀', finishedAt: during(lost.finishedAt) });
    assert.deepEqual(await fieldOf(store, 'state', others), ['succeeded', 'running']);
    await start(store, { hold: hold('a') });
    await store.amend('retry', [run.id]);
    await takeExactly(store, [run]);
  },
};
