import { expect, test } from 'vitest';
import { cluster } from '../../cluster.fixture';

function sending() {
  const { backend, node } = cluster();
  const sizes = [];
  const open = (context) => {
    const store = backend.open(context);
    const enqueue = async (runs) => {
      sizes.push(runs.length);
      return store.enqueue(runs);
    };
    return { ...store, enqueue };
  };
  const kaal = node({ backend: { ...backend, open } });
  return { kaal, sizes, job: kaal.job('work', () => {}, { unique: true }) };
}

test('the enqueues of one turn are one write, and each caller has its own result or error', async () => {
  const { job, sizes } = sending();
  await job.enqueue('first');
  const [a, b, twin, bad] = await Promise.allSettled(['a', 'b', 'a', 1n].map((payload) => job.enqueue(payload)));
  expect(sizes).toEqual([1, 3]);
  expect([a.value, b.value, twin.value, bad.reason]).toMatchObject([
    { payload: 'a', duplicate: false },
    { payload: 'b', duplicate: false },
    { id: a.value.id, duplicate: true },
    { code: 'INVALID_PAYLOAD' },
  ]);
});

test('an enqueue that nobody awaits survives a stop', async () => {
  const { kaal, job, sizes } = sending();
  await job.enqueue('first');
  const results = [job.enqueue('a'), job.enqueue('b')];
  await kaal.stop();
  expect(await Promise.all(results)).toHaveLength(2);
  expect(sizes).toEqual([1, 2]);
});
