import assert from 'node:assert/strict';
import { clockPasses, present } from '../case';
import { FUTURE, HOUR, ids, newId, newLease, newRun, times } from '../samples';
import { addFinished, addRun, addRuns, addSchedule, finish, outcome, readRun, start, take } from '../steps';
import type { ExtendedCases } from './case';
import { entriesOf, fieldOf, texts, write } from './steps';

export const entryCases: ExtendedCases = {
  async 'a write adds and replaces entries, which are read by run and by name'(store) {
    const [a, b, none] = [await start(store), await start(store), await start(store)];
    assert.deepEqual(await store.record([]), new Set());
    assert.deepEqual(await store.record([write(a, { x: '1', y: '' }), write(b, { x: '2' })]), new Set([a.id, b.id]));
    await store.record([write(a, { x: '3', z: '4' })]);
    const all = [a.id, b.id, none.id, newId()];
    assert.deepEqual(
      await store.entries(all),
      new Map([[a.id, texts({ x: '3', y: '', z: '4' })]]).set(b.id, texts({ x: '2' })),
    );
    assert.deepEqual(await store.entries(all, ['y', 'w']), new Map([[a.id, texts({ y: '' })]]));
    assert.deepEqual([await store.entries([]), await store.entries(all, [])], [new Map(), new Map()]);
    assert.deepEqual(await readRun(store, a), { ...a, attached: 'entries' });
    assert.deepEqual(await readRun(store, none), none);
  },

  async 'names are exact, and a text may be 1.1 MiB'(store) {
    const run = await start(store);
    const names = ['a', 'A', 'a ', ' a', 'a#~', `{a}:%_*'"\\/?`, '1', '1.0', 'x'.repeat(64)];
    const entries = { ...Object.fromEntries(names.map((name) => [name, `${name}\n é`])), big: '😀'.repeat(288_358) };
    await store.record([write(run, entries)]);
    const { big, ...rest } = await entriesOf(store, run);
    assert.ok(big === entries.big, 'The text was changed.');
    assert.deepEqual({ ...rest, big: '' }, { ...entries, big: '' });
    assert.deepEqual(await store.entries([run.id], ['A']), new Map([[run.id, texts({ A: 'A\n é' })]]));
  },

  async 'a full batch of writes applies, and so does a write of 1,000 entries'(store) {
    await addRuns(
      store,
      times(1000, () => newRun()),
    );
    const runs = await take(store);
    assert.equal((await store.record(runs.map((run) => write(run, { id: run.id })))).size, 1000);
    assert.deepEqual(await store.entries(ids(runs)), new Map(runs.map(({ id }) => [id, texts({ id })])));
    const many = Object.fromEntries(times(1000, (i) => [`step ${i}`, String(i)]));
    const first = present(runs[0]);
    await store.record([write(first, many)]);
    assert.deepEqual(await entriesOf(store, first), { ...many, id: first.id });
  },

  async 'a node that lost its lease records nothing'(store) {
    const old = await start(store, {}, { ttl: 1 });
    await clockPasses(store, present(old.leaseUntil));
    assert.deepEqual(await store.record([write(old, { lapsed: '1' })]), new Set([old.id]));
    await finish(store, [old], { state: 'waiting', ifLapsed: true });
    assert.deepEqual(await store.record([write(old, { waiting: '1' })]), new Set());
    const current = present((await take(store, { lease: newLease({ node: 'node-1' }) }))[0]);
    assert.equal(current.attached, 'entries');
    const other = await start(store);
    const writes = [write(old, { lapsed: '2' }), write(other, { x: '' }), { ...write(old, { x: '' }), id: newId() }];
    assert.deepEqual(await store.record(writes), new Set([other.id]));
    await store.settle([outcome(old, { entries: texts({ result: '1' }) })]);
    await finish(store, [current]);
    assert.deepEqual(await store.record([write(current, { ended: '1' })]), new Set());
    assert.deepEqual(await store.entries(ids(writes)).then((found) => found.size), 2);
    assert.deepEqual(await entriesOf(store, old), { lapsed: '1' });
  },

  async "an outcome's entries and details are stored with it, and outlast a failure and a retry"(store) {
    const run = await start(store, { details: '1' });
    await finish(store, [run], { state: 'waiting', entries: texts({}) });
    assert.deepEqual(await fieldOf(store, 'attached', [run]), [undefined]);
    await finish(store, await take(store), { state: 'waiting', entries: texts({ a: '1', b: '1' }), details: '2' });
    await finish(store, await take(store), { state: 'failed', entries: texts({ b: '2' }) });
    await store.amend('retry', [run.id]);
    await store.prune(FUTURE, 1000);
    const [again] = await take(store);
    assert.deepEqual([again?.attached, again?.details], ['entries', '2']);
    assert.deepEqual(await entriesOf(store, run), { a: '1', b: '2' });
  },

  async 'entries go with their run, however it goes'(store) {
    await addSchedule(store, 'key');
    const ended = async (end: Parameters<typeof finish>[2], key: string | null = null) => {
      const run = await start(store, { key });
      await store.record([write(run, { step: '1' })]);
      await finish(store, [run], { ...end, entries: texts({ result: '2' }) });
      return run.id;
    };
    const left = async () => [...(await store.entries(all)).keys()].sort();
    const [discarded, pruned] = [await ended({ state: 'waiting', runAt: FUTURE }), await ended({ state: 'failed' })];
    const forgotten = [await ended({ forget: true }), await ended({ forget: true }, 'key')];
    const [last, kept] = [await ended({ forget: true }, 'key'), await ended({ keep: HOUR })];
    const all = [discarded, pruned, ...forgotten, last, kept];
    assert.deepEqual(await left(), [discarded, pruned, last, kept]);
    await store.amend('discard', [discarded, last]);
    await store.prune(FUTURE, 1000);
    assert.deepEqual(await left(), [kept]);
  },

  async 'a kept run is pruned when its own time has passed, and only then'(store) {
    const long = await addFinished(store, { keep: HOUR });
    const short = await addFinished(store, { keep: 1, entries: texts({ result: '1' }) });
    await addFinished(store, { keep: 1 });
    await addFinished(store, { keep: 1 });
    const plain = [await addFinished(store, {}), await addFinished(store, {})];
    await clockPasses(store, (await store.now()) + 1);
    assert.equal(await store.prune(0, 2), 2);
    assert.deepEqual(await fieldOf(store, 'state', plain), ['succeeded', 'succeeded']);
    assert.equal(await store.prune(FUTURE, 2), 2);
    assert.equal(await store.prune(FUTURE, 1000), 1);
    assert.deepEqual(await store.listRuns({ limit: 9 }), [long]);
    assert.deepEqual(await entriesOf(store, short), {});
    assert.deepEqual(await store.amend('discard', [long.id]), new Set([long.id]));
  },

  async 'keep means nothing to a run that failed or is forgotten'(store) {
    await addFinished(store, { state: 'failed', keep: HOUR });
    await finish(store, [await start(store)], { forget: true, keep: HOUR });
    const waiting = await addRun(store);
    assert.equal(await store.prune(FUTURE, 1000), 1);
    assert.deepEqual(ids(await store.listRuns({ limit: 9 })), [waiting.id]);
  },
};
