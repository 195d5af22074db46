import assert from 'node:assert/strict';
import type { Claim, NewRun } from '../../../model/runs/run-record';
import type { ExtendedStore } from '../../../storage/extension';
import { present } from '../case';
import { FUTURE, ids, limit, newRun, PAST, times } from '../samples';
import { addRuns, finish, start, take, takeExactly } from '../steps';
import type { ExtendedCases } from './case';
import { outdated, revised } from './steps';

/** The payload names the key, which a record does not show. Each key's runs are later than those of the keys before. */
const of = (key: string, count: number, fields: Partial<NewRun> = {}): NewRun[] =>
  times(count, () =>
    newRun({ version: 'v1', fair: key.padEnd(22, '_'), payload: key, runAt: PAST + key.charCodeAt(0), ...fields }),
  );

/** The keys of the runs that so many claims take, one letter for each. */
async function served(store: ExtendedStore, claims: number, slots: number, claim: Partial<Claim> = {}) {
  let keys = '';
  for (let i = 0; i < claims; i++) {
    const runs = await take(store, { otherSlots: slots, ...claim });
    assert.equal(runs.length, slots, 'A slot stayed empty though runs were due.');
    keys += runs.map(({ payload }) => payload).join('');
  }
  return keys;
}

/** No key is more than two rounds from an equal share. */
function assertEven(keys: string, among: string): void {
  for (const key of among) {
    const count = keys.split(key).length - 1;
    assert.ok(Math.abs(count - keys.length / among.length) <= 2, `'${among}' did not take turns: ${keys}`);
  }
}

export const fairCases: ExtendedCases = {
  async 'keys take turns, within a claim and from one claim to the next'(store) {
    await addRuns(store, [...of('a', 150), ...of('b', 60)]);
    await addRuns(store, of('c', 60));
    assertEven(await served(store, 24, 1), 'abc');
    assertEven(await served(store, 12, 2), 'abc');
    assertEven(await served(store, 1, 45), 'abc');
  },

  async 'a lone key gets every slot, and each run is taken once'(store) {
    const runs = [...of('a', 60), ...of('b', 2)];
    await addRuns(store, runs);
    const taken = await take(store, { otherSlots: 50 });
    assert.equal(taken.length, 50);
    assert.deepEqual(ids([...taken, ...(await take(store))]).sort(), ids(runs));
  },

  async 'a newcomer waits two rounds at most, and then has no more than its share'(store) {
    await addRuns(store, [...of('a', 200), ...of('b', 200)]);
    await served(store, 2, 30);
    await addRuns(store, of('c', 50));
    assert.match(await served(store, 5, 1), /c/);
    assertEven(await served(store, 10, 3), 'abc');
  },

  async 'a key that comes back, or whose runs fall due or are retried, is a newcomer'(store) {
    await addRuns(store, of('b', 40));
    await finish(store, await take(store));
    const [later, retried] = [of('c', 40, { runAt: FUTURE }), await start(store, present(of('d', 1)[0]))];
    await addRuns(store, [...of('a', 100), ...later]);
    assert.equal(await served(store, 1, 20), 'a'.repeat(20));
    await addRuns(store, of('b', 1));
    assert.match(await served(store, 3, 1), /b/);
    await store.alter(ids(later.slice(-1)), { runAt: PAST + 1000 });
    assert.match(await served(store, 3, 1), /c/);
    await finish(store, [retried], { state: 'waiting' });
    assert.match(await served(store, 3, 1), /d/);
  },

  async 'a key that a limit holds back stops no other, and does not shut a newcomer out when it is freed'(store) {
    const held = limit('a', 1);
    await start(store, { limits: [held] });
    await addRuns(store, [...of('a', 150, { limits: [held] }), ...of('b', 100)]);
    assert.equal(await served(store, 4, 10), 'b'.repeat(40));
    await store.resize(held.id, { max: 1000, window: null, label: '' });
    assert.match(await served(store, 3, 1), /a/);
    await addRuns(store, of('c', 1));
    assert.match(await served(store, 5, 1), /c/);
  },

  async 'keys take turns at a limit that they all share'(store) {
    const limits = [{ ...limit('a', 1), whole: true as const }];
    await addRuns(store, [...of('a', 30, { limits }), ...of('b', 30, { limits })]);
    let keys = '';
    for (let i = 0; i < 12; i++) {
      const runs = await take(store);
      assert.equal(runs.length, 1);
      await takeExactly(store, []);
      await finish(store, runs);
      keys += runs[0]?.payload;
    }
    assertEven(keys, 'ab');
  },

  async 'priority comes before turns, and other jobs compete by runAt'(store) {
    const jobs = new Set(['job', 'other']);
    const other = (payload: string, runAt: number) => newRun({ job: 'other', payload, runAt });
    await addRuns(store, [
      ...of('a', 3),
      ...of('b', 3),
      ...of('z', 4, { priority: -1 }),
      ...of('y', 1, { priority: 1 }),
      other('E', PAST),
      other('L', PAST + 1000),
    ]);
    assert.match(await served(store, 13, 1, { jobs }), /^zzzzE[ab]{6}Ly$/);
  },

  async 'turns respect pauses, handlers and versions, and pass over runs that have gone'(store) {
    const [gone, kept] = [of('a', 4), of('b', 2)];
    await addRuns(store, [...gone, ...kept]);
    await takeExactly(store, [], { jobs: new Set(['other']) });
    await takeExactly(store, [], { versions: new Map([['job', 'v2']]) });
    await store.pauseQueue('default', true);
    await takeExactly(store, []);
    await store.pauseQueue('default', false);
    await store.amend('cancel', ids(gone.slice(0, 2)));
    await store.amend('discard', ids(gone.slice(2)));
    assert.equal(await served(store, 1, 2), 'bb');
    await takeExactly(store, []);
  },

  async 'a revision gives a backlog its keys, and takes them away'(store) {
    const runs = [...of('a', 30), ...of('b', 30)].map(({ fair: _, ...run }) => run);
    await addRuns(store, runs);
    const fair = (key: string | null) => ({ version: 'v2', fair: present(key).padEnd(22, '_') });
    await store.settle((await outdated(store, 'v2')).map((run) => revised(run, fair(run.payload))));
    assertEven(await served(store, 4, 5), 'ab');
    const rest = await outdated(store, 'v3');
    await store.settle(rest.map((run) => revised(run, { version: 'v3' })));
    await takeExactly(store, rest);
  },
};
