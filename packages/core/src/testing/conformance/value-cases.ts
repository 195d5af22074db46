import assert from 'node:assert/strict';
import type { Store } from '../../storage/contract';
import { type Cases, clockPasses, present } from './case';
import { byBytes, creation, FUTURE, firing, HOUR, hold, ids, keys, limit, newLease, newRun, PAST } from './samples';
import { addRun, addRuns, addSchedule, finish, readRun, readSchedule, start, take, takeExactly } from './steps';

/** Names that a collation, a pattern, a script or a plain object might confuse, in the contract's order. */
const NAMES = [
  ...['Report', 'report', 'a', 'a ', ' a', 'a b', 'ab', 'a:b', 'a%', 'a_', 'a*', 'a\\', 'a[b]', 'a!', 'a|b', 'a,b'],
  ...['e', 'é', 'e\u0301', 'ß', 'ss', '\uffee', '\uffff', '😀', '😁', '😀a', '\u{10ffff}', '\u{10ffff}a'],
  ...['😀'.repeat(200), `${'😀'.repeat(199)}😁`, "it's", '"q"', '`q`', '{a}', '{', '}', '$1', '?', '%', '_'],
  ...['0', '00', '1e3', '1000', 'null', 'NULL', 'false', '__proto__', 'constructor'],
].sort(byBytes);

/** JSON of exactly this many bytes, with characters that need escaping and some beyond the BMP. */
function jsonOf(bytes: number): string {
  const start = JSON.stringify('😀é\u0000\n\\"\'').slice(0, -1);
  return `${start}${'x'.repeat(bytes - Buffer.byteLength(start) - 1)}"`;
}

async function everything(store: Store): Promise<unknown[]> {
  return [
    await store.listSchedules({ limit: 10 }),
    (await store.dueSchedules({ until: FUTURE, limit: 10 })).schedules,
    await store.listRuns({ limit: 10 }),
    await store.lapsedRuns(10),
    await store.listQueues(),
    await store.notices('node'),
  ];
}

