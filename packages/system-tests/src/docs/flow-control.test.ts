import { expect, test, vi } from 'vitest';
import { examplesOf, times } from './example.fixture';

const PAGE = 'flow-control.md';

test('a second tenant does not wait behind the backlog of the first', async () => {
  const { clock, onTwoNodes } = examplesOf(PAGE);
  const started: string[] = [];
  const syncContact = (tenant: string) => started.push(tenant) && clock.sleep('1s');
  const { sync } = await onTwoNodes('A noisy tenant', { syncContact }, { queues: { default: { concurrency: 1 } } });
  await sync.enqueueMany(times(50, (contact) => ({ payload: { tenant: 'noisy', contact } })));
  await sync.enqueue({ tenant: 'quiet', contact: 1 });
  await clock.advance('30s');
  expect(started).toHaveLength(51);
  expect(started.slice(0, 6)).toContain('quiet');
});

test('two jobs share one quota', async () => {
  const { clock, onTwoNodes } = examplesOf(PAGE);
  const sent: number[] = [];
  const { welcome, receipt } = await onTwoNodes("An API's quota", { sendMail: () => sent.push(clock.now()) });
  for (const job of [welcome, receipt]) await job.enqueueMany(times(15, () => ({ payload: 'a@example.com' })));
  await clock.advance('5s');
  expect(sent).toHaveLength(30);
  expect(Math.min(...sent.slice(10).map((time, index) => time - Number(sent[index])))).toBeGreaterThanOrEqual(1_000);
});

test('each tenant has two exports at once, until one is given more', async () => {
  const { clock, run, onTwoNodes } = examplesOf(PAGE);
  const started: string[] = [];
  const exportAll = (tenant: string) => started.push(tenant) && clock.sleep('1m');
  const { kaal, exporting } = await onTwoNodes('Too much at once', { exportAll });
  const counts = () => ['bigco', 'small'].map((tenant) => started.filter((one) => one === tenant).length);
  await exporting.enqueueMany(times(50, (n) => ({ payload: { tenant: n < 45 ? 'bigco' : 'small' } })));
  await clock.advance('1s');
  expect(counts()).toEqual([2, 2]);

  await onTwoNodes("An API's quota");
  const { overrides } = await run('Changing a limit while it runs', { kaal });
  await clock.advance('5s');
  expect(counts()).toEqual([20, 2]);
  const bigco = { name: 'export', key: 'bigco', limit: 20 };
  expect(overrides).toEqual([bigco, { name: 'smtp', key: null, rate: 2, interval: '1s' }]);
  expect(await kaal.limits.list()).toEqual([bigco]);
  await clock.advance('4m');
});

test("a withdrawal waits for its deposit's retry, and another account does not", async () => {
  const { clock, onTwoNodes } = examplesOf(PAGE);
  const postEntry = vi.fn().mockRejectedValueOnce(new Error('The ledger is busy.'));
  const { kaal, post } = await onTwoNodes('Events in order', { postEntry });
  await post.enqueue({ account: 'a', amount: 100 });
  const { id } = await post.enqueue({ account: 'a', amount: -30 });
  await clock.advance('1s');
  await post.enqueue({ account: 'b', amount: 5 });
  expect(await kaal.runs.get(id)).toMatchObject({ waitingFor: 'turn' });
  await clock.advance('15s');
  expect(postEntry.mock.calls.map(String)).toEqual(['a,100', 'b,5', 'a,100', 'a,-30']);
});

test('steady edits are indexed once a minute, and the last one always', async () => {
  const { clock, onTwoNodes } = examplesOf(PAGE);
  const indexDocument = vi.fn();
  const { index } = await onTwoNodes('A storm of edits', { indexDocument });
  const fresh: number[] = [];
  for (let version = 0; version < 20; version++) {
    if (!(await index.enqueue({ doc: 'a', version })).duplicate) fresh.push(version);
    await clock.advance('4100ms');
  }
  await clock.advance('5s');
  expect(fresh).toEqual([0, 15]);
  expect(indexDocument.mock.calls.map(String)).toEqual(['a,14', 'a,19']);
});

test('a pool serves its queues in order, and another pool is not starved', async () => {
  const { clock, run } = examplesOf(PAGE);
  const { kaal } = await run('Urgent work first');
  const started: string[] = [];
  const work = kaal.job('work', (queue: string) => started.push(queue) && clock.sleep('10s'));
  for (const queue of ['mail-eu', 'reports', 'urgent'])
    await work.enqueueMany(times(20, () => ({ payload: queue, queue })));
  await kaal.start();
  await clock.advance('1s');
  expect(started.toSorted()).toEqual([...times(2, () => 'reports'), ...times(20, () => 'urgent')]);
  await clock.advance('110s');
  expect(started).toHaveLength(60);
});
