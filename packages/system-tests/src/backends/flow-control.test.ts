import { expect, test } from 'vitest';
import { eventually, gate, items, onEveryBackend, reasons, startAll } from './nodes.fixture';

onEveryBackend((fresh) => {
  test.for(['handle', 'name'])('fair: a newcomer is not behind a backlog that was enqueued by %s', async (how) => {
    const { pair, node, idle } = fresh();
    const [started, held] = [[] as string[], gate()];
    const handler = (tenant) => started.push(tenant) && held.enter();
    const nodes = pair((kaal) => kaal.job('sync', handler, { fair: (tenant) => tenant }), {
      queues: { default: { concurrency: 2 } },
    });
    const sender = how === 'handle' ? nodes[0] : node();
    await sender.enqueueMany(
      'sync',
      items(80, () => 'big'),
    );
    await startAll(nodes);
    await eventually(() => held.inside === 4, 'a lone key to have every slot');
    const [{ id }] = await sender.enqueueMany('sync', [{ payload: 'small' }]);
    await eventually(async () => (await sender.runs.get(id))?.waitingFor === 'slot', 'the newcomer to wait');
    held.open();
    await idle();
    expect(started).toHaveLength(81);
    expect(started.indexOf('small')).toBeLessThan(14);
  });

  test.for(['handle', 'name'])('ordered: a key that is enqueued by %s keeps its order through retries', async (how) => {
    const { pair, node, idle } = fresh();
    const events: Record<string, string[]> = { a: [], b: [] };
    const handler = async ({ key, n }, run) => {
      events[key].push(`start ${n}`);
      await new Promise((resolve) => setTimeout(resolve, 2));
      events[key].push(`end ${n}`);
      if (n === 2 || (n === 1 && run.attempt === 1)) throw new Error('As planned.');
    };
    const options = { ordered: ({ key }) => key, maxAttempts: 2, backoff: () => '30ms' as const };
    const nodes = pair((kaal) => kaal.job('post', handler, options));
    const sender = how === 'handle' ? nodes[0] : node();
    await sender.enqueue('post', { key: 'a', n: 0 }, { delay: '300ms' });
    await sender.enqueue('post', { key: 'b', n: 0 });
    await startAll(nodes);
    for (let n = 1; n < 6; n++) {
      await Promise.all(['a', 'b'].map((key) => sender.enqueue('post', { key, n }, { priority: -n })));
    }
    await idle();
    const expected = [0, 1, 1, 2, 2, 3, 4, 5].flatMap((n) => [`start ${n}`, `end ${n}`]);
    expect(events).toEqual({ a: expected, b: expected });
  });

  test('ordered: the next run goes when the head is cancelled or discarded', async () => {
    const { pair, idle } = fresh();
    const ran: number[] = [];
    const nodes = pair((kaal) => kaal.job('post', (n: number) => ran.push(n), { ordered: () => 'key' }));
    await startAll(nodes);
    const [first, second] = await nodes[0].enqueueMany('post', [
      { payload: 0, delay: '1d' },
      { payload: 1, delay: '1d' },
      { payload: 2 },
    ]);
    expect(await reasons(nodes[1], 'post')).toEqual(['turn', 'time', 'time']);
    await nodes[1].runs.cancel(first.id);
    await nodes[1].runs.discard(second.id);
    await idle();
    expect(ran).toEqual([2]);
  });

  test('debounce: the last payload runs, and an enqueue during a run makes one more after it', async () => {
    const { pair, idle } = fresh();
    const [ran, held] = [[] as number[], gate()];
    const handler = (n: number) => ran.push(n) && held.enter();
    const nodes = pair((kaal) => kaal.job('index', handler, { debounce: { delay: '1h', max: '90m' } }));
    await startAll(nodes);
    const first = await nodes[0].enqueue('index', 1);
    expect(await nodes[1].enqueue('index', 2)).toMatchObject({ id: first.id, duplicate: true, payload: 2 });
    await nodes[1].runs.reschedule(first.id);
    await eventually(() => held.inside === 1, 'the first run');

    const next = await nodes[0].enqueue('index', 3);
    expect(next.duplicate).toBe(false);
    expect(await nodes[1].enqueue('index', 4)).toMatchObject({ id: next.id, duplicate: true });
    await nodes[0].runs.reschedule(next.id);
    expect(await reasons(nodes[0], 'index')).toEqual(['turn']);
    held.open();
    await idle();
    expect([ran, held.most]).toEqual([[2, 4], 1]);
  });

  test('debounce: a storm of enqueues puts a run off by max at most', async () => {
    const ran: number[] = [];
    const debounce = { delay: '1s', max: '1s' } as const;
    const nodes = fresh().pair((kaal) => kaal.job('index', (n: number) => ran.push(n), { debounce }));
    await startAll(nodes);
    let n = 0;
    const first = await nodes[0].enqueue('index', n);
    const { createdAt, runAt } = await nodes[1].enqueue('index', ++n);
    expect(+runAt - +createdAt).toBeLessThanOrEqual(1000);
    await eventually(async () => (await nodes[++n % 2].enqueue('index', n)).id !== first.id, 'a run to start');
    await eventually(() => ran.at(-1) === n, 'the last payload');
  });

  test('group: jobs share one limit, which an override changes for the backlog and outlasts the nodes', async () => {
    const { pair, node, idle } = fresh();
    const held = gate();
    const define = (kaal) => {
      for (const job of ['mail', 'invite']) kaal.job(job, held.enter, { concurrency: { limit: 2, group: 'smtp' } });
    };
    const nodes = pair(define);
    await startAll(nodes);
    for (const job of ['mail', 'invite']) await nodes[0].enqueueMany(job, items(6, String));
    await eventually(() => held.inside === 2, 'the limit to fill');
    expect(new Set(await reasons(nodes[1], 'invite'))).toEqual(new Set(['limit']));
    expect(held.most).toBe(2);

    await node().limits.set('smtp', { limit: 5 });
    await eventually(() => held.inside === 5, 'the override to apply');
    held.open();
    await idle();
    expect(held.most).toBe(5);
    await Promise.all(nodes.map((kaal) => kaal.stop()));
    const [later] = pair(define);
    await later.start();
    expect(await later.limits.list()).toEqual([{ name: 'smtp', key: null, limit: 5 }]);
    expect([await later.limits.clear('smtp'), await later.limits.list()]).toEqual([true, []]);
  });

  test("limits.set: one key's rate is raised, and the others keep theirs", async () => {
    const ran: string[] = [];
    const rateLimit = { rate: 1, interval: '1h', key: (tenant) => tenant } as const;
    const nodes = fresh().pair((kaal) => kaal.job('export', (tenant: string) => ran.push(tenant), { rateLimit }));
    await startAll(nodes);
    await nodes[0].enqueueMany(
      'export',
      items(10, (n) => (n % 2 ? 'big' : 'small')),
    );
    await eventually(() => ran.length === 2, 'one run of each key');
    await nodes[1].limits.set('export', { rate: 4, interval: '1h' }, { key: 'big' });
    await eventually(() => ran.length === 5, 'the override to apply');
    expect(await reasons(nodes[0], 'export')).toEqual(Array(5).fill('limit'));
    expect(ran.sort()).toEqual(['big', 'big', 'big', 'big', 'small']);
  });

  test('a pool serves its queues in the order named, and a prefix matches only its own', async () => {
    const { node } = fresh();
    const ran: string[] = [];
    const [mailer, other] = [['urgent', 'mail*'], ['other']].map((names) => {
      const kaal = node({ queues: [{ names, concurrency: 1 }] });
      kaal.job('work', (_, run) => ran.push(run.queue));
      return kaal;
    });
    for (const queue of ['mail:a', 'email', 'urgent', 'mail:a', 'urgent']) await other.enqueue('work', 0, { queue });
    await startAll([mailer, other]);
    await eventually(() => ran.length === 4, 'the pool to drain');
    expect(ran).toEqual(['urgent', 'urgent', 'mail:a', 'mail:a']);
    expect(await reasons(other, 'work')).toEqual(['node']);
  });

  test('a node with scheduling off works what another fires, and fires nothing', async () => {
    const { node } = fresh();
    const [worker, firer] = [node({ scheduling: false }), node({ queues: { none: { concurrency: 1 } } })];
    const [fired, ran] = [[] as string[], [] as string[]];
    for (const kaal of [worker, firer]) {
      kaal.job('work', () => ran.push(kaal.nodeId));
      kaal.register({ key: 'often', cron: '* * * * * *', job: 'work' });
      kaal.on('fired', () => fired.push(kaal.nodeId));
    }
    await startAll([worker, firer]);
    await eventually(() => ran.length >= 2, 'two occurrences');
    expect([new Set(fired), new Set(ran)]).toEqual([new Set([firer.nodeId]), new Set([worker.nodeId])]);
  });
});
