import { expect, test } from 'vitest';
import { cluster, short } from '../../cluster.fixture';
import { abortAfter } from './time-limit';

test('a longer timeout never aborts sooner', () => {
  expect([1_000, 9_000, 10_000, 30_000, 60_000].map(abortAfter)).toEqual([900, 8_100, 9_000, 25_000, 55_000]);
  for (let timeout = 100; timeout < 70_000; timeout += 100) {
    expect(abortAfter(timeout)).toBeGreaterThan(abortAfter(timeout - 100));
  }
});

test("a timeout may be a function of the run, or a schedule's next occurrence", async () => {
  const { clock, node } = cluster();
  const [kaal, deadlines] = [node(), []];
  const note = (run) => void deadlines.push(short(run.deadline));
  await kaal.job('work', (_, run) => note(run), { timeout: ({ payload }) => payload }).enqueue('7s');
  kaal.register({ key: 'a', every: '1h', initialDelay: '1m', timeout: 'next', enqueue: note });
  await kaal.start();
  await clock.advance('2m');
  expect(deadlines).toEqual(['03-01 00:00:07', '03-01 01:01:00']);
});
