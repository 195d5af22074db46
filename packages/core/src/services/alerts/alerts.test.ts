import { inspect } from 'node:util';
import { expect, test, vi } from 'vitest';
import { cluster, intercepted } from '../../cluster.fixture';
import { createKaal } from '../../index';
import { SECRET, webhook } from './hook.fixture';

async function watched(format = 'json') {
  const hook = await webhook();
  const all = cluster(undefined, { alerts: { url: hook.url, format } });
  const state = { error: 'The disk is full.' };
  const worker = (options?, name = 'export') => {
    const kaal = all.node(options);
    kaal.job(name, () => (state.error ? Promise.reject(new Error(state.error)) : undefined), { maxAttempts: 1 });
    return kaal;
  };
  return { ...all, hook, state, worker };
}

const items = (count) => Array.from({ length: count }, (_, payload) => ({ payload }));

test('3,000 failures on three nodes are one message, then a summary an hour, then a recovery', async () => {
  const { worker, clock, hook, state } = await watched();
  const nodes = [worker(), worker(), worker()];
  for (const kaal of nodes) await kaal.start();
  await nodes[0].enqueueMany('export', items(3_000));
  await clock.advance('59m');
  expect(hook.told()).toEqual([expect.stringMatching(/^firing failed export \d+$/)]);
  expect(hook.messages[0].text).toMatch(/^Job 'export' has failed .*Error: The disk is full\.$/);
  await clock.advance('3h');
  expect(hook.told().slice(1)).toEqual(['ongoing failed export 3000']);
  state.error = '';
  await nodes[1].enqueue('export');
  await clock.advance('20s');
  await clock.advance('3h');
  expect(hook.told().slice(2)).toEqual(['recovered failed export 3000']);
});

test('a job that fails every other minute does not send a message each time', async () => {
  const { worker, clock, hook, state } = await watched();
  const kaal = worker();
  await kaal.start();
  for (let minute = 0; minute < 50; minute++) {
    state.error = minute % 2 ? '' : 'no';
    await kaal.enqueue('export');
    await clock.advance('1m');
  }
  expect(hook.told()).toEqual(['firing failed export 1', 'recovered failed export 1', 'firing failed export 1']);
  await clock.advance('2h');
  expect(hook.told().at(-1)).toBe('recovered failed export 24');
});

test('an alert that is refused is sent by a later tick of another process, and the URL is nowhere', async () => {
  const { worker, clock, hook, logs, backend } = await watched();
  hook.status = 503;
  const first = worker();
  await first.enqueue('export');
  await first.tick();
  expect(hook.requests).toHaveLength(1);
  hook.status = 200;
  for (let tick = 0; tick < 2; tick++) {
    await clock.advance('1m');
    await worker().tick();
    expect(hook.told()).toEqual(['firing failed export 1']);
  }
  const stored = await backend.open({ namespace: 'kaal', clock, timeout: 1_000 }).notices('alerts');
  const visible = inspect([logs, stored, await first.status()], { depth: null });
  expect(visible).toContain('The alert URL answered 503');
  expect(visible).not.toContain(SECRET);
});

test.each([1, 2, 3, 4, 5])(
  'a node that is cut off at write %i of its alert, after the report, loses nothing',
  async (last) => {
    const { worker, clock, hook, backend } = await watched();
    let writes = 0;
    const open = (context) => {
      const store = backend.open(context);
      const post = store.post.bind(store);
      store.post = (kind, ...rest) =>
        kind === 'alerts' && ++writes > last ? Promise.reject(new Error('cut off')) : post(kind, ...rest);
      return store;
    };
    const dying = worker({ backend: intercepted({ ...backend, name: 'memory', open }, (_, call) => call()) });
    await dying.enqueue('export');
    await dying.tick();
    await worker().start();
    await clock.advance('1m');
    expect([...new Set(hook.told())]).toEqual(['firing failed export 1']);
    expect(new Set(hook.messages.map(({ alerts }) => alerts[0].id)).size).toBe(1);
    // Only a node that is cut off between sending and noting so has its alert sent twice.
    expect(hook.messages).toHaveLength(last === 3 ? 2 : 1);
  },
);

test('a missed and overdue schedule is told once across nodes, and again when it runs', async () => {
  const { started, clock, hook } = await watched();
  const nightly = { cron: '0 3 * * *', expectSuccessWithin: '4h' };
  await (await started(nightly)).stop();
  await clock.advance('5h');
  const [kaal] = await Promise.all([started(nightly), started(nightly)]);
  await clock.advance('1m');
  expect(hook.told().sort()).toEqual(['firing missed a 1', 'firing overdue a 1']);
  await kaal.schedules.backfill('a', { from: '2030-03-01', to: '2030-03-01' });
  await clock.advance('1m');
  expect(hook.told().slice(2).sort()).toEqual(['recovered missed a 1', 'recovered overdue a 1']);
});

test('a job that no node has is told, and so is the node that takes it', async () => {
  const { worker, clock, hook, state } = await watched();
  state.error = '';
  const kaal = worker();
  await kaal.start();
  await kaal.enqueue('renamed');
  await clock.advance('10m');
  expect(hook.told()).toEqual(['firing stranded renamed 1']);
  await worker({}, 'renamed').start();
  await clock.advance('2m');
  expect(hook.told().slice(1)).toEqual(['recovered stranded renamed 1']);
});

test('more jobs in trouble than there is room for still fit one notice and few messages', async () => {
  const { node, clock, hook } = await watched();
  const kaal = node();
  const fail = () => Promise.reject(new Error('😀'.repeat(900)));
  for (let n = 0; n < 300; n++) await kaal.job(`${'😀'.repeat(190)}${n}`, fail, { maxAttempts: 1 }).enqueue();
  await kaal.tick();
  await clock.advance('1m');
  expect(hook.messages.length).toBeLessThan(4);
  expect(hook.messages.flatMap(({ alerts }) => alerts).filter(({ subject }) => subject === 'others')).toHaveLength(1);
});

test("users' text stays text in Slack, and a password stays out", async () => {
  const { worker, hook, state } = await watched('slack');
  state.error = '<!channel> *now* <http://x.test|click> at postgres://app:hunter2@db/shop';
  const kaal = worker({}, '<@U1>');
  await kaal.enqueue('<@U1>');
  await kaal.tick();
  const [{ blocks, ...message }] = hook.messages;
  expect(JSON.stringify(hook.messages)).not.toMatch(/[<>]|hunter2/);
  expect(message).toMatchObject({ mrkdwn: false, text: expect.stringContaining('&lt;!channel&gt; *now*') });
  expect(blocks.map(({ text }) => text.type)).toEqual(['plain_text', 'plain_text']);
});

test('KAAL_ALERT_URL is read, and credentials in it become a header', async () => {
  const hook = await webhook();
  vi.stubEnv('KAAL_ALERT_URL', hook.url.replace('//', '//ops:p%40ss@'));
  const kaal = cluster().node();
  await kaal.job('j', () => Promise.reject(new Error('no')), { maxAttempts: 1 }).enqueue();
  await kaal.tick().finally(() => vi.unstubAllEnvs());
  expect(hook.requests).toEqual([{ path: `/${SECRET}`, authorization: `Basic ${btoa('ops:p@ss')}` }]);
});

test.each([`hooks.test/${SECRET}`, { url: `hooks.test/${SECRET}` }, { url: `ftp://hooks.test/${SECRET}` }])(
  'the bad setting %j is refused without being shown',
  (alerts) => {
    expect(() => createKaal({ alerts })).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }));
    expect(() => createKaal({ alerts })).not.toThrow(SECRET);
  },
);