export const valueCases: Cases = {
  async 'keys stay distinct and intact, and are ordered as UTF-8 bytes'(store) {
    const writes = NAMES.map((key) => creation(key, { nextAt: PAST })).reverse();
    assert.deepEqual(await store.writeSchedules(writes), new Set(NAMES));
    assert.deepEqual(keys(await store.listSchedules({ limit: 100 })), NAMES);
    assert.deepEqual(keys((await store.dueSchedules({ until: PAST, limit: 100 })).schedules), NAMES);
    for (const [index, key] of NAMES.entries()) {
      const following = NAMES.slice(index + 1, index + 3);
      assert.deepEqual(keys(await store.getSchedules([key])), [key]);
      assert.deepEqual(keys(await store.listSchedules({ after: key, limit: 2 })), following);
      const due = await store.dueSchedules({ until: PAST, after: { nextAt: PAST, key }, limit: 2 });
      assert.deepEqual(keys(due.schedules), following);
      assert.deepEqual(
        keys(await store.listSchedules({ prefix: key, limit: 100 })),
        NAMES.filter((name) => name.startsWith(key)),
      );
    }
    const fired = await store.fire(
      writes.map((write) => firing(write, { leases: 1 })),
      newLease(),
    );
    assert.deepEqual(fired.keys, new Set(NAMES));
    const runs = await store.getRuns([...fired.leased]);
    await finish(store, runs, { forget: true });
    const lasts = (await store.getSchedules(NAMES)).map(({ key, last }) => [key, last?.id] as const);
    assert.deepEqual(new Map(lasts), new Map(runs.map((run) => [run.key, run.id])));
  },

  async 'job, queue and callback names stay distinct and intact'(store) {
    const jobs = NAMES.map((name) => newRun({ job: name }));
    const callbacks = NAMES.map((name) => newRun({ job: null, key: name }));
    const queued = NAMES.map((name) => newRun({ queue: name }));
    await addRuns(store, queued);
    await store.pauseQueue('a ', true);
    assert.deepEqual(
      (await store.listQueues()).map(({ queue, paused }) => [queue, paused]),
      NAMES.map((name) => [name, name === 'a ']),
    );
    await store.pauseQueue('a ', false);
    await addRuns(store, [...jobs, ...callbacks]);
    for (const [index, name] of NAMES.entries()) {
      const runs = [jobs, callbacks, queued].map((group) => present(group[index]));
      const listed = [];
      for (const field of ['job', 'key', 'queue']) listed.push(...(await store.listRuns({ [field]: name, limit: 5 })));
      assert.deepEqual(ids(listed), ids(runs));
      const slots = new Map([
        ['default', 5],
        [name, 5],
      ]);
      const taken = await take(store, {
        slots,
        otherSlots: 0,
        jobs: new Set(['job', name]),
        callbacks: new Set([name]),
      });
      assert.deepEqual(
        new Set(taken.map(({ id, job, key, queue }) => ({ id, job, key, queue }))),
        new Set(runs.map(({ id, job, key, queue }) => ({ id, job, key, queue }))),
      );
    }
  },

  async 'the largest values are kept byte for byte'(store) {
    const definition = jsonOf(2 * 1024 * 1024);
    assert.ok((await addSchedule(store, 'a', { definition })).definition === definition, 'The definition was changed.');
    const { schedules } = await store.dueSchedules({ until: FUTURE, limit: 1 });
    assert.ok(schedules[0]?.definition === definition, 'The due definition was changed.');

    const given = { payload: jsonOf(1024 * 1024), details: jsonOf(16 * 1024) };
    const end = { errors: jsonOf(256 * 1024), reason: '😀'.repeat(500) };
    const node = `{n}:"'\\ `.padEnd(100, 'n');
    const run = await start(store, { ...given, key: 'a' }, { node });
    assert.ok(run.payload === given.payload, 'The claimed payload was changed.');
    await finish(store, [run], { state: 'failed', ...end });
    const stored: Record<string, unknown> = { ...(await readRun(store, run)) };
    for (const [field, value] of Object.entries({ ...given, ...end, node }))
      assert.ok(stored[field] === value, `${field} was changed.`);
    assert.equal((await readSchedule(store, 'a')).last?.node, node);
  },

  async 'times are exact to the millisecond, from 1970 to the year 9999'(store) {
    const moments = [0, 1, 2 ** 31 * 1000 + 1, FUTURE + 1, Date.UTC(9999, 11, 31, 23, 59, 59, 999)];
    for (const time of moments) {
      const body = { cursor: time, nextAt: time, expect: { since: time, within: 2 ** 32 + 1 } };
      const schedule = await addSchedule(store, `at ${time}`, body);
      assert.deepEqual(schedule, { ...schedule, ...body });
      const run = await readRun(store, await addRun(store, { runAt: time, fireTime: time, job: 'other' }));
      assert.deepEqual([run.runAt, run.fireTime], [time, time]);
      assert.equal((await store.dueSchedules({ until: time - 1, limit: 10 })).laterAt, time);
    }
    const { schedules } = await store.dueSchedules({ until: present(moments.at(-1)), limit: 10 });
    assert.deepEqual(
      schedules.map(({ nextAt }) => nextAt),
      moments,
    );
    const run = await start(store, {}, { ttl: 2 ** 32 });
    assert.equal(run.leaseUntil, present(run.startedAt) + 2 ** 32);
  },

  async 'the clock gives whole Unix milliseconds, and moves'(store) {
    const now = await store.now();
    assert.ok(Number.isInteger(now) && Math.abs(now - Date.now()) < HOUR / 4, `${now} is not near ${Date.now()}.`);
    await clockPasses(store, now);
  },

  async 'empty batches do nothing'(store) {
    assert.deepEqual([await store.getSchedules([]), await store.getRuns([])], [[], []]);
    assert.deepEqual(await store.writeSchedules([]), new Set());
    const { at, ...fired } = await store.fire([], newLease());
    assert.deepEqual([typeof at, fired], ['number', { keys: new Set(), leased: new Set(), skipped: new Set() }]);
    assert.deepEqual(
      [await store.enqueue([]), await store.renew([], HOUR), await store.settle([])],
      [new Map(), new Map(), new Map()],
    );
    for (const change of ['cancel', 'retry', 'discard'] as const)
      assert.deepEqual(await store.amend(change, []), new Set());
  },

  async 'namespaces share nothing, not even when they differ only in case'(store, { namespace, open }) {
    const write = creation('a');
    const limits = [limit('a', 1), limit('rate', 1, HOUR)];
    const runs = [newRun({ key: 'a', hold: hold('a'), limits }), newRun({ key: 'a', state: 'missed' })];
    const fill = async (target: Store): Promise<void> => {
      assert.deepEqual(await everything(target), [[], [], [], [], [], []]);
      assert.deepEqual(await target.writeSchedules([write]), new Set(['a']));
      await addRuns(target, runs);
      const running = await takeExactly(target, runs.slice(0, 1), { lease });
      await clockPasses(target, present(running[0]?.leaseUntil));
      await target.pauseQueue('default', true);
      assert.equal(await target.post('node', 'a', '', HOUR), false);
    };
    const lease = newLease({ ttl: 1 });
    await fill(store);
    const before = await everything(store);
    for (const name of [namespace.toUpperCase(), `${namespace}:_.`.padEnd(64, 'x')]) {
      const other = await open(name);
      await fill(other);
      await other.fire([firing(write)], newLease());
      await other.renew(
        runs.map(({ id }) => ({ id, token: lease.token })),
        HOUR,
      );
      await other.amend('cancel', ids(runs));
      await finish(other, await other.getRuns(ids(runs.slice(0, 1))));
      assert.equal(await other.prune(FUTURE, 1000), 2);
      await other.pauseQueue('default', false);
      await other.post('node', 'a', '', 0);
    }
    assert.deepEqual(await everything(store), before);
  },

  async 'data outlasts the store that wrote it, and preparing again'(store, { open, close }) {
    const writer = await open();
    await addSchedule(writer, 'a');
    await start(writer);
    const written = await everything(writer);
    await close(writer);
    assert.deepEqual(await everything(store), written);
    const reader = await open();
    await reader.prepare(true);
    assert.deepEqual(await everything(reader), written);
  },
};
