import assert from 'node:assert/strict';
import { CASCADE_NOTICE } from '../../../storage/extension';
import { present, timed } from '../case';
import { asStored, FUTURE, ids, newId } from '../samples';
import { addRun, finish, outcome, readRun, start, take, takeExactly } from '../steps';
import type { ExtendedCases } from './case';
import { CHILDREN, childrenOf, entriesOf, isParked, line, park, reportsOf, spawn, spawning, write } from './steps';

export const childCases: ExtendedCases = {
  async 'children are stored with their write, once'(store) {
    const parent = await start(store);
    const [runs, during] = await timed(store, () => spawn(store, parent, 2));
    for (const { report: _, ...run } of runs) {
      const stored = await readRun(store, run);
      assert.deepEqual(stored, asStored(run, during(stored.createdAt)));
    }
    await store.record([write(parent, { step: '1' })]);
    await store.signal(parent.id, 'go', '');
    assert.deepEqual(await readRun(store, parent), { ...parent, attached: 'children' });
    await finish(store, await takeExactly(store, runs.slice(0, 1), { ...CHILDREN, otherSlots: 1 }), { forget: true });
    for (const again of [runs, childrenOf(parent, 5)]) {
      const repeat = spawning(parent, again);
      const entries = new Map(repeat.entries).set('step', '2');
      assert.deepEqual(await store.record([{ ...repeat, entries }]), new Set([parent.id]));
    }
    assert.deepEqual(await entriesOf(store, parent), { 'all g': '', '#g': '1', step: '1', go: '' });
    await takeExactly(store, runs.slice(1), CHILDREN);
  },

  async 'a stale lease or a run that is asked to cancel makes no children'(store) {
    const parent = await start(store);
    const spawns = spawning(parent, childrenOf(parent, 2));
    assert.deepEqual(await store.record([{ ...spawns, token: newId() }]), new Set());
    await store.amend('cancel', [parent.id]);
    assert.deepEqual(await store.record([spawns]), new Set());
    assert.deepEqual(await store.record([write(parent, { step: '1' })]), new Set([parent.id]));
    assert.deepEqual(await entriesOf(store, parent), { step: '1' });
    assert.deepEqual(ids(await store.listRuns({ limit: 9 })), [parent.id]);
  },

  async 'each way to end or go leaves a report, and only the last wakes the parent'(store) {
    const parent = await start(store);
    const runs = await spawn(store, parent, 9);
    await park(store, parent, 'children');
    const running = await take(store, { ...CHILDREN, otherSlots: 6 });
    const id = (index: number) => present(runs[index]).id;
    const ends = [
      { forget: true, report: '{"a": "😀 b"}' },
      { report: '' },
      { state: 'failed', report: 'Why.' },
      { state: 'lost' },
      { state: 'waiting' },
      { state: 'waiting', report: 'Not yet.' },
    ] as const;
    await store.amend('cancel', [id(4)]);
    const [, during] = await timed(store, () => store.settle(running.map((run, i) => outcome(run, ends[i]))));
    during(Number((await store.reports(parent.id, 'g')).get(0)?.split(' ')[0]));
    await store.amend('cancel', [id(6)]);
    await store.amend('discard', [id(7)]);
    await store.alter([id(8)], { lose: 'Gone.' });
    assert.equal(await isParked(store, parent), true);
    assert.deepEqual(await entriesOf(store, parent), { 'all g': '', '#g': '1' });
    await finish(store, await take(store, CHILDREN));
    assert.equal(await isParked(store, parent), false);
    const states = 'succeeded succeeded failed lost cancelled succeeded cancelled cancelled lost'.split(' ');
    const told = ['{"a": "😀 b"}', '', 'Why.'];
    await store.prune(FUTURE, 1000);
    assert.deepEqual(
      await reportsOf(store, parent),
      new Map(states.map((state, i) => [i, `${state} ${id(i)} ${told[i] ?? ''}`])),
    );
    await takeExactly(store, [parent]);
  },

  async 'a child reports once, though it is retried or discarded later'(store) {
    const parent = await start(store);
    const { id } = present((await spawn(store, parent, 2))[0]);
    await park(store, parent, 'children');
    await finish(store, await take(store, { ...CHILDREN, otherSlots: 1 }), { state: 'failed', report: 'first' });
    await store.amend('retry', [id]);
    const again = (await take(store, CHILDREN)).filter((run) => run.id === id);
    assert.equal(again[0]?.parent, parent.id);
    await finish(store, again, { report: 'second' });
    await store.amend('discard', [id]);
    assert.deepEqual(await reportsOf(store, parent), new Map([[0, `failed ${id} first`]]));
    assert.equal(await isParked(store, parent), true);
  },

  async 'a group may come in several writes, and children may end between them'(store) {
    const parent = await start(store);
    await store.record([spawning(parent, childrenOf(parent, 1000), 1002)]);
    await finish(store, await take(store, CHILDREN), { forget: true });
    const runs = childrenOf(parent, 2, 'g', 1000);
    await store.record([{ ...write(parent, { more: '' }), children: { once: 'more', runs } }]);
    await park(store, parent, 'children');
    assert.equal(await isParked(store, parent), true);
    await finish(store, await takeExactly(store, runs, CHILDREN));
    assert.equal(await isParked(store, parent), false);
    const reports = await reportsOf(store, parent);
    assert.deepEqual([reports.size, reports.get(1001)], [1002, `succeeded ${runs[1]?.id} `]);
  },

  async 'groups and parents are kept apart, and each group pokes when it is complete'(store) {
    const [parent, other] = [await start(store), await start(store)];
    const groups = ['g_', 'g', 'G', 'gx', 'z'.repeat(22)];
    const runs = [];
    for (const group of groups) runs.push(...(await spawn(store, parent, 1, group)));
    await spawn(store, other, 2);
    await park(store, other, 'children');
    await finish(store, await take(store, { ...CHILDREN, otherSlots: 4 }));
    await park(store, parent, 'children');
    await park(store, present((await takeExactly(store, [parent]))[0]), 'children');
    await finish(store, await take(store, { ...CHILDREN, otherSlots: 2 }));
    assert.deepEqual([await isParked(store, parent), await isParked(store, other)], [false, true]);
    for (const [i, group] of groups.entries()) {
      assert.deepEqual(await reportsOf(store, parent, group), new Map([[0, `succeeded ${runs[i]?.id} `]]));
    }
    assert.deepEqual([await store.reports(parent.id, 'x'), await store.reports(newId(), 'g')], [new Map(), new Map()]);
  },

  async 'a parent wakes that parks in the same call as its last child ends, in either order'(store) {
    for (const reversed of [false, true]) {
      const parent = await start(store);
      await spawn(store, parent, 1);
      const outcomes = [
        outcome(parent, { state: 'waiting', runAt: FUTURE, waits: 'children' }),
        outcome(present((await take(store, CHILDREN))[0])),
      ];
      await store.settle(reversed ? outcomes.reverse() : outcomes);
      await finish(store, await takeExactly(store, [parent]));
    }
  },

  async 'reports reach a parent that has failed, go with it, and are not left for one that has gone'(store) {
    const parent = await start(store);
    await spawn(store, parent, 2);
    await finish(store, [parent], { state: 'failed' });
    await finish(store, await take(store, { ...CHILDREN, otherSlots: 1 }));
    assert.equal((await reportsOf(store, parent)).size, 1);
    await store.prune(FUTURE, 1000);
    await finish(store, await take(store, CHILDREN));
    assert.deepEqual([await reportsOf(store, parent), await entriesOf(store, parent)], [new Map(), {}]);
    assert.deepEqual(await store.getRuns([parent.id]), []);
  },

  async 'children take their places in lines, and may be drafts'(store) {
    const parent = await start(store);
    const runs = childrenOf(parent, 2).map((run) => ({ ...run, version: 'v1', line: line('a') }));
    await store.record([spawning(parent, runs.reverse())]);
    const drafts = childrenOf(parent, 1, 'h').map((run) => ({ ...run, draft: true }));
    for (const run of runs) await finish(store, await takeExactly(store, [run], CHILDREN));
    await store.record([spawning(parent, drafts)]);
    const taken = await takeExactly(store, drafts, CHILDREN);
    await finish(store, taken, { state: 'waiting', terms: present(taken[0]), revision: { version: 'v1' } });
    await finish(store, await takeExactly(store, drafts, CHILDREN));
    assert.deepEqual([(await reportsOf(store, parent)).size, (await reportsOf(store, parent, 'h')).size], [2, 1]);
  },

  async 'cancelling or discarding a run with children posts a cascade notice, and nothing else does'(store) {
    const parent = async () => {
      const run = await start(store);
      await spawn(store, run, 1);
      return run;
    };
    const [running, parked, failed, spared] = [await parent(), await parent(), await parent(), await parent()];
    const childless = await start(store);
    await store.record([write(childless, { step: '1' })]);
    await park(store, parked, 'children');
    await finish(store, [failed], { state: 'failed' });
    await store.amend('discard', [spared.id]);
    await store.amend('cancel', [childless.id, failed.id]);
    await store.alter([parked.id], { runAt: FUTURE });
    await store.amend('retry', [failed.id]);
    assert.deepEqual(await store.notices(CASCADE_NOTICE), []);
    await store.amend('cancel', [running.id, parked.id]);
    await store.amend('discard', [failed.id]);
    await store.prune(FUTURE, 1000);
    const notices = await store.notices(CASCADE_NOTICE);
    assert.deepEqual(ids(notices).sort(), ids([running, parked, failed]));
    assert.ok(notices.every(({ data }) => data === ''));
    assert.equal(await store.post(CASCADE_NOTICE, parked.id, '', 0), true);
    assert.equal((await take(store, CHILDREN)).length, 4);
  },

  async 'runs are listed by parent, with the other filters and in pages'(store) {
    const [parent, other] = [await start(store), await start(store)];
    const runs = ids(await spawn(store, parent, 5));
    await spawn(store, other, 2);
    await addRun(store, { job: 'child' });
    await store.amend('cancel', runs.slice(1, 3));
    await store.amend('discard', runs.splice(4));
    const list = async (query: object) =>
      ids(await store.listRuns({ parent: parent.id, limit: 9, ...query })).reverse();
    assert.deepEqual(await list({}), runs);
    assert.deepEqual(await list({ states: ['cancelled'], job: 'child', queue: 'default' }), runs.slice(1, 3));
    assert.deepEqual(await list({ before: runs[3], limit: 2 }), runs.slice(1, 3));
    assert.deepEqual(await list({ from: runs[2] }), runs.slice(2));
    for (const query of [{ job: 'job' }, { key: 'key' }, { parent: newId() }]) assert.deepEqual(await list(query), []);
  },
};
