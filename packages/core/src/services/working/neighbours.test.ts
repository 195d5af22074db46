import { expect, test } from 'vitest';
import { cluster, severable } from '../../cluster.fixture';

test('a job that kills its node uses up only its own attempts', async () => {
  const { clock, node, backend, runs } = cluster(undefined, { keep: '1d', leaseTtl: '10s' });
  const options = { maxAttempts: 3, backoff: () => '1s' };
  const boot = async () => {
    const link = severable(backend);
    const kaal = node({ backend: link.backend, queues: { default: { concurrency: 50 } } });
    kaal.job('healthy', () => clock.sleep('500ms'), options);
    kaal.job('poison', () => new Promise(() => Object.assign(link, { down: true })), options);
    await kaal.start();
    return link;
  };
  await node().enqueueMany('healthy', Array(20).fill({}));
  await node().enqueue('poison');
  for (let link = await boot(), second = 0; second < 120; second++) {
    await clock.advance('1s');
    if (link.down) link = await boot();
  }
  expect((await runs()).map(({ state }) => state)).toEqual([...Array(20).fill('succeeded'), 'lost']);
});

const unreadable = () => new Proxy({}, { get: () => expect.unreachable(), getPrototypeOf: () => expect.unreachable() });
const circular = () => {
  const error = new Error('round');
  return Object.assign(error, { cause: error });
};

test.for([
  [() => Object.assign(new Error('odd'), { stack: 42 }), { message: 'odd' }],
  [circular, { message: 'round' }],
  [unreadable, { name: 'Error' }],
  [() => new AggregateError([new Error('one'), 'two']), { message: 'one; two', causes: [{}, {}] }],
  [() => new Error('outer', { cause: new TypeError('inner') }), { stack: expect.stringContaining('TypeError: inner') }],
])('whatever a handler throws is stored, with the errors inside it (%#)', async ([make, stored]) => {
  const kaal = cluster().node();
  const handler = () => {
    throw make();
  };
  const { id } = await kaal.job('work', handler, { maxAttempts: 1 }).enqueue();
  await kaal.tick();
  expect(await kaal.runs.get(id)).toMatchObject({ state: 'failed', errors: [stored] });
});
