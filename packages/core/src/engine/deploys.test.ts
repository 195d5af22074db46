import { expect, test } from 'vitest';
import { cluster } from '../cluster.fixture';

const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

test('a run enqueued by name is retried when its schema throws', async () => {
  const { clock, node } = cluster();
  const [kaal, ran] = [node(), []];
  let calls = 0;
  const schema = schemaOf((value) => (calls++ === 0 ? Promise.reject(new Error('Away.')) : { value }));
  kaal.job('work', (n) => ran.push(n), { schema, fair: (n) => n, backoff: () => '1s' });
  await node().enqueue('work', 1);
  await kaal.start();
  await clock.advance('10s');
  expect(ran).toEqual([1]);
});

test.for(['fair', 'ordered'])('a %s key that is of no use fails its run alone, and names the job', async (option) => {
  const { clock, node, runs } = cluster(undefined, { keep: '1d' });
  const kaal = node();
  const job = kaal.job('work', () => {}, { [option]: ({ key }) => key });
  await expect(job.enqueue({})).rejects.toThrow(`${option} for job 'work': the key must be a string or a number`);
  await expect(job.enqueue(null)).rejects.toThrow(`${option} for job 'work': the key function threw`);
  await node().enqueueMany('work', [{ payload: {} }, { payload: { key: 1 } }]);
  await kaal.start();
  await clock.advance('1s');
  expect(await runs()).toMatchObject([
    { state: 'failed', errors: [{ message: expect.stringContaining(`${option} for job 'work'`) }] },
    { state: 'succeeded' },
  ]);
});

test('options that clash, and sizes of one group that disagree, are refused', async () => {
  const kaal = cluster().node();
  const key = () => 'key';
  expect(() => kaal.job('a', key, { fair: key, ordered: key })).toThrow("Give either ordered or fair for job 'a'");
  expect(() => kaal.job('a', key, { concurrency: { limit: 0 } })).toThrow(/limit.*job 'a'/);
  await expect(kaal.limits.set('nobody', { limit: 1 })).rejects.toMatchObject({ code: 'NOT_FOUND' });
  const start = async () => {
    for (const limit of [1, 2]) kaal.job(`size ${limit}`, key, { concurrency: { limit, group: 'smtp' } });
    await kaal.start();
  };
  await expect(start()).rejects.toThrow(/differs.*'smtp'/);
});

test('a run whose job no node has is reported, and is lost before the name can be used again', async () => {
  const { clock, node, logs, runs } = cluster();
  await node().enqueue('renamed');
  await node().tick();
  expect(logs.map(({ message }) => message)).toContain(
    "Runs of job 'renamed' are waiting, and no live node can take them.",
  );
  await clock.advance('31d');
  await node().tick();
  expect(await runs()).toMatchObject([{ state: 'lost', reason: expect.stringContaining('No node had its job') }]);
});

test('of two versions that differ in every, the later stays the winner as their nodes restart', async () => {
  const { clock, started, fired } = cluster();
  const steady = [await started({ every: '4s' }), await started({ every: '5s' })];
  for (let turn = 0; turn < 10; turn++) {
    const kaal = await started({ every: turn % 2 ? '5s' : '4s' });
    await clock.advance('2s');
    await kaal.stop();
    expect((await steady[0].schedules.get('a')).every).toBe('5s');
  }
  expect(fired).toHaveLength(4);
});

test("a schedule from 'finish' does not run beside itself when it is triggered", async () => {
  const { clock, started, runs } = cluster();
  const kaal = await started({ every: '1s', from: 'finish', enqueue: () => new Promise(() => {}) });
  await clock.advance('2s');
  await kaal.schedules.trigger('a').catch(() => {});
  await clock.advance('10s');
  expect(await runs({ state: 'running' })).toHaveLength(1);
  expect((await runs({ state: ['skipped', 'missed'] })).length).toBeLessThan(2);
});

test('a schedule that a deploy dropped is not overdue', async () => {
  const { clock, started } = cluster();
  const [before, after] = [await started({ every: '1s', expectSuccessWithin: '5s' }), await started()];
  const overdue = [];
  after.on('overdue', ({ schedule }) => overdue.push(schedule.key));
  await clock.advance('3s');
  await before.stop();
  await clock.advance('2m');
  expect(overdue).toEqual([]);
});
