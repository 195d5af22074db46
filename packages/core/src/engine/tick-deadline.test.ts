import { expect, test } from 'vitest';
import { cluster, intercepted } from '../cluster.fixture';
import { createKaal, memoryBackend } from '../index';

test('a tick claims nothing whose timeout would outlast its own, and says so', async () => {
  const kaal = cluster().node();
  const long = await kaal.job('long', () => {}, { timeout: '5m' }).enqueue();
  await kaal.job('short', () => {}, { timeout: '1s' }).enqueue();
  expect(await kaal.tick({ timeout: '30s' })).toMatchObject({
    succeeded: 1,
    warnings: [expect.stringMatching(/tick/)],
  });
  expect(await kaal.runs.get(long.id)).toMatchObject({ state: 'waiting', attempt: 0 });
  expect(await kaal.tick()).toMatchObject({ succeeded: 1, warnings: [] });
});

test('a handler that never ends is given up, and its run waits for the next tick', async () => {
  const kaal = createKaal({ backend: memoryBackend(), logger: false });
  const { id } = await kaal.job('endless', () => new Promise(() => {})).enqueue();
  expect((await kaal.tick({ timeout: '500ms' })).warnings).not.toEqual([]);
  await expect.poll(() => kaal.runs.get(id), { timeout: 30_000 }).toMatchObject({ state: 'waiting' });
});

test('a tick resolves though the backend hangs', async () => {
  const hanging = intercepted(memoryBackend(), (method, call) => (method === 'claim' ? new Promise(() => {}) : call()));
  const kaal = createKaal({ backend: hanging, logger: false, backendTimeout: '2m' });
  kaal.job('work', () => {});
  expect((await kaal.tick({ timeout: '200ms' })).warnings).not.toEqual([]);
});
