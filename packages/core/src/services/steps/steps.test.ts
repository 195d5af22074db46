import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { cluster } from '../../cluster.fixture';
import { drain } from '../../testing';

async function running(handler, options = {}) {
  const it = cluster(undefined, { keep: '30d', tickInterval: '1h', leaseTtl: '3h' });
  const kaal = it.node();
  kaal.job('flow', handler, { backoff: () => '1s', ...options });
  await kaal.start();
  const { id } = await kaal.enqueue('flow');
  await it.clock.advance('0s');
  return { ...it, kaal, id, get: () => kaal.runs.get(id) };
}

test('a retry goes on from the records, and the first call gets what a replay gets', async () => {
  const [keys, seen] = [[], []];
  const { clock, get } = await running(async (_, run) => {
    seen.push(await run.step('a', ({ idempotencyKey }) => keys.push(idempotencyKey) && { at: new Date(0) }));
    await run.step('b', ({ idempotencyKey }) => {
      if (keys.push(idempotencyKey) === 2) throw new Error('As planned.');
    });
  });
  await clock.advance('1s');
  expect(await get()).toMatchObject({ state: 'succeeded', attempt: 2, steps: [{ name: 'a' }, { name: 'b' }] });
  expect(seen).toEqual(Array(2).fill({ at: '1970-01-01T00:00:00.000Z' }));
  expect([keys.length, new Set(keys).size, keys[1]]).toEqual([3, 2, keys[2]]);
});

test('runs.retry goes on from the records too', async () => {
  let calls = 0;
  const { clock, kaal, id, get } = await running(async (_, run) =>
    (await run.step('a', () => ++calls)) === run.attempt ? run.fail('Not yet.') : calls,
  );
  await kaal.runs.retry(id);
  await clock.advance('0s');
  expect(await get()).toMatchObject({ state: 'succeeded', result: 1 });
});

test('a parked run uses no attempt, has its timeout for each pass, and gets past try and catch', async () => {
  const reached = [];
  const handler = async (_, run) => {
    try {
      await run.sleep('nap', '3d');
    } catch {
      reached.push('catch');
    } finally {
      reached.push('finally');
    }
    return run.waitFor('approved', { timeout: '1d' });
  };
  const { clock, get } = await running(handler, { maxAttempts: 1, timeout: '1s' });
  expect([await get(), reached]).toMatchObject([{ state: 'waiting', waitingFor: 'time', attempt: 0 }, []]);
  await clock.advance('3d');
  expect(await get()).toMatchObject({ waitingFor: 'signal' });
  await clock.advance('1d');
  expect(await get()).toMatchObject({ state: 'succeeded', attempt: 1, result: null });
  expect(reached).not.toContain('catch');
});

test('a race replays with the same winner, though the loser has ended since', async () => {
  const winners = [];
  const { clock, kaal, id, get } = await running(async (_, run) => {
    winners.push(await Promise.race([run.sleep('slow', '1h').then(() => 'sleep'), run.waitFor('fast')]));
    await run.sleep('after', '2h');
    await run.step('end', () => {});
  });
  expect([await kaal.runs.signal(id, 'fast', 1), await kaal.runs.signal(id, 'fast', 2)]).toEqual([true, false]);
  await clock.advance('3h');
  expect((await get()).state).toBe('succeeded');
  expect(winners.length).toBeGreaterThan(1);
  expect(new Set(winners.map((winner) => JSON.stringify(winner)))).toEqual(new Set(['{"data":1}']));
});

const twice = async (run) => [await run.step('a', () => 1), await run.step('a', () => 2)];
const many = (run) => Promise.all(Array.from({ length: 1001 }, (_, n) => run.step(`s${n}`, () => n)));
const large = async (run) => {
  for (let n = 0; n < 17; n++) await run.step(`s${n}`, () => 'x'.repeat(1_000_000));
};

test.for([
  ['a name used twice', twice, /'a'.*twice/],
  ['a step inside a step', (run) => run.step('a', () => run.step('b', () => 1)), /inside step 'a'/],
  ['a result that JSON cannot hold', (run) => run.step('a', () => 1n), /result of step 'a'/],
  ['a result over 1 MiB', (run) => run.step('a', () => 'x'.repeat(2 ** 20)), /result of step 'a'.*limit/],
  ['more than 1,000 records', many, /1,?000/],
  ['more than 16 MiB of records', large, /16/],
  ['more than 10,000 children', (run) => run.all('a', Array(10_001).fill({ job: 'x' })), /10001 children/],
])('%s fails the run for good, even if the error is caught', async ([, misuse, message]) => {
  const { get } = await running((_, run) => misuse(run).catch(() => {}));
  expect(await get()).toMatchObject({ state: 'failed', errors: [{ message: expect.stringMatching(message) }] });
});

test('children go 16 deep', async () => {
  const { runs } = await running((_, run) => run.all('deeper', [{ job: 'flow' }]));
  const all = await runs();
  expect(all).toHaveLength(17);
  expect(all.at(-1)).toMatchObject({ state: 'failed', errors: [{ code: 'LIMIT_EXCEEDED' }] });
});

test('a parked run keeps its unique key and its turn, and frees its concurrency limit', async () => {
  const { clock, node } = cluster();
  const [kaal, began] = [node(), []];
  const handler = async (name, run) => {
    await run.step('begin', () => began.push(name));
    await run.sleep('nap', '1m');
  };
  const job = kaal.job('flow', handler, { ordered: (name) => name[0], unique: true, concurrency: { limit: 1 } });
  await kaal.start();
  for (const name of ['a1', 'a2', 'b1']) await job.enqueue(name);
  await clock.advance('1s');
  expect([began, (await job.enqueue('a1')).duplicate]).toEqual([['a1', 'b1'], true]);
  await clock.advance('1m');
  expect(began).toEqual(['a1', 'b1', 'a2']);
});

test.for(['skip', 'wait'])("a schedule's callback has steps under tick, and keeps overlap %s", async (overlap) => {
  const { clock, node } = cluster('2030-03-01T00:00:10Z');
  const events = [];
  const enqueue = async (run) => {
    await run.step('begin', () => events.push('begin'));
    await run.sleep('nap', '90s');
    events.push('end');
  };
  for (let tick = 0; tick < 8; tick++, await clock.advance('30s')) {
    const kaal = node();
    kaal.register({ key: 'a', cron: '* * * * *', overlap, enqueue });
    await kaal.tick();
  }
  expect(events.slice(0, 4)).toEqual(['begin', 'end', 'begin', 'end']);
});

test('drain works a parent and its children', async () => {
  const kaal = cluster().node({ keep: '1d' });
  const child = kaal.job('child', async (n: number) => ({ n, at: new Date(n) }));
  const parent = kaal.job('parent', async (_, run) => (await run.all('one', [{ job: child, payload: 0 }]))[0].result);
  const { id } = await parent.enqueue();
  await drain(kaal);
  const result = await parent.result(id);
  expect(result).toEqual({ n: 0, at: '1970-01-01T00:00:00.000Z' });
});

test("a parked run's handler can be collected", async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  let held: WeakRef<object> | undefined;
  const { get } = await running(async (_, run) => {
    const local = { size: 1 };
    held = new WeakRef(local);
    await run.waitFor('never');
    return local.size;
  });
  expect((await get()).waitingFor).toBe('signal');
  await new Promise(setImmediate);
  collect();
  expect(held?.deref()).toBeUndefined();
});
