import assert from 'node:assert/strict';
import { type Cases, clockPasses, timed } from './case';
import { FUTURE, HOUR, ids } from './samples';
import { addRun, takeExactly } from './steps';

export const noticeCases: Cases = {
  async 'a notice is posted, replaced and removed, within its kind'(store) {
    assert.equal(await store.post('node', 'a', 'first', HOUR), false);
    assert.equal(await store.post('nodes', 'a', '', HOUR), false);
    await clockPasses(store);
    const [existed, during] = await timed(store, () => store.post('node', 'a', 'second', HOUR));
    assert.equal(existed, true);
    await store.prune(FUTURE, 1000);
    const notices = await store.notices('node');
    assert.deepEqual(notices, [{ id: 'a', data: 'second', postedAt: during(notices[0]?.postedAt) }]);

    assert.equal(await store.post('node', 'a', '', 0), true);
    assert.equal(await store.post('node', 'a', '', 0), false);
    assert.deepEqual(await store.notices('node'), []);
    assert.deepEqual(
      (await store.notices('nodes')).map(({ data }) => data),
      [''],
    );
  },

  async 'a notice expires by its latest ttl'(store) {
    for (const [id, first, second] of [
      ['short', HOUR, 20],
      ['long', 20, HOUR],
      ['gone', 20, 20],
    ] as const) {
      await store.post('node', id, '', first);
      await store.post('node', id, '', second);
    }
    await clockPasses(store, (await store.now()) + 20);
    assert.equal(await store.post('node', 'gone', '', 0), false);
    assert.deepEqual(ids(await store.notices('node')), ['long']);
    assert.equal(await store.post('node', 'short', '', HOUR), false);
    assert.deepEqual(ids(await store.notices('node')).sort(), ['long', 'short']);
  },

  async 'ids are exact, and data may be 256 KiB'(store) {
    const kind = 'k'.repeat(16);
    const names = ['A', 'a', 'a ', `{a}:%_*'"\\`, 'x'.repeat(128)];
    const data = '😀'.repeat(65_536);
    for (const id of names) assert.equal(await store.post(kind, id, id === 'a' ? data : id, HOUR), false);
    const notices = await store.notices(kind);
    assert.deepEqual(ids(notices).sort(), names.toSorted());
    assert.ok(
      notices.every((notice) => notice.data === (notice.id === 'a' ? data : notice.id)),
      'Data was changed.',
    );
  },

  async 'a store works during and after a subscription, and closes with one open'(store) {
    const end = await store.subscribe(() => {});
    await takeExactly(store, [await addRun(store)]);
    await end();
    await takeExactly(store, [await addRun(store)]);
    await store.subscribe(() => {});
  },
};
