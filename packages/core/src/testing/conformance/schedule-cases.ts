import assert from 'node:assert/strict';
import type { DueQuery, ScheduleQuery } from '../../model/schedules/schedule-record';
import type { Store } from '../../storage/contract';
import { type Cases, clockPasses, present } from './case';
import { creation, FUTURE, HOUR, hold, keys, newBody, newId, newRun, PAST, rewrite, times } from './samples';
import { addFinished, addSchedule, readSchedule, statesOf, takeExactly } from './steps';

async function listed(store: Store, query: Partial<ScheduleQuery> = {}): Promise<string[]> {
  return keys(await store.listSchedules({ limit: 1001, ...query }));
}

async function due(store: Store, query: Partial<DueQuery> = {}): Promise<string[]> {
  return keys((await store.dueSchedules({ until: FUTURE, limit: 1000, ...query })).schedules);
}

export const scheduleCases: Cases = {
  async 'a schedule is created, replaced whole and removed'(store) {
    const history = { last: null, lastSuccessAt: null };
    const first = creation('a', { definition: '{"b": 1,  "a":1.0}', expect: { since: PAST, within: HOUR } });
    assert.deepEqual(await store.writeSchedules([first]), new Set(['a']));
    assert.deepEqual(await store.getSchedules(['absent', 'a']), [
      { key: 'a', revision: first.revision, ...first.body, ...history },
    ]);

    const second = rewrite(first, newBody({ source: 'runtime', paused: true, cursor: 0, nextAt: null }));
    assert.deepEqual(await store.writeSchedules([second]), new Set(['a']));
    const replaced = [{ key: 'a', revision: second.revision, ...second.body, ...history }];
    assert.deepEqual(await store.listSchedules({ source: 'runtime', limit: 10 }), replaced);
    assert.deepEqual(await listed(store, { source: 'declared' }), []);
    assert.deepEqual(await listed(store, { overdue: true }), []);
    assert.deepEqual(await due(store), []);

    assert.deepEqual(await store.writeSchedules([rewrite(second, null)]), new Set(['a']));
    assert.deepEqual(await store.getSchedules(['a']), []);
    assert.deepEqual(await listed(store), []);
  },

  async 'a write from a stale read changes nothing, and the rest of its batch applies'(store) {
    const [a, b, c] = [await addSchedule(store, 'a'), await addSchedule(store, 'b'), await addSchedule(store, 'c')];
    const writes = [
      { ...creation('a', { paused: true }), runs: [newRun({ key: 'a' })] },
      rewrite({ ...b, revision: newId() }, newBody({ paused: true }), [newRun({ key: 'b' })]),
      creation('new'),
      rewrite({ ...c, revision: newId() }, null, [newRun({ key: 'c' })]),
      rewrite({ key: 'absent', revision: newId() }, newBody(), [newRun({ key: 'absent' })]),
    ];
    assert.deepEqual(await store.writeSchedules(writes), new Set(['new']));
    assert.deepEqual(await store.writeSchedules([{ ...creation('a'), body: null }]), new Set());
    assert.deepEqual(await store.listSchedules({ limit: 10 }), [a, b, c, await readSchedule(store, 'new')]);
    assert.deepEqual(await store.listRuns({ limit: 10 }), []);
  },

  async 'a write stores its runs as enqueue would, and a removal leaves them'(store) {
    const runs = [
      newRun({ key: 'a', hold: hold('a') }),
      newRun({ key: 'a', hold: hold('a') }),
      newRun({ key: 'a', state: 'missed', reason: 'Too late.' }),
    ];
    const write = { ...creation('a'), runs };
    await store.writeSchedules([write]);
    const parting = newRun({ key: 'a' });
    assert.deepEqual(await store.writeSchedules([rewrite(write, null, [parting])]), new Set(['a']));
    assert.deepEqual(await statesOf(store, [...runs, parting]), ['waiting', 'skipped', 'missed', 'waiting']);
    assert.deepEqual(await due(store), []);
    await takeExactly(store, [present(runs[0]), parting]);
  },

  async 'lists page in key order, by source and prefix'(store) {
    const all = ['a', 'a:1', 'a:2', 'a:3', 'a;', 'ab', 'b', 'b:1'];
    const writes = all.map((key, i) => creation(key, { source: i % 2 ? 'runtime' : 'declared' }));
    await store.writeSchedules(writes.toReversed());
    const expectations: [Partial<ScheduleQuery>, string[]][] = [
      [{}, all],
      [{ prefix: '' }, all],
      [{ limit: 3 }, ['a', 'a:1', 'a:2']],
      [{ after: 'a:2', limit: 3 }, ['a:3', 'a;', 'ab']],
      [{ after: 'aa' }, ['ab', 'b', 'b:1']],
      [{ after: 'b:1' }, []],
      [{ prefix: 'a:' }, ['a:1', 'a:2', 'a:3']],
      [{ prefix: 'b', after: 'a' }, ['b', 'b:1']],
      [{ prefix: 'b', after: 'b' }, ['b:1']],
      [{ prefix: 'a', after: 'b' }, []],
      [{ prefix: 'A' }, []],
      [{ source: 'declared' }, ['a', 'a:2', 'a;', 'b']],
      [{ source: 'runtime', limit: 2 }, ['a:1', 'a:3']],
      [{ source: 'runtime', prefix: 'a', after: 'a:1' }, ['a:3', 'ab']],
    ];
    for (const [query, expected] of expectations)
      assert.deepEqual([query, await listed(store, query)], [query, expected]);
  },

  async 'due schedules page by time, then key, and tell of the next'(store) {
    assert.deepEqual(await store.dueSchedules({ until: FUTURE, limit: 10 }), { schedules: [], laterAt: null });
    const nextAts = { z: PAST + 1, b: PAST + 2, a: PAST + 2, c: PAST + 2, d: PAST + 3, later: FUTURE, never: null };
    await store.writeSchedules(Object.entries(nextAts).map(([key, nextAt]) => creation(key, { nextAt })));

    const { schedules, laterAt } = await store.dueSchedules({ until: PAST + 2, limit: 10 });
    assert.deepEqual([keys(schedules), laterAt], [['z', 'a', 'b', 'c'], PAST + 3]);
    const z = await readSchedule(store, 'z');
    for (const field of ['key', 'revision', 'source', 'definition', 'cursor', 'nextAt'] as const) {
      assert.equal(schedules[0]?.[field], z[field]);
    }
    assert.deepEqual(await store.dueSchedules({ until: PAST, limit: 10 }), { schedules: [], laterAt: PAST + 1 });
    assert.equal((await store.dueSchedules({ until: FUTURE, limit: 10 })).laterAt, null);
    assert.deepEqual(await due(store), ['z', 'a', 'b', 'c', 'd', 'later']);
    assert.deepEqual(await due(store, { limit: 2 }), ['z', 'a']);
    assert.deepEqual(await due(store, { after: { nextAt: PAST + 2, key: 'a' }, limit: 3 }), ['b', 'c', 'd']);
    assert.deepEqual(await due(store, { after: { nextAt: PAST + 2, key: 'bb' }, until: PAST + 3 }), ['c', 'd']);
    const rest = await store.dueSchedules({ until: PAST + 3, after: { nextAt: PAST + 3, key: 'd' }, limit: 10 });
    assert.deepEqual(rest, { schedules: [], laterAt: FUTURE });
  },

  async 'a schedule is overdue from `within` after the later of `since` and its last success'(store) {
    const expect = { since: PAST, within: HOUR };
    await store.writeSchedules([
      creation('a:failing', { expect }),
      creation('a:healthy', { expect }),
      creation('b:idle', { expect: { since: PAST - HOUR, within: HOUR }, source: 'runtime' }),
      creation('new', { expect: { since: await store.now(), within: HOUR } }),
      creation('unwatched'),
    ]);
    assert.deepEqual(await listed(store, { overdue: true }), ['a:failing', 'a:healthy', 'b:idle']);
    await addFinished(store, { state: 'failed' }, { key: 'a:failing' });
    const success = await addFinished(store, { state: 'succeeded' }, { key: 'a:healthy' });
    await store.writeSchedules([rewrite(await readSchedule(store, 'a:healthy'), newBody({ expect }))]);
    assert.deepEqual(await listed(store, { overdue: true }), ['a:failing', 'b:idle']);
    assert.deepEqual(await listed(store, { overdue: true, limit: 1 }), ['a:failing']);
    assert.deepEqual(await listed(store, { overdue: true, after: 'a:failing' }), ['b:idle']);
    assert.deepEqual(await listed(store, { overdue: true, prefix: 'b' }), ['b:idle']);
    assert.deepEqual(await listed(store, { overdue: true, source: 'runtime', limit: 1 }), ['b:idle']);

    const expectOfHealthy = async (since: number): Promise<string[]> => {
      const body = newBody({ expect: { since, within: 1 } });
      await store.writeSchedules([rewrite(await readSchedule(store, 'a:healthy'), body)]);
      return listed(store, { overdue: true, prefix: 'a:h' });
    };
    await clockPasses(store, present(success.finishedAt) + 1);
    assert.deepEqual(await expectOfHealthy(PAST), ['a:healthy']);
    assert.deepEqual(await expectOfHealthy(FUTURE), []);
  },

  async 'paging reaches each of 1,500 schedules that are due at the same moment'(store) {
    const all = times(1500, (i) => `key:${String(i).padStart(4, '0')}`);
    for (const batch of [all.slice(1000), all.slice(0, 1000)]) {
      assert.deepEqual(await store.writeSchedules(batch.map((key) => creation(key, { nextAt: PAST }))), new Set(batch));
    }
    assert.deepEqual(await listed(store), all.slice(0, 1001));
    assert.deepEqual(await listed(store, { after: present(all[1000]) }), all.slice(1001));
    assert.deepEqual(await due(store), all.slice(0, 1000));
    assert.deepEqual(await due(store, { after: { nextAt: PAST, key: present(all[999]) } }), all.slice(1000));
    assert.deepEqual(keys(await store.getSchedules(all.slice(0, 1000))).sort(), all.slice(0, 1000));
  },
};
