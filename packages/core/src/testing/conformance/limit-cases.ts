import assert from 'node:assert/strict';
import type { Limit, NewRun } from '../../model/runs/run-record';
import { type Cases, clockPasses, eventually, present } from './case';
import { FUTURE, HOUR, limit, newClaim, newRun, times } from './samples';
import { addRun, addRuns, finish, start, take, takeExactly } from './steps';

const under = (count: number, ...limits: Limit[]): NewRun[] => times(count, () => newRun({ limits }));

export const limitCases: Cases = {
  async 'a concurrency limit admits one more for each run that ends'(store) {
    const runs = under(8, limit('a', 2));
    await addRuns(store, runs);
    let running = await takeExactly(store, runs.slice(0, 2));
    let next = 2;
    const ends = [
      { state: 'succeeded' },
      { forget: true },
      { state: 'failed' },
      { state: 'lost' },
      { state: 'cancelled' },
      { state: 'waiting', runAt: FUTURE },
    ] as const;
    for (const end of ends) {
      await takeExactly(store, []);
      await finish(store, running.slice(0, 1), end);
      running = [...running.slice(1), ...(await takeExactly(store, runs.slice(next, ++next)))];
    }
  },

  async 'a run keeps its limit until it is settled, though its lease lapse or it be asked to cancel'(store) {
    const limits = [limit('a', 1)];
    const running = await start(store, { limits }, { ttl: 1 });
    const [cancelled, discarded, next] = [
      await addRun(store, { limits }),
      await addRun(store, { limits }),
      await addRun(store, { limits }),
    ];
    await clockPasses(store, present(running.leaseUntil));
    await takeExactly(store, []);
    await store.amend('cancel', [running.id, cancelled.id]);
    await store.amend('discard', [discarded.id]);
    await store.prune(FUTURE, 1000);
    await takeExactly(store, []);
    await finish(store, [running], { state: 'lost', ifLapsed: true });
    await takeExactly(store, [next]);
  },

  async 'a freed limit goes to the first run in order that is still there'(store) {
    const limits = [limit('a', 1)];
    const running = await start(store, { limits });
    const [cancelled, plain] = [await addRun(store, { limits }), await addRun(store, { limits })];
    await takeExactly(store, []);
    const urgent = await addRun(store, { limits, priority: -1 });
    await finish(store, [running]);
    await finish(store, await takeExactly(store, [urgent]));
    await store.amend('cancel', [cancelled.id]);
    await takeExactly(store, [plain]);
  },

  async 'a limit spans jobs and queues, which are served in name order'(store) {
    const limits = [limit('a', 1)];
    const other = await addRun(store, { limits, queue: 'A', job: 'other' });
    const b = await addRun(store, { limits, queue: 'b', priority: -5 });
    const a = await addRun(store, { limits, queue: 'a' });
    const slots = new Map([
      ['b', 5],
      ['a', 5],
    ]);
    await finish(store, await takeExactly(store, [a], { slots }));
    const running = await takeExactly(store, [other], { jobs: new Set(['job', 'other']) });
    await takeExactly(store, []);
    await finish(store, running);
    await takeExactly(store, [b]);
  },

  async 'each run is judged by its own maximum'(store) {
    for (const window of [null, HOUR]) {
      const runs = [1, 1, 3, 2, 3, 3].map((max) => newRun({ limits: [limit(`w${window}`, max, window)] }));
      await addRuns(store, runs);
      await takeExactly(
        store,
        runs.filter((_, i) => i % 2 === 0),
      );
    }
  },

  async 'a run needs all of its limits, and uses none while it is held back'(store) {
    const [a, b, rate] = [limit('a', 1), limit('A', 1), limit('rate', 2, HOUR)];
    const onA = await start(store, { limits: [a] });
    const all = await addRun(store, { limits: [rate, b, a] });
    const onB = await takeExactly(store, [await addRun(store, { limits: [b, rate] })]);
    await finish(store, [onA]);
    await takeExactly(store, []);
    await finish(store, onB);
    const running = await takeExactly(store, [all]);

    const freed = [...under(1, a), ...under(1, b)];
    await addRuns(store, [...under(1, a, rate), ...freed]);
    await takeExactly(store, []);
    await finish(store, running);
    await takeExactly(store, freed);
  },

  async 'a run that finds no slot, share or handler uses none of its rate'(store) {
    const runs = times(3, () => newRun({ key: 'a', limits: [limit('rate', 3, HOUR)] }));
    await addRuns(store, runs);
    await takeExactly(store, [], { jobs: new Set(['other']) });
    await takeExactly(store, runs.slice(0, 1), { otherSlots: 1 });
    await takeExactly(store, runs.slice(1, 2), { otherShare: 1 });
    await takeExactly(store, runs.slice(2));
  },

  async 'a rate limit counts claims, however they end, and says when it opens'(store) {
    const runs = under(5, limit('rate', 3, HOUR));
    await addRuns(store, runs);
    const first = await store.claim(newClaim());
    assert.equal(first.runs.length, 3);
    const startedAt = present(first.runs[0]?.startedAt);
    await finish(store, first.runs.slice(0, 1), { forget: true });
    await finish(store, first.runs.slice(1), { state: 'waiting', refund: true });
    await store.prune(FUTURE, 1000);
    const second = await store.claim(newClaim());
    assert.deepEqual(second.runs, []);
    for (const { nextAt } of [first, second]) {
      assert.ok(nextAt !== null && nextAt > startedAt && nextAt <= startedAt + HOUR, `nextAt was ${nextAt}.`);
    }
  },

  async 'a rate limit opens when its window has passed, and no sooner'(store) {
    const window = 150;
    await addRuns(store, under(4, limit('rate', 2, window)));
    const opensAt = present((await take(store))[0]?.startedAt) + window;
    await eventually('the window passed', async () => {
      const before = await store.now();
      const runs = await take(store);
      assert.ok(runs.length === 2 || (runs.length === 0 && before < opensAt), `${runs.length} runs came at ${before}.`);
      for (const run of runs) assert.ok(present(run.startedAt) >= opensAt, 'A run was claimed inside the window.');
      return runs.length > 0;
    });
  },

  async 'a saturated key with a backlog of thousands does not hide other keys'(store) {
    const [busy, hasty] = [under(2000, limit('busy', 2)), under(1200, limit('hasty', 1, HOUR))];
    const quiet = [...under(1, limit('quiet', 2)), ...under(1, limit('calm', 1, HOUR)), ...under(1)];
    await addRuns(store, [...busy, ...hasty, ...quiet]);
    const running = await takeExactly(store, [...busy.slice(0, 2), ...hasty.slice(0, 1), ...quiet], { otherSlots: 10 });
    await takeExactly(store, [await addRun(store, { priority: 1 })], { otherSlots: 1 });
    await finish(store, running.slice(0, 1));
    await takeExactly(store, busy.slice(2, 3), { otherSlots: 10 });
  },

  async 'a thousand saturated keys do not hide another'(store) {
    const round = (): NewRun[] => times(1000, (i) => newRun({ limits: [limit('all', 5000), limit(`key${i}`, 1)] }));
    const first = round();
    await addRuns(store, [...first, ...round()]);
    await takeExactly(store, first);
    await takeExactly(store, [await addRun(store, { limits: [limit('all', 5000), limit('last', 1)] })], {
      otherSlots: 1,
    });
  },
};
