import assert from 'node:assert/strict';
import type { RunQuery } from '../../model/runs/run-record';
import { type Cases, clockPasses } from './case';
import { FUTURE, ids, limit, newLease, newRun, PAST, times } from './samples';
import { addRun, addRuns, finish, start, takeExactly } from './steps';

const id = (prefix: string): string => prefix.padEnd(24, '0');

export const listingCases: Cases = {
  async 'runs are listed newest first, by every filter and by several'(store) {
    const one = await start(store, { id: id('1'), key: 'a' });
    await finish(store, [one], { state: 'waiting' });
    await finish(store, await takeExactly(store, [one], { lease: newLease({ node: 'node-2' }) }), { state: 'failed' });
    await finish(store, [await start(store, { id: id('9'), queue: 'mail' })]);
    await start(store, { id: id('a'), key: 'b' }, { node: 'node-2' });
    await addRuns(store, [
      newRun({ id: id('b1'), key: 'a', job: null, state: 'missed' }),
      newRun({ id: id('b2'), job: 'other', queue: 'mail', runAt: FUTURE }),
      newRun({ id: id('z'), key: 'a', queue: 'mail', draft: true }),
    ]);
    const expectations: [Partial<RunQuery>, string][] = [
      [{}, 'z b2 b1 a 9 1'],
      [{ limit: 2 }, 'z b2'],
      [{ key: 'a' }, 'z b1 1'],
      [{ key: 'A' }, ''],
      [{ job: 'job' }, 'z a 9 1'],
      [{ job: 'a' }, ''],
      [{ queue: 'mail' }, 'z b2 9'],
      [{ node: 'node-1' }, '9'],
      [{ node: 'node-2' }, 'a 1'],
      [{ node: 'NODE-2' }, ''],
      [{ states: ['waiting'] }, 'z b2'],
      [{ states: ['failed', 'missed', 'running', 'lost'] }, 'b1 a 1'],
      [{ states: ['succeeded', 'waiting', 'missed'], limit: 3 }, 'z b2 b1'],
      [{ states: [] }, ''],
      [{ from: id('b1') }, 'z b2 b1'],
      [{ before: id('b1') }, 'a 9 1'],
      [{ from: 'b' }, 'z b2 b1'],
      [{ from: '9', before: 'b' }, 'a 9'],
      [{ from: 'b', before: 'a' }, ''],
      [{ key: 'a', states: ['failed'], limit: 1 }, '1'],
      [{ key: 'a', before: 'z', limit: 1 }, 'b1'],
      [{ key: 'a', job: 'job', queue: 'default', node: 'node-2', from: '1', before: '2' }, '1'],
      [{ job: 'other', queue: 'default' }, ''],
    ];
    for (const [query, expected] of expectations) {
      const found = ids(await store.listRuns({ limit: 10, ...query }));
      assert.deepEqual([query, found.map((full) => full.replace(/0+$/, '')).join(' ')], [query, expected]);
    }
  },

  async 'a filter finds old runs behind thousands that do not match'(store) {
    const old = await start(store, { key: 'a', queue: 'mail' }, { node: 'node-2' });
    const crowd = times(2100, () => newRun({ key: 'a', job: 'other' }));
    await addRuns(store, crowd);
    const queries: Partial<RunQuery>[] = [
      { job: 'job' },
      { queue: 'mail' },
      { node: 'node-2' },
      { key: 'a', states: ['running'] },
      { key: 'a', job: 'job' },
    ];
    for (const query of queries)
      assert.deepEqual([query, await store.listRuns({ ...query, limit: 1 })], [query, [old]]);

    const paged = ids(await store.listRuns({ limit: 1001 }));
    for (const _ of [2, 3]) paged.push(...ids(await store.listRuns({ before: paged.at(-1), limit: 1001 })));
    assert.deepEqual(paged, ids([old, ...crowd]).reverse());
  },

  async 'queues are listed with what is due, delayed and running'(store) {
    const limits = [limit('a', 1)];
    await start(store, { queue: 'b', limits });
    await start(store, { queue: 'busy' });
    await finish(store, [await start(store, { queue: 'done' })]);
    await addRun(store, { queue: 'b', limits, priority: 5, runAt: PAST + 1 });
    await takeExactly(store, []);
    const soon = (await store.now()) + 20;
    await addRuns(store, [
      newRun({ queue: 'b', runAt: PAST + 2 }),
      newRun({ queue: 'b', runAt: PAST + 3, draft: true }),
      newRun({ queue: 'b', runAt: FUTURE, priority: -1 }),
      newRun({ queue: 'b', runAt: PAST, key: 'a', state: 'missed' }),
      newRun({ queue: 'Later', runAt: FUTURE, draft: true }),
      newRun({ queue: 'soon', runAt: soon }),
    ]);
    for (const queue of ['a', 'b', 'resumed']) await store.pauseQueue(queue, true);
    await store.pauseQueue('resumed', false);
    await clockPasses(store, soon);
    const empty = { paused: false, due: 0, oldestDueAt: null, delayed: 0, running: 0 };
    assert.deepEqual(await store.listQueues(), [
      { ...empty, queue: 'Later', delayed: 1 },
      { ...empty, queue: 'a', paused: true },
      { queue: 'b', paused: true, due: 3, oldestDueAt: PAST + 1, delayed: 1, running: 1 },
      { ...empty, queue: 'busy', running: 1 },
      { ...empty, queue: 'soon', due: 1, oldestDueAt: soon },
    ]);
  },
};
