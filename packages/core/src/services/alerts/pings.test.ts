import { inspect } from 'node:util';
import { expect, test, vi } from 'vitest';
import { cluster } from '../../cluster.fixture';
import { SECRET, webhook } from './hook.fixture';

test('a run pings its start and then its end, before the tick resolves, and the URL is not stored', async () => {
  const [hook, { node, backend, clock }] = [await webhook(), cluster()];
  const kaal = node();
  let calls = 0;
  const enqueue = () => (calls++ === 0 ? undefined : Promise.reject(new Error('no')));
  kaal.register({ key: 'a', cron: '@yearly', ping: `${hook.url}/?id=1`, enqueue });
  for (const _ of [1, 2]) {
    await kaal.schedules.trigger('a');
    await kaal.tick();
  }
  const paths = hook.requests.map(({ path }) => path.replace(`/${SECRET}`, ''));
  expect(paths).toEqual(['/start?id=1', '/?id=1', '/start?id=1', '/fail?id=1']);
  const store = backend.open({ namespace: 'kaal', clock, timeout: 1_000 });
  const stored = [await store.getSchedules(['a']), await store.listRuns({ limit: 9 })];
  expect(inspect(stored, { depth: null })).not.toContain(SECRET);
  const put = kaal.schedules.put({ key: 'b', cron: '@daily', job: 'j', ping: hook.url });
  await expect(put).rejects.toThrow('cannot hold a ping URL');
});

test.each([0, 500])('a monitor that answers %i neither delays nor fails the run', async (status) => {
  const [hook, { started, logs }] = [await webhook(), cluster()];
  hook.status = status;
  const kaal = await started({ cron: '@yearly', ping: hook.url });
  const succeeded = new Promise((resolve) => kaal.on('succeeded', resolve));
  await kaal.schedules.trigger('a');
  await succeeded;
  const warnings = () => logs.filter(({ message }) => message.includes('ping URL'));
  if (status === 0) expect(warnings()).toEqual([]);
  else await vi.waitUntil(() => warnings().length === 2, 10_000);
  expect(inspect(logs)).not.toContain(SECRET);
});
