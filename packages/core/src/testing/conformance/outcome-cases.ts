import assert from 'node:assert/strict';
import { type Cases, clockPasses, present, timed } from './case';
import { FUTURE, firing, newBody, newId, newLease, newRun, PAST, rewrite } from './samples';
import {
  addFinished,
  addRun,
  addRuns,
  addSchedule,
  finish,
  outcome,
  readRun,
  readSchedule,
  start,
  statesOf,
  takeExactly,
} from './steps';

const UNLEASED = { token: null, leaseUntil: null };

export const outcomeCases: Cases = {
  async 'a final state ends the lease, and keeps when and where it began'(store) {
    for (const state of ['succeeded', 'failed', 'lost', 'cancelled'] as const) {
      const run = await start(store, { payload: '1' });
      const [, during] = await timed(store, () => finish(store, [run], { state, errors: '["e"]', reason: 'Why.' }));
      const after = await readRun(store, run);
      assert.deepEqual(after, {
        ...run,
        ...UNLEASED,
        state,
        errors: '["e"]',
        reason: 'Why.',
        finishedAt: during(after.finishedAt),
      });
    }
    assert.deepEqual(await store.listQueues(), []);
  },

  async 'a run that waits again keeps what the outcome does not replace'(store) {
    const first = await start(store);
    const given = { state: 'waiting', runAt: PAST + 5, errors: '["e"]', reason: 'Why.' } as const;
    await finish(store, [first], given);
    assert.deepEqual(await readRun(store, first), { ...first, ...UNLEASED, ...given });

    const second = present((await takeExactly(store, [first], { lease: newLease({ node: 'node-2' }) }))[0]);
    assert.deepEqual(second, { ...second, ...given, state: 'running', attempt: 2, node: 'node-2' });
    await finish(store, [second], { state: 'waiting', refund: true });
    assert.deepEqual(await readRun(store, first), { ...second, ...UNLEASED, ...given, attempt: 1 });

    await finish(store, await takeExactly(store, [first]), { state: 'waiting', runAt: FUTURE });
    await takeExactly(store, []);
  },

  async 'the outcomes of one batch are independent'(store) {
    const [a, b, c, d] = [await start(store), await start(store), await start(store), await start(store)];
    const states = await store.settle([
      outcome(a, { state: 'failed', errors: '["a"]' }),
      outcome(b, { token: newId() }),
      outcome(c, { state: 'waiting', runAt: FUTURE, refund: true }),
      outcome(d, { forget: true }),
    ]);
    assert.deepEqual(
      states,
      new Map([
        [a.id, 'failed'],
        [c.id, 'waiting'],
        [d.id, 'succeeded'],
      ]),
    );
    assert.deepEqual(
      (await store.listRuns({ limit: 10 })).map(({ state, errors, runAt, attempt }) => [state, errors, runAt, attempt]),
      [
        ['waiting', null, FUTURE, 0],
        ['running', null, PAST, 1],
        ['failed', '["a"]', PAST, 1],
      ],
    );
  },

  async 'a schedule knows its last run and its last success, and keeps its revision'(store) {
    const schedule = await addSchedule(store, 'a');
    const { id, finishedAt } = await addFinished(store, { state: 'succeeded' }, { key: 'a', fireTime: PAST });
    const last = { id, state: 'succeeded', fireTime: PAST, finishedAt, node: 'node-1' };
    assert.deepEqual(await readSchedule(store, 'a'), { ...schedule, last, lastSuccessAt: finishedAt });
    await clockPasses(store);
    for (const state of ['failed', 'lost', 'cancelled'] as const) {
      const run = await addFinished(store, { state }, { key: 'a' });
      assert.deepEqual(await store.listSchedules({ limit: 10 }), [
        {
          ...schedule,
          last: { ...last, id: run.id, state, fireTime: null, finishedAt: run.finishedAt },
          lastSuccessAt: finishedAt,
        },
      ]);
    }
  },

  async 'only settling changes the last run, and it ends with its schedule'(store) {
    await addSchedule(store, 'a');
    await addFinished(store, { state: 'succeeded' }, { key: 'a' });
    const before = await readSchedule(store, 'a');
    await finish(store, [await start(store, { key: 'a' })], { state: 'waiting', runAt: FUTURE });
    await store.amend('cancel', [(await addRun(store, { key: 'a' })).id]);
    const fired = firing(before, { runs: [newRun({ key: 'a', state: 'missed' })] });
    await store.fire([fired], newLease());
    const write = rewrite(fired, newBody());
    await store.writeSchedules([write]);
    await store.prune(FUTURE, 1000);
    assert.deepEqual(await readSchedule(store, 'a'), { ...before, revision: write.revision });

    await store.writeSchedules([rewrite(write, null)]);
    await addFinished(store, { state: 'succeeded' }, { key: 'a' });
    assert.deepEqual(await store.getSchedules(['a']), []);
    const { last, lastSuccessAt } = await addSchedule(store, 'a');
    assert.deepEqual([last, lastSuccessAt], [null, null]);
  },

  async 'outcomes of one schedule count in the order given'(store) {
    await addSchedule(store, 'a');
    const runs = [newRun({ key: 'a' }), newRun({ key: 'a' }), newRun({ key: 'a' }), newRun({ key: 'a' })];
    await addRuns(store, runs);
    const running = await takeExactly(store, runs);
    const nth = (index: number) => present(running[index]);
    await store.settle([
      outcome(nth(3), { forget: true }),
      outcome(nth(0), { forget: true }),
      outcome(nth(1), { state: 'failed' }),
      outcome(nth(2), { token: newId() }),
    ]);
    assert.deepEqual(await statesOf(store, runs), ['succeeded', 'failed', 'running', undefined]);
    const { last, lastSuccessAt } = await readSchedule(store, 'a');
    assert.deepEqual([last?.id, lastSuccessAt], [nth(1).id, (await readRun(store, nth(0))).finishedAt]);
  },

  async 'a success is forgotten at once unless its schedule exists'(store) {
    const runs = [await start(store), await start(store, { key: 'absent' })];
    await finish(store, runs, { forget: true });
    assert.deepEqual(await statesOf(store, runs), [undefined, undefined]);
    assert.deepEqual(await store.listRuns({ limit: 10 }), []);
    await addFinished(store, { state: 'failed', forget: true });
  },

  async "a schedule's forgotten success stays until the next one"(store) {
    const schedule = await addSchedule(store, 'a');
    await addSchedule(store, 'b');
    const runs = [
      await addFinished(store, { forget: true }, { key: 'a' }),
      await addFinished(store, { forget: true }, { key: 'b' }),
      await addFinished(store, { state: 'failed' }, { key: 'a' }),
      await addFinished(store, { state: 'succeeded' }, { key: 'a' }),
    ];
    assert.deepEqual(await statesOf(store, runs), ['succeeded', 'succeeded', 'failed', 'succeeded']);
    await store.writeSchedules([rewrite(schedule, newBody())]);
    runs.push(await addFinished(store, { forget: true }, { key: 'a' }));
    assert.deepEqual(await statesOf(store, runs), [undefined, 'succeeded', 'failed', 'succeeded', 'succeeded']);
    assert.equal(await store.prune(FUTURE, 1000), 4);
    await addFinished(store, { forget: true }, { key: 'a' });
  },
};
