import { expect, test } from 'vitest';
import { eventually, gate, items, onEveryBackend, reasons, startAll } from './nodes.fixture';

onEveryBackend((fresh) => {
  test('a limit that a deploy adds governs the backlog', async () => {
    const { node, pair, idle } = fresh();
    const old = node();
    await old.job('work', () => {}).enqueueMany(items(30, String));
    const held = gate();
    held.open();
    await startAll(pair((kaal) => kaal.job('work', held.enter, { concurrency: { limit: 1 } })));
    await idle();
    expect(held.most).toBe(1);
  });

  test('a limit that a deploy removes frees the backlog', async () => {
    const { node, pair, idle } = fresh();
    const [old, ran] = [node(), [] as string[]];
    const handler = (n: string) => ran.push(n);
    await old.job('work', handler, { rateLimit: { rate: 1, interval: '1d' } }).enqueueMany(items(20, String));
    await old.start();
    await eventually(() => ran.length === 1, 'the one run of the day');
    await old.stop();
    await startAll(pair((kaal) => kaal.job('work', handler)));
    await idle();
    expect(new Set(ran).size).toBe(20);
  });

  test('a job takes its waiting runs along to new options, but for what their enqueue gave', async () => {
    const { node } = fresh();
    const job = node().job('work', () => {}, { queue: 'old', priority: 5, maxAttempts: 2 });
    const [plain, pinned] = await job.enqueueMany([{ delay: '1d' }, { delay: '1d', queue: 'mine', maxAttempts: 7 }]);
    const deployed = node();
    deployed.job('work', () => {}, { queue: 'new', priority: 1, maxAttempts: 4 });
    await deployed.start();
    const terms = async ({ id }) => {
      const run = await deployed.runs.get(id);
      return `${run?.state} ${run?.queue} ${run?.priority} ${run?.maxAttempts} ${run?.attempt} ${+run?.runAt}`;
    };
    await expect.poll(() => terms(plain), { timeout: 30_000 }).toBe(`waiting new 1 4 0 ${+plain.runAt}`);
    await expect.poll(() => terms(pinned), { timeout: 30_000 }).toBe(`waiting mine 1 7 0 ${+pinned.runAt}`);
  });

  test('a backlog keeps its order when a deploy makes the job ordered', async () => {
    const { node, pair, idle } = fresh();
    await node()
      .job('post', () => {})
      .enqueueMany(items(40, Number));
    const ran: number[] = [];
    const nodes = pair((kaal) => kaal.job('post', (n: number) => ran.push(n), { ordered: () => 'key' }));
    await Promise.all([nodes[0].enqueue('post', 40), startAll(nodes)]);
    await idle();
    expect(ran).toEqual(Array.from({ length: 41 }, (_, n) => n));
  });

  test('two versions side by side work every run once, under the limit of the later', async () => {
    const { node, idle } = fresh();
    const [held, ran] = [gate(), [] as string[]];
    held.open();
    const handler = (n: string) => ran.push(n) && held.enter();
    const [old, canary] = [node(), node()];
    old.job('work', handler);
    canary.job('work', handler, { concurrency: { limit: 1 } });
    await old.start();
    await canary.start();
    await canary.enqueueMany('work', items(20, String));
    await idle();
    expect([ran.length, new Set(ran).size, held.most]).toEqual([20, 20, 1]);
  });

  test("a run enqueued by name waits in its job's queue, and says when no node can take it", async () => {
    const { node } = fresh();
    const [worker, sender] = [node(), node()];
    worker.job('work', () => {}, { queue: 'mail', priority: 3 });
    await worker.start();
    expect(await sender.enqueue('work', 0, { delay: '1d' })).toMatchObject({ queue: 'mail', priority: 3 });
    await sender.enqueue('renamed');
    await sender.queues.pause('mail');
    await sender.enqueue('work');
    expect(await reasons(sender, 'renamed')).toEqual(['node']);
    expect(await reasons(sender, 'work')).toEqual(['pause', 'time']);
  });
});
