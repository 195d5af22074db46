import { expect, test } from 'vitest';
import { cluster } from '../cluster.fixture';

test('start hooks are awaited before any run, and stop hooks after, last first', async () => {
  const { clock, node } = cluster();
  const [kaal, events] = [node(), []];
  const later = (event) => () => new Promise(setImmediate).then(() => events.push(event));
  kaal.onStart(later('start'));
  kaal.onStop(later('stop 1'));
  kaal.onStop(() => Promise.reject(new Error('As planned.')));
  kaal.onStop(later('stop 2'));
  await kaal.job('work', () => events.push('run')).enqueue();
  await kaal.start();
  await clock.advance('1s');
  await kaal.stop();
  expect(events).toEqual(['start', 'run', 'stop 2', 'stop 1']);
});

test('a start hook that outlasts its bound fails the start', async () => {
  const kaal = cluster().node();
  kaal.onStart(() => new Promise(() => {}), { timeout: '10ms' });
  await expect(kaal.start()).rejects.toMatchObject({ code: 'TIMEOUT' });
  expect(kaal.running).toBe(false);
});
